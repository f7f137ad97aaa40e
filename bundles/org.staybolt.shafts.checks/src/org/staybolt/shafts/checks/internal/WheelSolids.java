package org.staybolt.shafts.checks.internal;

import org.staybolt.checks.Modeller;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Makes the solids of wheels and discs, each turning about x. Where a mass is typed, the width follows from it and from the density. */
final class WheelSolids {
    /** This density is suggested where the material gives none. */
    private static final double IRON_DENSITY = 7700;

    /** This is the usual pitch of cast teeth, in thicknesses of a tooth. */
    private static final double PITCH = 2.1;

    private WheelSolids() {}

    private static Solid ofMass(Contour face, double mass, Modeller model, String material) {
        double half = mass / model.size(material + ".density", () -> IRON_DENSITY) / face.area() / 2;
        return face.extruded(Axis.X, -half, half);
    }

    private static void add(Modeller model, String name, Contour face, double mass, Vector centre) {
        Modeller known = model.weighing(mass, centre);
        if (mass > 0) {
            known.add(name, ofMass(face, mass, known, "material").placed(Placement.at(centre)));
        }
    }

    private static Solid around(Solid one, int count) {
        return one.repeated(count, Placement.turn(Axis.X, 2 * Math.PI / count));
    }

    static void flywheel(Subject wheel, Modeller model) {
        double outer = wheel.number("outerRadius");
        double inner = wheel.has("innerRadius") ? wheel.number("innerRadius") : 0;
        add(
                model,
                "rim",
                inner > 0 ? Contour.ring(2 * outer, 2 * inner) : Contour.circle(2 * outer),
                wheel.number("mass"),
                Vector.ZERO);
        if (wheel.has("arms") && wheel.has("armMass") && inner > 0) {
            int arms = (int) wheel.number("arms");
            Modeller known = model.weighing(arms * wheel.number("armMass"), Vector.ZERO);
            double area = wheel.number("armMass") / known.size("material.density", () -> IRON_DENSITY) / inner;
            known.add(
                    "arm", around(Contour.circle(Math.sqrt(4 * area / Math.PI)).extruded(Axis.Z, 0, inner), arms));
            model.scenery(sizes -> Contour.circle(0.3 * inner).extruded(Axis.X, -Math.sqrt(area), Math.sqrt(area)));
        }
    }

    static void gear(Subject teeth, Modeller model) {
        double thickness = teeth.number("thickness");
        double height = teeth.number("height");
        double half = teeth.number("width") / 2;
        int count = (int) model.size(
                "count",
                () -> teeth.has("pitchDiameter")
                        ? Math.ceil(Math.PI * teeth.number("pitchDiameter") / PITCH / thickness)
                        : 48);
        double pitch = model.size("pitchDiameter", () -> count * PITCH * thickness / Math.PI) / 2;
        double root = pitch - (teeth.has("pitchHeight") ? teeth.number("pitchHeight") : 0.55 * height);
        double inner = root - model.size("rimThickness", () -> Math.min(1.5 * thickness, root / 2));
        if (count * thickness >= 2 * Math.PI * root) {
            throw new ImpossibleShape("its teeth do not fit on its pitch circle");
        }
        double foot = Math.sqrt(root * root - thickness * thickness / 4);
        double side = thickness / 2;
        model.add(
                "tooth",
                around(
                        Contour.curved(
                                        -side,
                                        foot,
                                        -2 * Math.asin(side / root),
                                        side,
                                        foot,
                                        0,
                                        side,
                                        pitch,
                                        0,
                                        0.6 * side,
                                        root + height,
                                        0,
                                        -0.6 * side,
                                        root + height,
                                        0,
                                        -side,
                                        pitch,
                                        0)
                                .extruded(Axis.X, -half, half),
                        count));
        model.add(
                "rim", Contour.rectangle(-half, Math.max(0, inner), half, root).revolved());
        model.scenery(sizes -> around(
                Contour.rectangle(-half / 2, -thickness, half / 2, thickness).extruded(Axis.Z, 0, inner), 6));
    }

    /** A pendulum hangs from the origin, and swings about x. */
    static void pendulum(Subject pendulum, Modeller model) {
        double length = pendulum.number("rodLength");
        double mass = pendulum.number("rodMass");
        double width = pendulum.has("rodWidth") && pendulum.number("rodWidth") > 0
                ? pendulum.number("rodWidth")
                : pendulum.has("material.density")
                        ? Math.sqrt(mass / pendulum.number("material.density") / length)
                        : length / 50;
        if (mass > 0) {
            add(
                    model,
                    "rod",
                    Contour.rectangle(-width / 2, -length / 2, width / 2, length / 2),
                    mass,
                    new Vector(0, 0, -length / 2));
        }
        double radius = pendulum.has("bobRadius") ? pendulum.number("bobRadius") : 0;
        if (pendulum.has("bobMass") && radius > 0) {
            add(
                    model,
                    "bob",
                    Contour.circle(2 * radius),
                    pendulum.number("bobMass"),
                    new Vector(0, 0, -length - radius));
        } else if (pendulum.has("bobMass")) {
            model.weighing(pendulum.number("bobMass"), new Vector(0, 0, -length));
        }
    }

    static void rollingDisc(Subject disc, Modeller model) {
        double radius = disc.number("radius");
        add(model, "disc", Contour.circle(2 * radius), disc.number("mass"), Vector.ZERO);
        model.scenery(sizes -> Contour.circle(2 * disc.number("axleRadius")).extruded(Axis.X, -radius, radius));
    }

    /** A disc adds to the solid of its shaft. */
    static void disc(Subject disc, Modeller model) {
        Placement at = Placement.at(disc.number("at"), 0, 0)
                .then(Placement.turn(Axis.Y, disc.has("parent.slope") ? -disc.number("parent.slope") : 0));
        double mass = disc.number("mass");
        Modeller known = model.weighing(mass, at.origin());
        double diameter = known.size("diameter", () -> 2.2 * Math.cbrt(mass / IRON_DENSITY));
        known.add(
                "disc",
                ofMass(Contour.circle(diameter), mass, known, "parent.material").placed(at));
    }
}
