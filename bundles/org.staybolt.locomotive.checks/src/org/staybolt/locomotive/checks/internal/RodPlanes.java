package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.JOURNAL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WHEEL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.ROD_PLANE;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.DRIVING_END;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.LEVER;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.OFFSET;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.COUPLING_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.CRANK_FACE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.CRANK_FACE_SPACING;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.FACE_TOLERANCE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.TYRE_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_PLANE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;

/**
 * Works out where a wheelset's wheels, cranks and rods lie across the engine, and the forces that act in each plane. A plane is a distance
 * from the engine's middle. The checks of the pins and the axle read these figures, and so do the solids. No plane rests on a load.
 */
final class RodPlanes {
    private static final FigureName COUPLING_FORCE = FigureName.of("P_c");
    private static final FigureName COUPLING_ROD_WIDTH = FigureName.of("w_c");
    private static final FigureName DRIVING_FORCE = FigureName.of("P_o");
    private static final FigureName DRIVING_ROD_LEVER = FigureName.of("e_o");
    static final FigureName DRIVING_ROD_PLANE = FigureName.of("y_o");
    private static final FigureName ENGINE_GAUGE = FigureName.of("engine.gauge");
    private static final FigureName ENGINE_WHEEL_SPACING = FigureName.of("engine.wheelSpacing");
    private static final FigureName FORCE_AHEAD = FigureName.of("P_f");
    private static final FigureName FORCE_BEHIND = FigureName.of("P_r");
    private static final FigureName LONGEST_PIN_LEVER = FigureName.of("e_p");
    static final FigureName WHEEL_MIDDLE = FigureName.of("y_w");
    static final FigureName WHEEL_PLANE_BY_GAUGE = FigureName.of("y_g");

    private static final Source OWN = THEORY.at("Staybolt's own proportions of a wheel and its crank");

    private RodPlanes() {}

    static void define(Sheet sheet) {
        sheet.uses(RodPlanes.class);
        sheet.plays(Role.CRANKED);
        sheet.plays(Role.OUTSIDE_DRIVE, wheelset -> !driving(wheelset).isEmpty());
        sheet.link("axle", RodPlanes::axle, Role.AXLE);
        wheel(sheet);
        forces(sheet);
        planes(sheet);
    }

    /** Returns the wheelset's axle, if that says where the wheels are. */
    static Optional<Subject> axle(Subject wheelset) {
        return Engines.playing(wheelset, Role.AXLE).stream()
                .filter(axle ->
                        axle.defines(JOURNAL_SPACING) && axle.defines(WHEEL_SPACING) && axle.canWorkOut(WHEEL_SPACING))
                .findFirst();
    }

    static boolean hasOutsideJournals(Subject wheelset) {
        return axle(wheelset)
                .filter(axle -> axle.number(JOURNAL_SPACING) > axle.number(WHEEL_SPACING))
                .isPresent();
    }

    static boolean hasCrankAxle(Subject wheelset) {
        return Engines.playing(wheelset, Role.AXLE).stream().anyMatch(axle -> axle.plays(Role.CRANK));
    }

    /** Returns the wheelset's overhung pins. */
    static List<Subject> pins(Subject wheelset) {
        return Engines.playing(wheelset, Role.CRANK).stream()
                .filter(pin -> !pin.plays(Role.AXLE))
                .toList();
    }

    /** Returns those of the wheelset's pins that know their lever, and have a figure of this name. */
    static List<Subject> pinsWith(Subject wheelset, FigureName figure) {
        return pins(wheelset).stream()
                .filter(pin -> pin.defines(LEVER) && pin.has(figure))
                .toList();
    }

    /** Tells whether a connecting rod lies between the wheels or the journals. If its plane is not known, a crank axle says so. */
    static boolean isInside(Subject rod, Subject wheelset) {
        if (!isPlaced(rod) || !wheelset.has(WHEEL_PLANE)) {
            return hasCrankAxle(wheelset);
        }
        return rod.number(ROD_PLANE)
                < Math.max(
                        wheelset.number(WHEEL_PLANE),
                        axle(wheelset)
                                .map(axle -> axle.number(JOURNAL_SPACING) / 2)
                                .orElse(0.0));
    }

    static List<Subject> inside(Subject wheelset) {
        return Rods.connecting(wheelset).stream()
                .filter(rod -> isInside(rod, wheelset))
                .toList();
    }

    /** Returns the wheelset's connecting rods outside the wheels. */
    static List<Subject> driving(Subject wheelset) {
        return Rods.connecting(wheelset).stream()
                .filter(rod -> !isInside(rod, wheelset))
                .toList();
    }

    private static boolean isPlaced(Subject rod) {
        return rod.isA(LocomotivePackage.Literals.CONNECTING_ROD) && rod.has(ROD_PLANE);
    }

    private static List<Subject> placed(List<Subject> rods) {
        return rods.stream().filter(RodPlanes::isPlaced).toList();
    }

    private static void wheel(Sheet sheet) {
        sheet.step("Width of a tyre", LENGTH)
                .sharedAs("tyreBreadth")
                .from(OWN)
                .when(wheelset -> wheelset.has(TYRE_WIDTH), "b_t = tyreWidth")
                .when(wheelset -> wheelset.has(ENGINE_GAUGE), "b_t = 0.095 * engine.gauge")
                .is("b_t = 0.18 * y_w");
        sheet.step("Plane of a wheel, by the gauge", LENGTH)
                .from(OWN)
                .onlyWhen(wheelset -> wheelset.has(ENGINE_GAUGE))
                .is("y_g = engine.gauge / 2 + " + WheelsetSolids.MIDDLE + " * b_t");
        sheet.step("Plane of a wheel", LENGTH)
                .sharedAs("wheelPlane")
                .when(wheelset -> wheelset.has(ENGINE_WHEEL_SPACING), "y_w = engine.wheelSpacing / 2")
                .when(wheelset -> wheelset.has(WHEEL_PLANE_BY_GAUGE), "y_w = y_g")
                .is("y_w = axle.wheelSpacing / 2");
        Predicate<Subject> measured = wheelset -> wheelset.has(CRANK_FACE_SPACING);
        sheet.step("Plane of a crank's face", LENGTH)
                .sharedAs("crankFace")
                .from(OWN)
                .when(measured, "y_f = crankFaceSpacing / 2")
                .when(
                        RodPlanes::hasOutsideJournals,
                        "y_f = (axle.journalSpacing + axle.journalLength + axle.journalDiameter) / 2")
                .is("y_f = y_w + " + WheelsetSolids.FACE + " * b_t");
        sheet.step("How far the true face may lie from that plane", LENGTH)
                .sharedAs("faceTolerance")
                .from(OWN)
                .when(measured, "Δy = 0.002 * y_f")
                .is("Δy = 0.3 * b_t");
    }

    private static void forces(Sheet sheet) {
        sheet.step("Force of the connecting rod outside a wheel", FORCE)
                .sharedAs("drivingForce")
                .over(Role.ROD)
                .largest("P_o = largestForce", RodPlanes::driving);
        sheet.step("Force of a connecting rod between the wheels", FORCE)
                .sharedAs("insideForce")
                .over(Role.ROD)
                .largest("P_i = largestForce", RodPlanes::inside);
        sheet.step("Force of the coupling rod ahead", FORCE)
                .over(Role.ROD)
                .largest("P_f = largestForce", wheelset -> coupling(wheelset, true));
        sheet.step("Force of the coupling rod behind", FORCE)
                .over(Role.ROD)
                .largest("P_r = largestForce", wheelset -> coupling(wheelset, false));
        sheet.step("Force of the coupling rods on a pin", FORCE)
                .sharedAs("couplingForce")
                .when(wheelset -> !wheelset.has(FORCE_AHEAD), "P_c = P_r")
                .when(wheelset -> !wheelset.has(FORCE_BEHIND), "P_c = P_f")
                .when(Rods::isMain, "P_c = P_f + P_r")
                .is("P_c = max(P_f, P_r)");
        sheet.value("pinForce", "Largest force of the rods on its crank pin", FORCE)
                .onDemand()
                .when(wheelset -> wheelset.has(DRIVING_FORCE), "P = P_o")
                .when(wheelset -> wheelset.has(COUPLING_FORCE), "P = P_c")
                .is("P = P_i");
    }

    private static List<Subject> coupling(Subject wheelset, boolean ahead) {
        return Rods.coupling(wheelset).stream()
                .filter(rod -> ahead == Rods.ends(rod).stream().anyMatch(end -> Rods.distance(wheelset, end) < 0))
                .toList();
    }

    private static void planes(Sheet sheet) {
        sheet.step("Plane of the connecting rod between the wheels", LENGTH)
                .over(LocomotivePackage.Literals.CONNECTING_ROD)
                .smallest("y_i = rodPlane", wheelset -> placed(inside(wheelset)));
        sheet.step("Distance between the inside rods", LENGTH)
                .sharedAs("insideSpacing")
                .is("a_i = 2 * y_i");
        sheet.step("Plane of the connecting rod outside a wheel", LENGTH)
                .over(LocomotivePackage.Literals.CONNECTING_ROD)
                .largest("y_o = rodPlane", wheelset -> placed(driving(wheelset)));
        sheet.step("Distance from the crank's face to the connecting rod", LENGTH)
                .sharedAs("drivingLever")
                .is("e_o = y_o - y_f");
        sheet.step("Width of the coupling rods", LENGTH)
                .sharedAs("couplingWidth")
                .over(LocomotivePackage.Literals.COUPLING_ROD)
                .largest("w_c = rodWidth", Rods::coupling);
        sheet.step("Least distance from the crank's face to the coupling rods", LENGTH)
                .sharedAs("couplingLever")
                .solved(
                        "e_c",
                        "next to the crank, or outside the connecting rod if that leaves no room",
                        RodPlanes::couplingLever);
        sheet.step("Longest lever of its crank pins", LENGTH)
                .over(Role.CRANK)
                .largest("e_p = lever", wheelset -> pinsWith(wheelset, LEVER));
        Predicate<Subject> driving = wheelset -> !driving(wheelset).isEmpty();
        sheet.step("Distance between the rods outside the wheels", LENGTH)
                .sharedAs("rodSpacing")
                .when(
                        driving.and(wheelset -> wheelset.has(LONGEST_PIN_LEVER) && wheelset.has(DRIVING_ROD_LEVER)),
                        "a = 2 * max(y_o, y_f - Δy + e_p)")
                .when(driving, "a = 2 * y_o")
                .onlyWhen(wheelset -> wheelset.has(COUPLING_ROD_WIDTH))
                .when(wheelset -> wheelset.has(LONGEST_PIN_LEVER), "a = 2 * (y_f + e_p)")
                .is("a = 2 * (y_f + e_c)");
    }

    private static double couplingLever(Subject wheelset) {
        double half = wheelset.number(COUPLING_WIDTH) / 2;
        double lever = half;
        for (Subject main : Engines.inSameEngine(wheelset, LocomotivePackage.Literals.WHEELSET)) {
            for (Subject pin : main.has(COUPLING_WIDTH) ? pinsWith(main, DRIVING_END) : List.<Subject>of()) {
                if (!hasRoom(main, pin)) {
                    double step = main.has(CRANK_FACE) && wheelset.has(CRANK_FACE)
                            ? main.number(CRANK_FACE) - wheelset.number(CRANK_FACE)
                            : 0;
                    lever = Math.max(lever, step + pin.number(DRIVING_END) + half);
                }
            }
        }
        return lever;
    }

    /** Tells whether the coupling rods fit between the crank and the connecting rod. */
    private static boolean hasRoom(Subject main, Subject pin) {
        double room = pin.number(OFFSET)
                + (pin.isTyped(OFFSET) || !main.has(FACE_TOLERANCE) ? 0 : main.number(FACE_TOLERANCE));
        return room >= main.number(COUPLING_WIDTH) || Rods.isNear(room, main.number(COUPLING_WIDTH));
    }
}
