package org.staybolt.locomotive.checks.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** The rods of both sides, each a shank between two eyes. The origin is the middle of the axle that they drive. */
final class RodSolids {
    private RodSolids() {}

    static void define(Sheet sheet) {
        sheet.place((rod, position) -> wheelset(rod).ifPresent(wheelset -> {
            position.within(wheelset);
            position.at(0, 0, 0);
        }));
        sheet.offer("rodPlane", RodSolids::plane);
        sheet.solid(RodSolids::solid);
    }

    private static boolean couples(Subject rod) {
        return rod.isA(LocomotivePackage.Literals.COUPLING_ROD);
    }

    private static Optional<Subject> wheelset(Subject rod) {
        return couples(rod) ? Rods.driven(rod) : rod.enclosing(LocomotivePackage.Literals.WHEELSET);
    }

    /** 1 if a coupling rod runs to the rear from its wheelset, and -1 if to the front. It reads no load, since a load may rest on its mass. */
    private static double way(Subject rod, Subject wheelset) {
        double here = wheelset.number("position");
        List<Subject> coupled = Rods.coupledWith(wheelset);
        Comparator<Subject> fitting = Comparator.comparingLong(other ->
                Math.round(50 * Math.abs(Math.abs(other.number("position") - here) / rod.number("length") - 1)));
        double main = coupled.stream()
                .filter(Rods::isMain)
                .mapToDouble(other -> other.number("position"))
                .findFirst()
                .orElse(coupled.stream()
                        .mapToDouble(other -> other.number("position"))
                        .average()
                        .orElse(here));
        return coupled.stream()
                        .min(fitting.thenComparingDouble(other -> Math.abs(other.number("position") - main)))
                        .filter(other -> other.number("position") > here)
                        .isPresent()
                ? 1
                : -1;
    }

    /** Coupling rods that meet on one pin lie side by side. */
    private static double plane(Subject rod, Sizes sizes) {
        Subject wheelset = wheelset(rod).orElseThrow(() -> rod.absence("it is in no wheelset"));
        if (!couples(rod)) {
            return sizes.offered("cylinderSpacing") / 2;
        }
        double middle = wheelset.number("position") + way(rod, wheelset) * rod.number("length") / 2;
        long ahead = Engines.beside(rod, LocomotivePackage.Literals.WHEELSET).stream()
                .filter(other -> other.number("position") < middle)
                .count();
        return WheelsetSolids.face(wheelset, sizes) + ahead % 2 * 0.36 * WheelsetSolids.tyre(wheelset, sizes);
    }

    private static void solid(Subject rod, Modeller model) {
        Contour section = model.section(rod.child(LocomotivePackage.Literals.ROD__SECTION));
        Solid sample = section.extruded(Axis.X, 0, 1);
        double depth = sample.reach(Vector.Z);
        double length = rod.number("length");
        double bore =
                model.size("eyeBore", () -> rod.has("eyeDiameter") ? 0.6 * rod.number("eyeDiameter") : 2.2 * depth) / 2;
        double eye = model.size("eyeDiameter", () -> 3.2 * bore) / 2;
        if (bore >= eye || 2 * eye >= length) {
            throw new ImpossibleShape("its eyeDiameter must be more than the eyeBore, and less than its length");
        }
        double start = Math.max(bore, Math.sqrt(Math.max(0, eye * eye - depth * depth)));
        List<Placement> sides = wheelset(rod)
                .filter(wheelset -> Engines.around(wheelset).isPresent())
                .map(wheelset -> List.of(side(rod, wheelset, -1, model), side(rod, wheelset, 1, model)))
                .orElse(List.of(Placement.NONE));
        model.add("shank", section.extruded(Axis.X, start, length - start).repeated(sides));
        model.add(
                "eye",
                Contour.ring(2 * eye, 2 * bore)
                        .extruded(Axis.Y, -sample.reach(Vector.Y.times(-1)), sample.reach(Vector.Y))
                        .repeated(2, Placement.at(length, 0, 0))
                        .repeated(sides));
    }

    /** From the crank pin to the other end. */
    private static Placement side(Subject rod, Subject wheelset, int side, Modeller model) {
        double angle = WheelsetSolids.CRANK_ANGLE + (side > 0 ? Math.PI / 2 : 0);
        double radius = rod.number("crankRadius");
        Vector pin = new Vector(radius * Math.cos(angle), side * plane(rod, model.layout()), radius * Math.sin(angle));
        double length = rod.number("length");
        return Placement.along(
                pin,
                couples(rod)
                        ? Vector.X.times(way(rod, wheelset))
                        : new Vector(-Math.sqrt(length * length - pin.z() * pin.z()), 0, -pin.z()));
    }
}
