package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BoilerNames.AXIS_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.BoilerNames.FRONT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OVERALL_LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Works out where a boiler stands, and its main lines. Its origin is on the axis at the front of the barrel. */
final class BoilerLayout {

    private BoilerLayout() {}

    static void define(Sheet sheet) {
        sheet.place((boiler, position) -> {
            if (position.offerer(Offers.BOILER_FRONT).isPresent() || boiler.has(FRONT) || boiler.has(AXIS_HEIGHT)) {
                position.at(sizes -> front(boiler, sizes), sizes -> 0, sizes -> axis(boiler, sizes));
            }
        });
        sheet.solid((boiler, model) -> {
            model.scenery(sizes -> smokebox(boiler, sizes));
            if (firebox(boiler).isPresent()
                    && (Boilers.courses(boiler).isEmpty()
                            || Boilers.partsOf(boiler, BoilersPackage.Literals.FLUE)
                                    .isEmpty())) {
                model.lacks(Boilers.courses(boiler).isEmpty() ? "it has no Barrel" : "it has no Flue");
            }
        });
        sheet.plays(Role.BOILER_LAYOUT);
        sheet.offer(Offers.BARREL_FRONT, BoilerLayout::front);
        sheet.offer(Offers.BARREL_REAR, (boiler, sizes) -> front(boiler, sizes) + length(boiler, sizes));
        sheet.offer(
                Offers.BOILER_BACK,
                (boiler, sizes) -> front(boiler, sizes)
                        + length(boiler, sizes)
                        + firebox(boiler).map(box -> box.number(OUTER_LENGTH)).orElse(0.0));
        sheet.offer(Offers.BOILER_AXIS, BoilerLayout::axis);
        sheet.offer(Offers.BOILER_RADIUS, (boiler, sizes) -> radius(boiler));
    }

    private static double front(Subject boiler, Sizes sizes) {
        return sizes.offerer(Offers.BOILER_FRONT).isEmpty() && !boiler.has(FRONT)
                ? 0
                : sizes.size(boiler, FRONT, () -> sizes.offered(Offers.BOILER_FRONT));
    }

    private static double axis(Subject boiler, Sizes sizes) {
        return sizes.offerer(Offers.BOILER_FRONT).isEmpty() && !boiler.has(AXIS_HEIGHT)
                ? 0
                : sizes.size(boiler, AXIS_HEIGHT, () -> sizes.offered(Offers.BOILER_BOTTOM) + radius(boiler));
    }

    static Optional<Subject> firebox(Subject boiler) {
        return Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX).stream().findFirst();
    }

    static Optional<Subject> firstCourse(Subject boiler) {
        return Boilers.courses(boiler).stream().findFirst();
    }

    static Optional<Subject> lastCourse(Subject boiler) {
        return Boilers.courses(boiler).stream().reduce((first, later) -> later);
    }

    /** Returns the outside radius at the rear of the barrel. With no barrel, it is what would suit the firebox. */
    static double radius(Subject boiler) {
        return lastCourse(boiler)
                .map(ShellSolids::outerRadius)
                .or(() -> firebox(boiler).map(box -> box.number(OUTER_WIDTH) / 2))
                .orElseThrow(() -> boiler.absence("the boiler has no barrel"));
    }

    static double overallLength(Subject flue) {
        return flue.number(flue.has(OVERALL_LENGTH) ? OVERALL_LENGTH : LENGTH);
    }

    static OptionalDouble tubeLength(Subject boiler) {
        return Boilers.partsOf(boiler, BoilersPackage.Literals.FLUE).stream()
                .mapToDouble(BoilerLayout::overallLength)
                .max();
    }

    /** Returns the length that the tubes or the engine leave for the whole barrel. */
    static double usualLength(Subject boiler, Sizes sizes) {
        double water = firebox(boiler)
                .map(box -> (box.number(OUTER_LENGTH) - box.number(INNER_LENGTH)) / 2)
                .orElse(0.0);
        double room = sizes.offerer(Offers.BOILER_FRONT).isPresent()
                        && tubeLength(boiler).isEmpty()
                ? 0.8 * (sizes.offered(Offers.BOILER_REAR) - sizes.offered(Offers.BOILER_FRONT))
                : 0;
        return Math.max(radius(boiler), tubeLength(boiler).orElse(Math.max(room, 4.5 * radius(boiler))) - water);
    }

    static double length(Subject boiler, Sizes sizes) {
        List<Subject> courses = Boilers.courses(boiler);
        return courses.isEmpty()
                ? (tubeLength(boiler).isPresent() ? usualLength(boiler, sizes) : 0)
                : courses.stream()
                        .mapToDouble(course -> ShellSolids.length(course, sizes))
                        .sum();
    }

    /** Makes the smokebox with its door, its chimney, and on an engine its saddle. */
    private static Solid smokebox(Subject boiler, Sizes sizes) {
        boolean onEngine = sizes.offerer(Offers.BOILER_FRONT).isPresent();
        if (!onEngine && firebox(boiler).isEmpty() || Boilers.courses(boiler).isEmpty()) {
            return Solid.of();
        }
        double radius = radius(boiler);
        Solid box = Contour.curved(
                        0, 0.98, 0, 0, 1.06, 0, -1.4, 1.06, 0, -1.4, 0.85, 0.45, -1.6, 0, 0, -1.55, 0, -0.45, -1.35,
                        0.85, 0, -1.35, 0.98, 0)
                .scaled(radius)
                .revolved();
        Solid chimney = Contour.curved(
                        1, 0.22, 0, 1, 0.46, -1, 1.3, 0.27, 0, 2.35, 0.29, -0.9, 2.55, 0.4, 0, 2.62, 0.4, 0, 2.62, 0.22,
                        0)
                .scaled(radius)
                .revolved()
                .turned(Axis.Y, -Math.PI / 2)
                .moved(-0.7 * radius, 0, 0);
        double foot = onEngine ? sizes.offered(Offers.FRAME_Y) - axis(boiler, sizes) : 0;
        return Solid.of(
                box,
                chimney,
                foot < -1.1 * radius
                        ? Solid.box(
                                new Vector(-1.2 * radius, -0.7 * radius, foot),
                                new Vector(-0.2 * radius, 0.7 * radius, -0.8 * radius))
                        : Solid.of());
    }
}
