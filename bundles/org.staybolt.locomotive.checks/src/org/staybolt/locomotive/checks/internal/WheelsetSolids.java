package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.BalanceNames.BALANCE_MASS;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.RADIUS;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.WHEEL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.DRIVING_END;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.LEVER;
import static org.staybolt.locomotive.checks.internal.names.PartNames.MATERIAL_DENSITY;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.BOSS_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.CRANK_FACE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.DRIVING_LEVER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.RIM_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.SPOKES;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.SPOKE_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.SPOKE_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.TYRE_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_DIAMETER;

import java.util.List;
import java.util.function.UnaryOperator;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Position;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.RodNames;
import org.staybolt.locomotive.checks.internal.names.WheelsetNames;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;

/** Makes a wheelset's two wheels and their balance weights. The origin is the middle of the axle. */
final class WheelsetSolids {
    /** The left crank is drawn at this angle, from the rear upward. The right crank leads it by a quarter turn. */
    static final double CRANK_ANGLE = -0.9;

    /**
     * These are Staybolt's own proportions, in widths of the tyre: how far the wheel's middle lies outside the gauge, how far the crank's
     * face lies outside that, and the flange.
     */
    static final double MIDDLE = 0.22;

    static final double FACE = 0.6;

    private static final double FLANGE = 0.21;

    private WheelsetSolids() {}

    static void define(Sheet sheet) {
        sheet.place((wheelset, position) -> position.at(wheelset.number(POSITION), 0, radius(wheelset)));
        sheet.solid(WheelsetSolids::wheels);
        sheet.plays(Role.WHEELSET_LAYOUT);
        sheet.offer(Offers.AXLE_X, (wheelset, sizes) -> wheelset.number(POSITION));
        sheet.offer(Offers.AXLE_Y, (wheelset, sizes) -> radius(wheelset));

        sheet.offer(Offers.SPRING_TOP, (wheelset, sizes) -> springTop(wheelset));
        sheet.offer(Offers.FRAME_UNDERSIDE, (wheelset, sizes) -> frameUnderside(wheelset));
        sheet.offer(Offers.SPRING_PLANE, WheelsetSolids::springPlane);
        sheet.offer(Offers.WHEEL_PLANE, WheelsetSolids::wheelPlane);
        sheet.offer(Offers.CRANK_ANGLE, (wheelset, sizes) -> CRANK_ANGLE);
        sheet.offer(Offers.CRANK_THROW, WheelsetSolids::crankThrow);
        sheet.offer(Offers.CRANK_PIN_ROOT, WheelsetSolids::face);
    }

    static double radius(Subject wheelset) {
        return wheelset.number(WHEEL_DIAMETER) / 2;
    }

    private static double gauge(Subject wheelset, Sizes sizes) {
        return sizes.offerer(Offers.GAUGE).isPresent() ? sizes.offered(Offers.GAUGE) : 2.1 * radius(wheelset);
    }

    static double tyre(Subject wheelset, Sizes sizes) {
        return sizes.size(wheelset, TYRE_WIDTH, () -> 0.095 * gauge(wheelset, sizes));
    }

    static double wheelPlane(Subject wheelset, Sizes sizes) {
        return wheelset.has(WheelsetNames.WHEEL_PLANE)
                ? wheelset.number(WheelsetNames.WHEEL_PLANE)
                : gauge(wheelset, sizes) / 2 + MIDDLE * tyre(wheelset, sizes);
    }

    /**
     * Returns the plane in which the crank pins leave the cranks. A main pin's own lever says so, since its bearing lies in the connecting
     * rod's plane.
     */
    static double face(Subject wheelset, Sizes sizes) {
        if (!wheelset.has(CRANK_FACE)) {
            return wheelPlane(wheelset, sizes) + FACE * tyre(wheelset, sizes);
        }
        return RodPlanes.pinsWith(wheelset, DRIVING_END).stream()
                        .filter(pin -> wheelset.has(DRIVING_LEVER))
                        .mapToDouble(pin -> wheelset.number(DRIVING_LEVER) - pin.number(LEVER))
                        .findFirst()
                        .orElse(0)
                + wheelset.number(CRANK_FACE);
    }

    static double springPlane(Subject wheelset, Sizes sizes) {
        return EngineLayout.offeredInside(wheelset, Offers.JOURNAL_PLANE, sizes)
                .orElseGet(() -> 0.4 * gauge(wheelset, sizes));
    }

    private static double crankThrow(Subject wheelset, Sizes sizes) {
        return Rods.coupling(wheelset).stream()
                .mapToDouble(rod -> rod.number(RodNames.CRANK_RADIUS))
                .findFirst()
                .orElseGet(() -> sizes.size(wheelset, WheelsetNames.CRANK_RADIUS, () -> 0.4 * radius(wheelset)));
    }

    /** Returns the height of the frames' underside above the axle. */
    private static double frameUnderside(Subject wheelset) {
        return EngineLayout.frameUnderside(wheelset.enclosing(LocomotivePackage.Literals.BOGIE)
                        .or(() -> Engines.around(wheelset))
                        .orElseThrow(() -> wheelset.absence("it is in no engine")))
                - radius(wheelset);
    }

    /** The top of a spring lies above the axle if there is room under the frames, and else below it. */
    static double springTop(Subject wheelset) {
        return frameUnderside(wheelset) > 0.65 * radius(wheelset) ? 0.55 * radius(wheelset) : -0.27 * radius(wheelset);
    }

    /** Returns the height of a spring's top above the rails. */
    static double springHeight(Subject wheelset) {
        return radius(wheelset) + springTop(wheelset);
    }

    /** Puts a solid on both cranks. It is given for the right side, with that crank pointing to the rear. */
    static Solid bothSides(Solid right) {
        Solid turned = right.turned(Axis.Y, -CRANK_ANGLE);
        return Solid.of(turned.mirrored(), turned.turned(Axis.Y, -Math.PI / 2));
    }

    private static void wheels(Subject wheelset, Modeller model) {
        double radius = radius(wheelset);
        double half = tyre(wheelset, model) / 2;
        double rim = radius - model.size(RIM_THICKNESS, () -> Math.min(1.5 * half, 0.2 * radius));
        double bore = EngineLayout.offeredInside(wheelset, Offers.SEAT_DIAMETER, model)
                        .orElse(0)
                / 2;
        double boss = model.size(BOSS_DIAMETER, () -> Math.max(3.6 * bore, 0.4 * radius)) / 2;
        if (boss <= bore || boss >= rim) {
            throw new ImpossibleShape(
                    "its bossDiameter must be more than the axle's seat, and less than the inside of the rim");
        }
        double plane = wheelPlane(wheelset, model.layout());
        UnaryOperator<Solid> pair = one -> bothSides(one.moved(0, plane, 0));
        double flange = 2 * FLANGE * half;
        model.add(
                "tyre",
                pair.apply(Contour.curved(
                                -half,
                                rim,
                                0,
                                half,
                                rim,
                                0,
                                half,
                                radius,
                                0,
                                flange - half,
                                radius,
                                0,
                                flange - half,
                                radius + flange / 2,
                                Math.PI,
                                -half,
                                radius + flange / 2,
                                0)
                        .revolved()
                        .turned(Axis.Z, Math.PI / 2)));
        model.add(
                "boss",
                pair.apply(Contour.rectangle(-half, bore, half, boss).revolved().turned(Axis.Z, Math.PI / 2)));
        double thickness = model.size(SPOKE_THICKNESS, () -> 1.1 * half) / 2;
        model.add("spoke", pair.apply(spokes(model, boss, rim, half, thickness)));
        if (hasOutsideCranks(wheelset)) {
            double face = Math.max(face(wheelset, model.layout()) - plane, 1.2 * thickness);
            double back = RodPlanes.hasOutsideJournals(wheelset) ? face - Math.max(bore, half) : thickness;
            model.add(
                    "crank", pair.apply(crank(boss, crankThrow(wheelset, model)).extruded(Axis.Y, back, face)));
        }
        model.scenery(sizes -> axleboxes(wheelset, sizes, Math.max(bore, 0.1 * radius)));
    }

    private static Solid spokes(Modeller model, double boss, double rim, double tyre, double thickness) {
        int count = (int) model.size(SPOKES, () -> 2 * Math.max(4, Math.round(0.85 * rim / tyre)));
        if (count == 1) {
            return Contour.ring(2 * rim, 2 * boss).extruded(Axis.Y, -thickness, thickness);
        }
        double side = model.size(SPOKE_WIDTH, () -> Math.min(0.65 * tyre, 4 * boss / count)) / 2;
        if (side >= boss) {
            throw new ImpossibleShape("a spoke is wider than the boss");
        }
        double from = Math.sqrt(boss * boss - side * side);
        double to = Math.sqrt(rim * rim - side * side);
        return Contour.curved(
                        from,
                        -side,
                        0,
                        to,
                        -side,
                        2 * Math.asin(side / rim),
                        to,
                        side,
                        0,
                        from,
                        side,
                        -2 * Math.asin(side / boss))
                .extruded(Axis.Y, -thickness, thickness)
                .repeated(count, Placement.turn(Axis.Y, 2 * Math.PI / count));
    }

    private static boolean hasOutsideCranks(Subject wheelset) {
        return !RodPlanes.pins(wheelset).isEmpty()
                || !RodPlanes.driving(wheelset).isEmpty()
                || !Rods.coupling(wheelset).isEmpty();
    }

    /** Makes the web from the boss to the pin. */
    private static Contour crank(double boss, double length) {
        double foot = 0.9;
        double eye = 0.62 * boss;
        double reach = Math.max(length, boss);
        return Contour.curved(
                boss * Math.cos(foot),
                -boss * Math.sin(foot),
                0,
                reach,
                -eye,
                Math.PI,
                reach,
                eye,
                0,
                boss * Math.cos(foot),
                boss * Math.sin(foot),
                -2 * foot);
    }

    private static Solid axleboxes(Subject wheelset, Sizes sizes, double axle) {
        double plane = springPlane(wheelset, sizes);
        return Contour.rectangle(-1.7 * axle, -1.6 * axle, 1.7 * axle, Math.max(1.6 * axle, frameUnderside(wheelset)))
                .minus(List.of(Contour.circle(2.7 * axle)))
                .extruded(Axis.Y, plane - 0.5 * axle, plane + 0.5 * axle)
                .paired();
    }

    static void placeInWheelset(Subject part, Position position) {
        part.enclosing(LocomotivePackage.Literals.WHEELSET).ifPresent(wheelset -> {
            position.within(wheelset);
            position.at(0, 0, 0);
        });
    }

    /** Makes a sector of a ring opposite each crank. Its mass is the one worked out, and its thickness follows from that. */
    static void balance(Subject balance, Modeller model) {
        double mass = balance.number(BALANCE_MASS);
        double radius = balance.number(RADIUS);
        if (mass == 0) {
            return;
        }
        double spread = 0.62;
        double middle = radius * spread / Math.sin(spread);
        Contour sector = Contour.curved(
                        -0.82 * Math.cos(spread),
                        0.82 * Math.sin(spread),
                        0,
                        -1.15 * Math.cos(spread),
                        1.15 * Math.sin(spread),
                        2 * spread,
                        -1.15 * Math.cos(spread),
                        -1.15 * Math.sin(spread),
                        0,
                        -0.82 * Math.cos(spread),
                        -0.82 * Math.sin(spread),
                        -2 * spread)
                .scaled(middle);
        Modeller known = model.weighing(
                2 * mass, bothSides(sector.extruded(Axis.Y, 0, radius)).centroid());
        double half = mass / known.size(MATERIAL_DENSITY, () -> 7700) / sector.area() / 2;
        Sizes layout = model.layout();
        double plane = layout.offerer(Offers.WHEEL_PLANE).isPresent()
                ? layout.offered(Offers.WHEEL_PLANE)
                : balance.number(WHEEL_SPACING) / 2;
        known.add("weight", bothSides(sector.extruded(Axis.Y, plane - half, plane + half)));
    }
}
