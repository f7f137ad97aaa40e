package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.StayedWallChecks.FORCE_FROM_FIREBOX;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.MEMBRANE_FORCE;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_INNER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_SIDE;
import static org.staybolt.units.Measure.LINE_FORCE;

import java.util.Optional;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Where a stayed wall is given more lenient figures than the rest of its firebox bears out. The sheet has the firebox's force S_b. */
final class WallGaps {
    private WallGaps() {}

    static void define(Sheet sheet) {
        sheet.gapOf(
                "low-membraneForce",
                wall -> Optional.of(wall)
                        .filter(WallGaps::isEased)
                        .map(any -> "its firebox puts " + wall.words(wall.number(FORCE_FROM_FIREBOX), LINE_FORCE)
                                + " into it, which is worse than its membraneForce; leave that out"));
        sheet.fill("low-membraneForce", wall -> new Fill.Retype(wall, MEMBRANE_FORCE, ""));
    }

    /** A thrust is worse than a pull of the same size. */
    private static boolean isEased(Subject wall) {
        if (!wall.isTyped(MEMBRANE_FORCE) || wall.followsCase(MEMBRANE_FORCE) || !wall.has(FORCE_FROM_FIREBOX)) {
            return false;
        }
        double typed = wall.number(MEMBRANE_FORCE);
        double given = (1 - Sheet.ROUNDING) * wall.number(FORCE_FROM_FIREBOX);
        return given < 0 ? typed > given : Math.abs(typed) < given;
    }

    static boolean isInner(Subject wall) {
        return wall.is(WALL_INNER) || wall.is(WALL_SIDE);
    }
}
