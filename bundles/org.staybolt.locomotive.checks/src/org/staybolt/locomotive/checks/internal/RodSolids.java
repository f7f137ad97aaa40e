package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.ROD_PLANE;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CRANK_RADIUS;
import static org.staybolt.locomotive.checks.internal.names.RodNames.EYE_BORE;
import static org.staybolt.locomotive.checks.internal.names.RodNames.EYE_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.RodNames.LENGTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.COUPLING_LEVER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.ROD_SPACING;

import java.util.List;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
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

/** Makes the rods of both sides, each a shank between two eyes. The origin is the middle of the axle that they drive. */
final class RodSolids {
    private RodSolids() {}

    static void define(Sheet sheet) {
        sheet.place((rod, position) -> Rods.wheelsetOf(rod).ifPresent(wheelset -> {
            position.within(wheelset);
            position.at(0, 0, 0);
        }));

        sheet.solid(RodSolids::solid);
    }

    /** The planes are those of the checks, where those are known. */
    private static double plane(Subject rod, Sizes sizes) {
        Subject own = Rods.wheelsetOf(rod).orElseThrow(() -> rod.absence("it is in no wheelset"));
        if (!Rods.isCouplingRod(rod)) {
            return rod.has(ROD_PLANE) ? rod.number(ROD_PLANE) : sizes.offered(Offers.CYLINDER_SPACING) / 2;
        }
        return Rods.ends(rod).stream()
                .filter(end -> RodPlanes.driving(end).isEmpty() && end.has(ROD_SPACING))
                .mapToDouble(end -> end.number(ROD_SPACING) / 2)
                .findFirst()
                .orElseGet(() -> WheelsetSolids.face(own, sizes) + own.number(COUPLING_LEVER));
    }

    private static void solid(Subject rod, Modeller model) {
        Contour section = model.section(rod.child(LocomotivePackage.Literals.ROD__SECTION));
        Solid sample = section.extruded(Axis.X, 0, 1);
        double depth = sample.reach(Vector.Z);
        double length = rod.number(LENGTH);
        double bore =
                model.size(EYE_BORE, () -> rod.has(EYE_DIAMETER) ? 0.6 * rod.number(EYE_DIAMETER) : 2.2 * depth) / 2;
        double eye = model.size(EYE_DIAMETER, () -> 3.2 * bore) / 2;
        if (bore >= eye || 2 * eye >= length) {
            throw new ImpossibleShape("its eyeDiameter must be more than the eyeBore, and less than its length");
        }
        double start = Math.max(bore, Math.sqrt(Math.max(0, eye * eye - depth * depth)));
        List<Placement> sides = Rods.wheelsetOf(rod)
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

    /** Places one side's rod, which runs from its crank pin to its other end. */
    private static Placement side(Subject rod, Subject wheelset, int side, Modeller model) {
        double angle = WheelsetSolids.CRANK_ANGLE + (side > 0 ? Math.PI / 2 : 0);
        double radius = rod.number(CRANK_RADIUS);
        Vector pin = new Vector(radius * Math.cos(angle), side * plane(rod, model.layout()), radius * Math.sin(angle));
        double length = rod.number(LENGTH);
        return Placement.along(
                pin,
                Rods.isCouplingRod(rod)
                        ? Vector.X.times(Rods.direction(rod, wheelset) > 0 ? 1 : -1)
                        : new Vector(-Math.sqrt(length * length - pin.z() * pin.z()), 0, -pin.z()));
    }
}
