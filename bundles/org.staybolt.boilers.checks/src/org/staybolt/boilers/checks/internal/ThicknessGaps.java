package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.CROSS_PITCH;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_INNER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_SIDE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.FlatEndNames;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.boilers.checks.internal.names.TubePlateNames;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Doubts a plate that is thicker than any of its kind in a boiler is made. More is a slip of the unit or the decimal point. All bounds are Staybolt's own. */
final class ThicknessGaps {
    private static final double INCH = 0.0254;

    private ThicknessGaps() {}

    static void define(Sheet sheet) {
        Doubt.define(sheet, "thickness", part -> {
            double most = SteamSpace.boilerOf(part).isPresent() ? thickest(part) : Double.POSITIVE_INFINITY;
            return Stream.of(most)
                    .filter(bound -> part.number(THICKNESS) > bound * (1 + 1e-9))
                    .map(bound -> Doubt.of(
                            part,
                            THICKNESS,
                            "it is checked as " + part.words(part.number(THICKNESS), LENGTH)
                                    + " thick, and such a plate has at most " + part.words(bound, LENGTH)
                                    + "; correct the thickness, "
                                    + (part.defines(CommonNames.PITCH) && part.has(CommonNames.PITCH)
                                            ? "the pitch, "
                                            : "")
                                    + "or the unit of its survey"));
        });
    }

    private static double thickest(Subject part) {
        if (part.isA(BoilersPackage.Literals.STAYED_WALL)) {
            return Math.min(
                    forPitch(part, Math.max(part.number(StayedWallNames.PITCH), part.number(CROSS_PITCH))),
                    ofWall(part));
        }
        if (part.isA(BoilersPackage.Literals.FLUE)) {
            return Math.min(INCH, Math.max(part.number(OUTSIDE_DIAMETER) / 8, INCH / 15));
        }
        if (part.isA(BoilersPackage.Literals.TUBE_PLATE)) {
            return Math.min(1.6 * INCH, 1.5 * part.number(TubePlateNames.PITCH));
        }
        if (part.isA(BoilersPackage.Literals.SHELL) || part.isA(BoilersPackage.Literals.DISHED_END)) {
            return ofShell(part);
        }
        return part.isA(BoilersPackage.Literals.FLAT_END) ? ofFlatEnd(part) : 1.6 * INCH;
    }

    private static double ofFlatEnd(Subject end) {
        double most = Math.max(end.number(FlatEndNames.DIAMETER) / 4, INCH / 2);
        return end.has(FlatEndNames.PITCH) ? Math.min(most, forPitch(end, end.number(FlatEndNames.PITCH))) : most;
    }

    private static double forPitch(Subject plate, double pitch) {
        return (isOf(plate, MaterialKind.STEEL) || isOf(plate, MaterialKind.WROUGHT_IRON) ? 0.25 : 0.4) * pitch;
    }

    private static boolean isOf(Subject part, MaterialKind kind) {
        return part.hasKind(MATERIAL) && part.is(MATERIAL, kind);
    }

    /** Domes, caps and pipes may be cast, or turned from the solid. */
    private static double ofShell(Subject shell) {
        double diameter = shell.number(CommonNames.DIAMETER);
        if (Boilers.around(shell)
                .filter(boiler -> Boilers.courses(boiler).contains(shell))
                .isPresent()) {
            return Math.min(diameter / (isOf(shell, MaterialKind.COPPER) ? 16 : 8), Math.max(diameter / 40, INCH));
        }
        double large = isOf(shell, MaterialKind.CAST_IRON) ? 3 * INCH : Math.max(diameter / 20, INCH);
        return Math.min(large, Math.max(diameter / 4, INCH / 4));
    }

    /** A thick plate burns on its fire side, and iron sooner than copper. */
    private static double ofWall(Subject wall) {
        if (Stream.of(WALL_INNER, WALL_SIDE, WALL_CROWN).noneMatch(kind -> wall.is(kind))) {
            return 1.25 * INCH;
        }
        return isOf(wall, MaterialKind.COPPER) ? 1.125 * INCH : 0.7 * INCH;
    }
}
