package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BracesNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.BracesNames.REACH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.LINER_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.LINER_THICKNESS;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.HEIGHT;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.OUTSIDE_DIAMETER;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.boilers.checks.internal.names.OpeningNames;
import org.staybolt.boilers.checks.internal.names.SafetyValveNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Makes the solids of a boiler's openings, braces and safety valves. */
final class FittingSolids {
    private FittingSolids() {}

    /** Its origin is on top of its shell. */
    static void placeOpening(Subject hole, Position position) {
        hole.enclosing(BoilersPackage.Literals.SHELL).ifPresent(shell -> {
            List<Subject> all = Boilers.partsOf(shell, BoilersPackage.Literals.OPENING);
            double share = (all.indexOf(hole) + 1) / (all.size() + 1.3);
            position.within(shell);
            position.at(
                    sizes -> shell.isA(BoilersPackage.Literals.SPHERE) ? 0 : share * ShellSolids.length(shell, sizes),
                    sizes -> 0,
                    sizes -> ShellSolids.outerRadius(shell) - (1 - share) * ShellSolids.narrowing(shell));
        });
    }

    /** The liner is a square frame of the same area, curved to the shell. The hole is not cut from the shell. */
    static void opening(Subject hole, Modeller model) {
        double side = Math.sqrt(Math.PI) / 4;
        double inner = side * hole.number(OpeningNames.DIAMETER);
        double radius = hole.enclosing(BoilersPackage.Literals.SHELL)
                .map(ShellSolids::outerRadius)
                .orElse(4 * inner);
        if (hole.has(LINER_THICKNESS) && hole.has(LINER_DIAMETER)) {
            model.add("liner", frame(radius, hole.number(LINER_THICKNESS), inner, side * hole.number(LINER_DIAMETER)));
        } else {
            model.mark(sizes -> frame(radius, 0.01 * radius, inner, 1.2 * inner));
        }
    }

    private static Solid frame(double radius, double thickness, double inner, double outer) {
        double middle = radius + thickness / 2;
        Solid end = Contour.rectangle(inner, radius, outer, radius + thickness)
                .revolved(Math.PI / 2 - inner / middle, Math.PI / 2 + inner / middle);
        Solid side = Contour.rectangle(-outer, radius, outer, radius + thickness)
                .revolved(Math.PI / 2 + inner / middle, Math.PI / 2 + outer / middle);
        return Solid.of(end.repeated(2, Placement.at(-inner - outer, 0, 0)), side.paired())
                .moved(0, 0, -radius);
    }

    /** Braces run inward from the plate that they hold, or else forward from the back of the firebox. */
    static void placeBraces(Subject braces, Position position) {
        Optional<Subject> plate = BraceChecks.plate(braces)
                .filter(held -> held.enclosing(BoilersPackage.Literals.FIREBOX).isEmpty());
        Optional<Subject> box = Boilers.around(braces).flatMap(BoilerLayout::firebox);
        Optional<Subject> base =
                plate.or(() -> box).or(() -> Boilers.around(braces).flatMap(BoilerLayout::firstCourse));
        base.ifPresent(part -> {
            boolean back = plate.isEmpty() && box.isPresent();
            position.within(part);
            position.at(back ? part.number(OUTER_LENGTH) : 0, 0, 0);
            if (back
                    || plate.flatMap(EndSolids::seat)
                            .filter(seat -> !seat.front())
                            .isPresent()) {
                position.turned(Axis.Z, Math.PI);
            }
        });
    }

    /** Lays the braces in two rows across the steam space. Slanting ones rise, so they start lower. */
    static void braces(Subject braces, Modeller model) {
        Contour section = braces.children(BoilersPackage.Literals.BRACES__SECTION).stream()
                .findFirst()
                .map(model::section)
                .orElseGet(() -> Contour.circle(braces.number(BracesNames.DIAMETER)));
        double radius = Boilers.around(braces)
                .flatMap(BoilerLayout::firstCourse)
                .map(course -> course.number(ShellNames.DIAMETER) / 2)
                .orElse(25 * Math.sqrt(section.area()));
        double length = model.size(LENGTH, () -> 1.6 * radius);
        double reach = braces.has(REACH) ? Math.min(length, braces.number(REACH)) : length;
        double rise = Math.sqrt(length * length - reach * reach);
        int count = (int) HolePatterns.steps(braces.number(BracesNames.COUNT)).count();
        int upper = count < 4 ? 0 : count * 2 / 5;
        model.add(
                "brace",
                Solid.bar(section, Vector.ZERO, new Vector(reach, 0, rise))
                        .repeated(IntStream.range(0, count)
                                .mapToObj(i -> {
                                    double across = i < upper
                                            ? 0.9 * ((i + 0.5) / upper - 0.5)
                                            : 1.3 * ((i - upper + 0.5) / (count - upper) - 0.5);
                                    double height = radius * (i < upper ? 0.76 : 0.56);
                                    return Placement.at(
                                            0,
                                            across * radius,
                                            Math.min(height, 0.97 * radius * Math.sqrt(1 - across * across) - rise));
                                })
                                .toList()));
    }

    private static double outside(Subject valve, Sizes sizes) {
        return sizes.size(valve, OUTSIDE_DIAMETER, () -> 1.5 * valve.number(SafetyValveNames.DIAMETER));
    }

    /** Places a valve on top of the firebox, or else near the rear of the barrel. */
    static void placeValve(Subject valve, Position position) {
        Boilers.around(valve).ifPresent(boiler -> {
            double index =
                    Boilers.beside(valve, BoilersPackage.Literals.SAFETY_VALVE).indexOf(valve);
            double step = 2.6 * index * valve.number(SafetyValveNames.DIAMETER);
            Optional<Subject> box = BoilerLayout.firebox(boiler);
            Subject base = box.or(() -> BoilerLayout.lastCourse(boiler)).orElseThrow(() -> boiler.absence(""));
            position.within(base);
            position.at(
                    sizes -> box.isPresent()
                            ? 0.3 * base.number(OUTER_LENGTH) + step
                            : 0.92 * ShellSolids.length(base, sizes) - step,
                    sizes -> 0,
                    sizes -> box.isPresent() ? BoxSizes.roof(base, sizes) : ShellSolids.outerRadius(base));
        });
    }

    /** Makes a valve as a column with a flange at its foot and a lip at its top. */
    static void valve(Subject valve, Modeller model) {
        double bore = valve.number(SafetyValveNames.DIAMETER) / 2;
        double body = outside(valve, model) / 2;
        double height = model.size(HEIGHT, () -> 8 * bore);
        if (body <= bore) {
            throw new ImpossibleShape("its outsideDiameter must be more than the bore of its seat");
        }
        int count =
                (int) HolePatterns.steps(valve.number(SafetyValveNames.COUNT)).count();
        model.add(
                "valve",
                Contour.polygon(
                                0,
                                bore,
                                0,
                                1.3 * body,
                                0.1 * height,
                                1.3 * body,
                                0.16 * height,
                                body,
                                0.88 * height,
                                body,
                                height,
                                1.2 * body,
                                height,
                                bore)
                        .revolved()
                        .turned(Axis.Y, -Math.PI / 2)
                        .moved(0, -1.4 * body * (count - 1), 0)
                        .repeated(count, Placement.at(0, 2.8 * body, 0)));
    }
}
