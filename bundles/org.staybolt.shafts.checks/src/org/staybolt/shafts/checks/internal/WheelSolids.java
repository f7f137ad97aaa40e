package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.names.CommonNames.DIAMETER;
import static org.staybolt.shafts.checks.internal.names.DiscNames.AT;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.ARMS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.ARM_MASS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.INNER_RADIUS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.OUTER_RADIUS;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.COUNT;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.HEIGHT;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.PITCH_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.PITCH_HEIGHT;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.RIM_THICKNESS;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.THICKNESS;
import static org.staybolt.shafts.checks.internal.names.GearTeethNames.WIDTH;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL_DENSITY;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.BOB_MASS;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.BOB_RADIUS;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.ROD_LENGTH;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.ROD_MASS;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.ROD_WIDTH;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.AXLE_RADIUS;
import static org.staybolt.shafts.checks.internal.names.RollingDiscNames.RADIUS;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.CommonNames;
import org.staybolt.shafts.checks.internal.names.FlywheelNames;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/** Makes the solids of wheels and discs, each turning about x. Where a mass is typed, the width follows from it and from the density. */
final class WheelSolids {
    private static final FigureName SHAFT_DENSITY =
            FigureName.of("parent.material.density", ShaftsPackage.Literals.DISC);

    private static final FigureName PARENT_SLOPE = FigureName.of("parent.slope", ShaftsPackage.Literals.DISC);

    /** This density is suggested where the material gives none. */
    private static final double IRON_DENSITY = 7700;

    /** This is the usual pitch of cast teeth, in thicknesses of a tooth. */
    private static final double PITCH = 2.1;

    private WheelSolids() {}

    private static Solid ofMass(Contour face, double mass, Modeller model, FigureName density) {
        double half = mass / model.size(density, () -> IRON_DENSITY) / face.area() / 2;
        return face.extruded(Axis.X, -half, half);
    }

    private static void add(Modeller model, String name, Contour face, double mass, Vector centre) {
        Modeller known = model.weighing(mass, centre);
        if (mass > 0) {
            known.add(name, ofMass(face, mass, known, MATERIAL_DENSITY).placed(Placement.at(centre)));
        }
    }

    private static Solid around(Solid one, int count) {
        return one.repeated(count, Placement.turn(Axis.X, 2 * Math.PI / count));
    }

    static void flywheel(Subject wheel, Modeller model) {
        double outer = wheel.number(OUTER_RADIUS);
        double inner = wheel.has(INNER_RADIUS) ? wheel.number(INNER_RADIUS) : 0;
        add(
                model,
                "rim",
                inner > 0 ? Contour.ring(2 * outer, 2 * inner) : Contour.circle(2 * outer),
                wheel.number(FlywheelNames.MASS),
                Vector.ZERO);
        if (wheel.has(ARMS) && wheel.has(ARM_MASS) && inner > 0) {
            int arms = (int) wheel.number(ARMS);
            Modeller known = model.weighing(arms * wheel.number(ARM_MASS), Vector.ZERO);
            double area = wheel.number(ARM_MASS) / known.size(MATERIAL_DENSITY, () -> IRON_DENSITY) / inner;
            known.add(
                    "arm", around(Contour.circle(Math.sqrt(4 * area / Math.PI)).extruded(Axis.Z, 0, inner), arms));
            model.scenery(sizes -> Contour.circle(0.3 * inner).extruded(Axis.X, -Math.sqrt(area), Math.sqrt(area)));
        }
    }

    static void gear(Subject teeth, Modeller model) {
        double thickness = teeth.number(THICKNESS);
        double height = teeth.number(HEIGHT);
        double half = teeth.number(WIDTH) / 2;
        int count = (int) model.size(
                COUNT,
                () -> teeth.has(PITCH_DIAMETER)
                        ? Math.ceil(Math.PI * teeth.number(PITCH_DIAMETER) / PITCH / thickness)
                        : 48);
        double pitch = model.size(PITCH_DIAMETER, () -> count * PITCH * thickness / Math.PI) / 2;
        double root = pitch - (teeth.has(PITCH_HEIGHT) ? teeth.number(PITCH_HEIGHT) : 0.55 * height);
        double inner = root - model.size(RIM_THICKNESS, () -> Math.min(1.5 * thickness, root / 2));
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
        double length = pendulum.number(ROD_LENGTH);
        double mass = pendulum.number(ROD_MASS);
        double width = pendulum.has(ROD_WIDTH) && pendulum.number(ROD_WIDTH) > 0
                ? pendulum.number(ROD_WIDTH)
                : pendulum.has(MATERIAL_DENSITY)
                        ? Math.sqrt(mass / pendulum.number(MATERIAL_DENSITY) / length)
                        : length / 50;
        if (mass > 0) {
            add(
                    model,
                    "rod",
                    Contour.rectangle(-width / 2, -length / 2, width / 2, length / 2),
                    mass,
                    new Vector(0, 0, -length / 2));
        }
        double radius = pendulum.has(BOB_RADIUS) ? pendulum.number(BOB_RADIUS) : 0;
        if (pendulum.has(BOB_MASS) && radius > 0) {
            add(
                    model,
                    "bob",
                    Contour.circle(2 * radius),
                    pendulum.number(BOB_MASS),
                    new Vector(0, 0, -length - radius));
        } else if (pendulum.has(BOB_MASS)) {
            model.weighing(pendulum.number(BOB_MASS), new Vector(0, 0, -length));
        }
    }

    static void rollingDisc(Subject disc, Modeller model) {
        double radius = disc.number(RADIUS);
        add(model, "disc", Contour.circle(2 * radius), disc.number(CommonNames.MASS), Vector.ZERO);
        model.scenery(sizes -> Contour.circle(2 * disc.number(AXLE_RADIUS)).extruded(Axis.X, -radius, radius));
    }

    /** A disc adds to the solid of its shaft. */
    static void disc(Subject disc, Modeller model) {
        Placement at = Placement.at(disc.number(AT), 0, 0)
                .then(Placement.turn(Axis.Y, disc.has(PARENT_SLOPE) ? -disc.number(PARENT_SLOPE) : 0));
        double mass = disc.number(CommonNames.MASS);
        Modeller known = model.weighing(mass, at.origin());
        double diameter = known.size(DIAMETER, () -> 2.2 * Math.cbrt(mass / IRON_DENSITY));
        known.add(
                "disc",
                ofMass(Contour.circle(diameter), mass, known, SHAFT_DENSITY).placed(at));
    }
}
