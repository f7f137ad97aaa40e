package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BarrelNames.TAPER;
import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.STANDS_ON;
import static org.staybolt.boilers.checks.internal.names.PartNames.PAIRED;
import static org.staybolt.boilers.checks.internal.names.PartNames.PAIRED_TRUE;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.ShellNames.THICKNESS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Position;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;

/** Makes the solids of barrels, pipes and spheres, each along x from its origin. Courses follow each other, and a dome stands on its opening. */
final class ShellSolids {
    private ShellSolids() {}

    static double outerRadius(Subject shell) {
        return shell.number(DIAMETER) / 2 + shell.number(THICKNESS);
    }

    /** Returns by how much the radius is smaller at the front. */
    static double narrowing(Subject shell) {
        return shell.isA(BoilersPackage.Literals.BARREL) && shell.isTyped(TAPER) ? shell.number(TAPER) / 2 : 0;
    }

    static boolean isDome(Subject shell) {
        return shell.isA(BoilersPackage.Literals.BARREL)
                && Boilers.around(shell)
                        .map(boiler -> Boilers.domes(boiler).contains(shell))
                        .orElseGet(() -> shell.has(STANDS_ON));
    }

    /** Returns the engine's cylinders whose wall a shell is. */
    private static List<Subject> cylinders(Subject shell) {
        return Boilers.around(shell).isPresent()
                ? List.of()
                : SteamSpace.cylindersOf(shell).stream()
                        .filter(cylinder -> cylinder.plays(Role.CYLINDER_LAYOUT))
                        .toList();
    }

    /** Returns the place of a wall for each of those cylinders, measured from that of the first. */
    private static List<Placement> copies(Subject shell, Sizes layout) {
        List<Subject> cylinders = cylinders(shell);
        return cylinders.isEmpty()
                ? List.of(Placement.NONE)
                : cylinders.stream()
                        .flatMap(cylinder -> Stream.of(1, -1)
                                .limit(cylinder.is(PAIRED_TRUE) ? 2 : 1)
                                .map(side -> Placement.at(
                                        0,
                                        side * layout.offered(cylinder, Offers.CYLINDER_Y)
                                                - layout.offered(cylinders.get(0), Offers.CYLINDER_Y),
                                        0)))
                        .toList();
    }

    static double length(Subject shell, Sizes sizes) {
        return sizes.size(shell, LENGTH, () -> {
            double diameter = shell.number(DIAMETER);
            Optional<Subject> boiler = Boilers.around(shell)
                    .filter(around -> !Boilers.courses(around).isEmpty());
            if (boiler.isEmpty()) {
                return cylinders(shell).stream()
                        .findFirst()
                        .map(cylinder -> sizes.offered(cylinder, Offers.CYLINDER_LENGTH))
                        .orElse((shell.isA(BoilersPackage.Literals.PIPE) ? 8 : 2) * diameter);
            }
            List<Subject> courses = Boilers.courses(boiler.get());
            return isDome(shell)
                    ? 0.8 * diameter
                    : BoilerLayout.usualLength(boiler.get(), sizes)
                            / (shell.isA(BoilersPackage.Literals.PIPE)
                                    ? 2
                                    : courses.contains(shell) ? courses.size() : 1);
        });
    }

    static void cylinder(Subject shell, Modeller model) {
        double length = length(shell, model);
        double outer = outerRadius(shell);
        double inner = shell.number(DIAMETER) / 2;
        double less = narrowing(shell);
        // The thickness is measured across the plate, so a cone's is more along a radius.
        double cone = (outer - inner) * (Math.hypot(length, less) / length - 1);
        model.add(
                "shell",
                Contour.polygon(0, inner - less, length, inner, length, outer + cone, 0, outer + cone - less)
                        .revolved()
                        .repeated(shell.isTyped(PAIRED) ? List.of(Placement.NONE) : copies(shell, model.layout())));
        model.hollow();
    }

    static void placeBarrel(Subject barrel, Position position) {
        Optional<Subject> boiler = Boilers.around(barrel);
        List<Subject> cylinders = cylinders(barrel);
        if (!cylinders.isEmpty()) {
            position.within(cylinders.get(0));
            position.at(sizes -> -length(barrel, sizes) / 2, sizes -> 0, sizes -> 0);
        } else if (isDome(barrel)) {
            placeDome(barrel, position);
        } else if (boiler.isPresent()) {
            List<Subject> courses = Boilers.courses(boiler.get());
            int index = courses.indexOf(barrel);
            position.within(index > 0 ? courses.get(index - 1) : boiler.get());
            position.at(
                    sizes -> index > 0 ? length(courses.get(index - 1), sizes) : 0,
                    sizes -> 0,
                    sizes -> index < 0
                            ? -0.6 * Math.max(0, BoilerLayout.radius(boiler.get()) - outerRadius(barrel))
                            : 0);
        }
    }

    private static void placeDome(Subject dome, Position position) {
        Optional<Subject> hole = dome.part(STANDS_ON);
        List<Subject> courses = Boilers.around(dome).map(Boilers::courses).orElse(List.of());
        Subject course = hole.flatMap(cut -> cut.enclosing(BoilersPackage.Literals.SHELL))
                .or(() -> courses.stream().skip(courses.size() / 2).findFirst())
                .orElseThrow(() -> dome.absence(""));
        double radius = outerRadius(course);
        double side = Math.sqrt(Math.max(0, radius * radius - Math.pow(outerRadius(dome), 2)));
        position.turned(Axis.Y, -Math.PI / 2);
        if (hole.isPresent()) {
            position.within(hole.get());
            position.at(0, 0, side - radius);
        } else {
            List<Subject> domes = Boilers.domes(Boilers.scope(dome));
            position.within(course);
            position.at(
                    sizes -> length(course, sizes) * (domes.indexOf(dome) + 1) / (domes.size() + 1.2),
                    sizes -> 0,
                    sizes -> side - narrowing(course) / 2);
        }
    }

    /** In a boiler, a pipe runs through the steam space into the smokebox. */
    static void placePipe(Subject pipe, Position position) {
        Boilers.around(pipe).flatMap(BoilerLayout::firstCourse).ifPresent(course -> {
            int index = Boilers.beside(pipe, BoilersPackage.Literals.PIPE).indexOf(pipe);
            position.within(course);
            position.at(
                    -0.5 * outerRadius(course),
                    (index + 1) / 2 * (index % 2 == 0 ? 3 : -3) * outerRadius(pipe),
                    0.92 * (course.number(DIAMETER) / 2 - narrowing(course)) - outerRadius(pipe));
        });
    }

    /** Makes a sphere, or half of one if it closes a barrel. */
    static void sphere(Subject sphere, Modeller model) {
        double inner = sphere.number(DIAMETER) / 2;
        double outer = outerRadius(sphere);
        Solid half = Contour.curved(inner, 0, 0, outer, 0, Math.PI / 2, 0, outer, 0, 0, inner, -Math.PI / 2)
                .revolved();
        model.add("shell", half.repeated(EndSolids.seat(sphere).isPresent() ? 1 : 2, Placement.turn(Axis.Z, Math.PI)));
        model.hollow();
    }
}
