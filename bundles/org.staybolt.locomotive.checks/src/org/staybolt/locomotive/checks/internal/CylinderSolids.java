package org.staybolt.locomotive.checks.internal;

import java.util.List;
import java.util.Optional;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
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

    /** Declares the figures that an engine offers about its cylinders. */
    static void offers(Sheet sheet) {
        sheet.offer("cylinderSpacing", CylinderSolids::spacing);
        sheet.offer("cylinderAxis", (engine, sizes) -> WheelsetSolids.radius(driving(first(engine), engine)));
        sheet.offer(
                "cylinderRear",
                (engine, sizes) -> middle(first(engine), engine, sizes) + length(first(engine), sizes) / 2);
    }

    /** A cylinder offers its sizes to the shell that is its wall. */
    static void define(Sheet sheet) {
        sheet.place(CylinderSolids::place);
        sheet.solid(CylinderSolids::solid);
        sheet.offer("cylinderBore", (cylinder, sizes) -> cylinder.number("bore"));
        sheet.offer("cylinderLength", CylinderSolids::length);
        sheet.offer("cylinderY", CylinderSolids::across);
    }

    private static double across(Subject cylinder, Sizes sizes) {
        Subject engine = Engines.around(cylinder).orElseThrow(() -> cylinder.absence("it is in no engine"));
        if (cylinder.has("y")) {
            return cylinder.number("y");
        }
        List<Subject> pair = Cylinders.sharingRod(cylinder);
        List<Subject> row = pair.size() > 1
                ? pair
                : Engines.cylinders(engine).stream()
                        .filter(other -> Cylinders.sharingRod(other).size() == 1)
                        .toList();
        return (row.indexOf(cylinder) % 2 == 0 ? -1 : 1) * spacing(engine, sizes) / 2;
    }

    private static Subject first(Subject engine) {
        return Engines.cylinders(engine).stream().findFirst().orElseThrow(() -> engine.absence("there is no cylinder"));
    }

    static double spacing(Subject engine, Sizes sizes) {
        return engine.has("cylinderSpacing")
                ? engine.number("cylinderSpacing")
                : EngineLayout.offeredInside(engine, "crankSpacing", sizes)
                        .orElseGet(() ->
                                sizes.size(engine, "cylinderSpacing", () -> 1.42 * EngineLayout.gauge(engine, sizes)));
    }

    /** Returns the wheelset that has the cylinder's connecting rod, or else the middle one of those that are driven. */
    static Subject driving(Subject cylinder, Subject engine) {
        List<Subject> all = EngineLayout.wheelsets(engine);
        List<Subject> driven = all.stream().filter(Engines::isDriven).toList();
        return cylinder.part(Cylinders.ROD)
                .flatMap(rod -> rod.enclosing(LocomotivePackage.Literals.WHEELSET))
                .orElseGet(() -> driven.isEmpty() ? all.get(all.size() / 2) : driven.get(driven.size() / 2));
    }

    private static double middle(Subject cylinder, Subject engine, Sizes sizes) {
        double stroke = cylinder.number("stroke");
        double crank = driving(cylinder, engine).number("position");
        double clear = Engines.driven(engine).stream()
                .mapToDouble(wheelset -> wheelset.number("position") - WheelsetSolids.radius(wheelset) - 0.7 * stroke)
                .min()
                .orElse(crank);
        return cylinder.part(Cylinders.ROD)
                .map(rod -> middleByRod(cylinder, rod, crank))
                .orElseGet(() ->
                        sizes.size(cylinder, "x", () -> Math.min(clear, crank - (USUAL_ROD + PISTON_ROD) * stroke)));
    }

    private static double middleByRod(Subject cylinder, Subject rod, double crank) {
        return crank - rod.number("length") - PISTON_ROD * cylinder.number("stroke");
    }

    /**
     * Returns the driven wheelset in whose wheel the cylinder's middle lies, if the cylinder is level with the axles and stands where its x
     * or its rod puts it.
     */
    static Optional<Subject> wheelInTheWay(Subject cylinder) {
        Optional<Subject> engine = Engines.around(cylinder);
        if (engine.isEmpty() || Engines.typedOffset(cylinder, "z") != 0 || !cylinder.has("rodPlane")) {
            return Optional.empty();
        }
        return cylinder.part(Cylinders.ROD).flatMap(rod -> {
            double middle = Engines.typedOffset(cylinder, "x")
                    + (cylinder.isTyped("x")
                            ? 0
                            : middleByRod(
                                    cylinder,
                                    rod,
                                    driving(cylinder, engine.get()).number("position")));
            return Engines.driven(engine.get()).stream()
                    .filter(wheelset -> wheelset.has("wheelPlane")
                            && Math.abs(middle - wheelset.number("position")) < WheelsetSolids.radius(wheelset)
                            && Math.abs(cylinder.number("rodPlane") - wheelset.number("wheelPlane"))
                                    < (cylinder.number("bore") + wheelset.number("tyreBreadth")) / 2)
                    .findFirst();
        });
    }

    private static double piston(Subject cylinder, Sizes sizes) {
        return sizes.size(cylinder, "pistonThickness", () -> 0.22 * cylinder.number("bore"));
    }

    /** Returns the length between the covers. */
    private static double length(Subject cylinder, Sizes sizes) {
        return cylinder.number("stroke") + piston(cylinder, sizes);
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
        double bore = cylinder.number("bore");
        double piston = piston(cylinder, model) / 2;
        double end = length(cylinder, model) / 2;
        double cover = model.size("coverThickness", () -> 0.08 * bore);
        model.add("piston", Contour.circle(bore).extruded(Axis.X, -piston, piston));
        model.add(
                "cover",
                Contour.circle(bore + 3 * cover)
                        .extruded(Axis.X, end, end + cover)
                        .repeated(2, Placement.at(-2 * end - cover, 0, 0)));
        double stroke = cylinder.number("stroke");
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
