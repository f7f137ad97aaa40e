package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.CylinderNames.BORE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.COVER_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.DRIVES;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.PISTON_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.ROD_PLANE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.STROKE;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.CYLINDER_SPACING;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Y;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Z;
import static org.staybolt.locomotive.checks.internal.names.RodNames.LENGTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.TYRE_BREADTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_PLANE;

import java.util.List;
import java.util.Optional;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Position;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.PartNames;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Makes a cylinder's piston and covers, with the origin at mid-stroke. Of the two cylinders on one rod, the first is drawn on the left. */
final class CylinderSolids {
    /**
     * This is Staybolt's own proportions, in strokes: from the crosshead to the piston, and the length of a rod that is not in the file.
     */
    private static final double PISTON_ROD = 1.6;

    private static final double USUAL_ROD = 3;

    private CylinderSolids() {}

    /** A cylinder offers its sizes to the shell that is its wall. */
    static void define(Sheet sheet) {
        sheet.place(CylinderSolids::place);
        sheet.solid(CylinderSolids::solid);
        sheet.plays(Role.CYLINDER_LAYOUT);
        sheet.offer(Offers.CYLINDER_LENGTH, CylinderSolids::length);
        sheet.offer(Offers.CYLINDER_Y, CylinderSolids::across);
    }

    private static double across(Subject cylinder, Sizes sizes) {
        Subject engine = Engines.around(cylinder).orElseThrow(() -> cylinder.absence("it is in no engine"));
        if (cylinder.has(Y)) {
            return cylinder.number(Y);
        }
        List<Subject> pair = Cylinders.sharingRod(cylinder);
        List<Subject> row = pair.size() > 1
                ? pair
                : Engines.cylinders(engine).stream()
                        .filter(other -> Cylinders.sharingRod(other).size() == 1)
                        .toList();
        return (row.indexOf(cylinder) % 2 == 0 ? -1 : 1) * spacing(engine, sizes) / 2;
    }

    static double spacing(Subject engine, Sizes sizes) {
        return engine.has(CYLINDER_SPACING)
                ? engine.number(CYLINDER_SPACING)
                : EngineLayout.offeredInside(engine, Offers.CRANK_SPACING, sizes)
                        .orElseGet(() ->
                                sizes.size(engine, CYLINDER_SPACING, () -> 1.42 * EngineLayout.gauge(engine, sizes)));
    }

    /** Returns the wheelset that has the cylinder's connecting rod, or else the middle one of those that are driven. */
    static Subject driving(Subject cylinder, Subject engine) {
        List<Subject> all = EngineLayout.wheelsets(engine);
        List<Subject> driven = all.stream().filter(Engines::isDriven).toList();
        return cylinder.part(DRIVES)
                .flatMap(rod -> rod.enclosing(LocomotivePackage.Literals.WHEELSET))
                .orElseGet(() -> driven.isEmpty() ? all.get(all.size() / 2) : driven.get(driven.size() / 2));
    }

    private static double middle(Subject cylinder, Subject engine, Sizes sizes) {
        double stroke = cylinder.number(STROKE);
        double crank = driving(cylinder, engine).number(POSITION);
        double clear = Engines.driven(engine).stream()
                .mapToDouble(wheelset -> wheelset.number(POSITION) - WheelsetSolids.radius(wheelset) - 0.7 * stroke)
                .min()
                .orElse(crank);
        return cylinder.part(DRIVES)
                .map(rod -> middleByRod(cylinder, rod, crank))
                .orElseGet(() -> sizes.size(
                        cylinder, PartNames.X, () -> Math.min(clear, crank - (USUAL_ROD + PISTON_ROD) * stroke)));
    }

    private static double middleByRod(Subject cylinder, Subject rod, double crank) {
        return crank - rod.number(LENGTH) - PISTON_ROD * cylinder.number(STROKE);
    }

    /**
     * Returns the driven wheelset in whose wheel the cylinder's middle lies, if the cylinder is level with the axles and stands where its x
     * or its rod puts it.
     */
    static Optional<Subject> wheelInTheWay(Subject cylinder) {
        Optional<Subject> engine = Engines.around(cylinder);
        if (engine.isEmpty() || Engines.typedOffset(cylinder, Z) != 0 || !cylinder.has(ROD_PLANE)) {
            return Optional.empty();
        }
        return cylinder.part(DRIVES).flatMap(rod -> {
            double middle = Engines.typedOffset(cylinder, PartNames.X)
                    + (cylinder.isTyped(PartNames.X)
                            ? 0
                            : middleByRod(
                                    cylinder,
                                    rod,
                                    driving(cylinder, engine.get()).number(POSITION)));
            return Engines.driven(engine.get()).stream()
                    .filter(wheelset -> wheelset.has(WHEEL_PLANE)
                            && Math.abs(middle - wheelset.number(POSITION)) < WheelsetSolids.radius(wheelset)
                            && Math.abs(cylinder.number(ROD_PLANE) - wheelset.number(WHEEL_PLANE))
                                    < (cylinder.number(BORE) + wheelset.number(TYRE_BREADTH)) / 2)
                    .findFirst();
        });
    }

    private static double piston(Subject cylinder, Sizes sizes) {
        return sizes.size(cylinder, PISTON_THICKNESS, () -> 0.22 * cylinder.number(BORE));
    }

    /** Returns the length between the covers. */
    private static double length(Subject cylinder, Sizes sizes) {
        return cylinder.number(STROKE) + piston(cylinder, sizes);
    }

    private static void place(Subject cylinder, Position position) {
        Engines.around(cylinder).ifPresent(engine -> {
            position.within(engine);
            position.at(
                    sizes -> middle(cylinder, engine, sizes),
                    sizes -> across(cylinder, sizes),
                    sizes -> WheelsetSolids.radius(driving(cylinder, engine)));
        });
    }

    private static void solid(Subject cylinder, Modeller model) {
        if (CylinderChecks.wall(cylinder).isEmpty()) {
            model.lacks("no Barrel stands for its wall");
        }
        double bore = cylinder.number(BORE);
        double piston = piston(cylinder, model) / 2;
        double end = length(cylinder, model) / 2;
        double cover = model.size(COVER_THICKNESS, () -> 0.08 * bore);
        model.add("piston", Contour.circle(bore).extruded(Axis.X, -piston, piston));
        model.add(
                "cover",
                Contour.circle(bore + 3 * cover)
                        .extruded(Axis.X, end, end + cover)
                        .repeated(2, Placement.at(-2 * end - cover, 0, 0)));
        double stroke = cylinder.number(STROKE);
        model.scenery(sizes -> Solid.of(
                Contour.circle(1.04 * bore).extruded(Axis.X, -end, end),
                Solid.box(
                        new Vector(-0.8 * end, -0.4 * bore, 0.55 * bore),
                        new Vector(0.8 * end, 0.4 * bore, 0.9 * bore)),
                Contour.circle(0.17 * bore).extruded(Axis.X, end + cover, (PISTON_ROD + 0.5) * stroke),
                Solid.box(
                                new Vector(end + cover, -0.1 * bore, 0.28 * bore),
                                new Vector((PISTON_ROD + 0.7) * stroke, 0.1 * bore, 0.38 * bore))
                        .repeated(2, Placement.at(0, 0, -0.66 * bore))));
    }
}
