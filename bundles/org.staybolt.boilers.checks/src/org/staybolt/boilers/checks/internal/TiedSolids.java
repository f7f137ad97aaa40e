package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.CommonNames.TIE_AREA;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.CENTRE_DISTANCE;
import static org.staybolt.boilers.checks.internal.names.LobedShellNames.RADIUS;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.HEIGHT;
import static org.staybolt.boilers.checks.internal.names.OvalShellNames.WIDTH;

import java.util.List;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.LobedShellNames;
import org.staybolt.boilers.checks.internal.names.OvalShellNames;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;

/** Makes the solids of oval and lobed shells along x, with their ties as a row of round bars. */
final class TiedSolids {
    private TiedSolids() {}

    /** The first shell of a boiler that has no barrel stands at its origin. */
    static void place(Subject shell, Position position) {
        Boilers.around(shell)
                .filter(boiler -> Boilers.courses(boiler).isEmpty())
                .flatMap(boiler -> Boilers.partsOf(boiler, ModelPackage.Literals.PART).stream()
                        .filter(part -> part.isA(BoilersPackage.Literals.OVAL_SHELL)
                                || part.isA(BoilersPackage.Literals.LOBED_SHELL))
                        .findFirst())
                .filter(shell::equals)
                .ifPresent(first -> position.at(0, 0, 0));
    }

    static void oval(Subject shell, Modeller model) {
        double width = shell.number(WIDTH);
        double height = shell.number(HEIGHT);
        double plate = shell.number(OvalShellNames.THICKNESS);
        add(
                shell,
                Contour.ellipse(width + plate, height + plate)
                        .minus(List.of(Contour.ellipse(width - plate, height - plate))),
                (height - plate) / 2,
                model);
    }

    static void lobed(Subject shell, Modeller model) {
        double radius = shell.number(RADIUS);
        double centre = shell.number(CENTRE_DISTANCE) / 2;
        double half = shell.number(LobedShellNames.THICKNESS) / 2;
        add(
                shell,
                lobes(radius + half, centre).minus(List.of(lobes(radius - half, centre))),
                waist(radius - half, centre),
                model);
    }

    private static double waist(double radius, double centre) {
        return Math.sqrt(radius * radius - centre * centre);
    }

    private static Contour lobes(double radius, double centre) {
        double arc = 2 * Math.PI - 2 * Math.acos(centre / radius);
        return Contour.curved(0, -waist(radius, centre), arc, 0, waist(radius, centre), arc);
    }

    private static void add(Subject shell, Contour plate, double tie, Modeller model) {
        double length = shell.number(LENGTH);
        model.add("shell", plate.extruded(Axis.X, 0, length));
        model.hollow();
        if (shell.has(TIE_AREA) && shell.number(TIE_AREA) > 0) {
            int count = (int) Math.ceil(length / tie);
            model.add(
                    "tie",
                    Contour.circle(Math.sqrt(4 * shell.number(TIE_AREA) / count / Math.PI))
                            .extruded(Axis.Z, -tie, tie)
                            .moved(length / count / 2, 0, 0)
                            .repeated(count, Placement.at(length / count, 0, 0)));
        }
    }
}
