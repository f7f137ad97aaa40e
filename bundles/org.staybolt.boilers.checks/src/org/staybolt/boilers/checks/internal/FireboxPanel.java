package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.StayedWallNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_BACK;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_INNER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_OUTER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_SIDE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Option;
import org.staybolt.checks.Subject;

/** A panel is one of the plates of an inner firebox. It finds the part of the firebox that it belongs to. */
enum FireboxPanel {
    LEFT,
    RIGHT,
    BACK,
    FRONT,
    CROWN;

    private static List<Subject> walls(Subject box) {
        return Boilers.partsOf(box, BoilersPackage.Literals.STAYED_WALL);
    }

    /** A wall that does not say which it is takes the first of inner, outer and crown that no other has. */
    static Option role(Subject wall, Subject box) {
        if (wall.has(WALL)) {
            return wall.is(WALL_BACK)
                    ? WALL_OUTER
                    : Stream.of(WALL_INNER, WALL_SIDE, WALL_OUTER)
                            .filter(role -> wall.is(role))
                            .findFirst()
                            .orElse(WALL_CROWN);
        }
        List<Option> free = Stream.of(WALL_INNER, WALL_OUTER, WALL_CROWN)
                .filter(role -> walls(box).stream().noneMatch(other -> other.is(role)))
                .toList();
        int index =
                walls(box).stream().filter(other -> !other.has(WALL)).toList().indexOf(wall);
        return index < free.size() ? free.get(index) : WALL_INNER;
    }

    /** It is not known which plate each of several walls of one kind is, so the thickest stands for all. */
    static Optional<Subject> wall(Subject box, Option role) {
        return walls(box).stream()
                .filter(wall -> role(wall, box).equals(role))
                .max(Comparator.comparingDouble(wall -> wall.number(THICKNESS)));
    }

    /** An inner wall and a side wall stand in for each other. */
    Optional<Subject> owner(Subject box) {
        return this == CROWN
                ? wall(box, WALL_CROWN)
                : wall(box, isSide() ? WALL_SIDE : WALL_INNER).or(() -> wall(box, isSide() ? WALL_INNER : WALL_SIDE));
    }

    boolean isSide() {
        return this == LEFT || this == RIGHT;
    }

    /** Returns the panel's thickness. If no wall is given for it, that of the crown bars' sheet or of any other wall stands in. */
    double thickness(Subject box) {
        return owner(box)
                .or(() -> Boilers.partsOf(box, BoilersPackage.Literals.CROWN_BARS).stream()
                        .filter(bars -> this == CROWN)
                        .findFirst())
                .or(() -> walls(box).stream().findFirst())
                .map(part -> part.number(THICKNESS))
                .orElse(BoxSizes.water(box) / 6);
    }
}
