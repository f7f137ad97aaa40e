package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.RodPlanes.WHEEL_MIDDLE;
import static org.staybolt.locomotive.checks.internal.RodPlanes.WHEEL_PLANE_BY_GAUGE;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.JOURNAL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WHEEL_OFFSET;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WHEEL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.CRANK_FORCE;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.LEVER;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.OFFSET;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.CRANK_FACE_SPACING;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.PIN_FORCE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.SPRING_LOAD;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.CrankRoleNames;
import org.staybolt.locomotive.checks.internal.names.LocomotiveNames;
import org.staybolt.members.checks.tables.FrameLoads;

/** Declares the gaps of a wheelset in which a force reaches no part that is checked for it, or whose sizes contradict each other. */
final class WheelsetGaps {
    /** This is Staybolt's own allowance for two figures of the distance between the wheels, since a wheel has no exact middle. */
    private static final double SPACING = 0.04;

    /** This is the share of the doubt about a crank's face by which a bearing may reach behind it. */
    private static final double INTO_CRANK = 0.5;

    private WheelsetGaps() {}

    static void define(Sheet sheet) {
        sheet.gap(
                "axle",
                wheelset -> Engines.playing(wheelset, Role.AXLE).isEmpty(),
                "it has no axle in it, so its axle is not checked; add an Axle, or a CrankAxle for inside cylinders");
        sheet.fill("axle", WheelsetGaps::addAxle);
        standIns(sheet);
        sheet.gap(
                "spring",
                wheelset -> Engines.playing(wheelset, Role.SPRING).isEmpty(),
                "it has no spring in it, so its springs are not checked; add a LeafSpring or a CoilSpring");
        sheet.fill(
                "spring",
                wheelset -> Fills.add(wheelset, "springs", "LeafSpring").named("spring"));
        sheet.gapsOf("crank-pin", WheelsetGaps::rodsWithNoPin);
        sheet.fill(
                "crank-pin",
                wheelset -> RodPlanes.pins(wheelset).stream()
                        .filter(WheelsetGaps::namesRod)
                        .findFirst()
                        .<Fill>map(pin -> new Fill.Retype(pin, CrankRoleNames.ROD, ""))
                        .orElseGet(
                                () -> Fills.add(wheelset, "shafts", "CrankPin").named("crankPin")));
        sheet.gap(
                "rods",
                wheelset ->
                        (Engines.isDriven(wheelset) || !Rods.coupling(wheelset).isEmpty())
                                && !Rods.isReachedByRods(wheelset),
                "it is driven, but no rods lead from a cylinder to it; put a ConnectingRod into the main wheelset, and a CouplingRod into each of the others");
        sheet.fill(
                "rods",
                wheelset -> new Fill.Add(
                        wheelset,
                        Rods.reciprocating(wheelset).isEmpty()
                                ? LocomotivePackage.Literals.CONNECTING_ROD
                                : LocomotivePackage.Literals.COUPLING_ROD));
        sheet.gapOf("wheel-spacing", WheelsetGaps::whySpacingsDiffer);
        sheet.fill(
                "wheel-spacing",
                wheelset -> isOffGauge(wheelset)
                        ? new Fill.Ask(Engines.around(wheelset).orElseThrow(), LocomotiveNames.WHEEL_SPACING)
                        : new Fill.Ask(RodPlanes.axle(wheelset).orElseThrow(), WHEEL_OFFSET));
        sheet.step("Weight of its wheels, its axle and what is fixed to them", FORCE)
                .solved(
                        "U_p",
                        "from their solids, and the masses that are typed",
                        wheelset -> SprungWeight.GRAVITY
                                * wheelset.weigh(part -> part.plays(Role.SPRING) || part.plays(Role.ROD))
                                        .mass());
        sheet.gapBelow("unsprungWeight", "U_p", "the weight of its wheels, its axle and the masses in it");
    }

    private static Fill addAxle(Subject wheelset) {
        return Fills.add(wheelset, "shafts", RodPlanes.inside(wheelset).isEmpty() ? "Axle" : "CrankAxle")
                .named("axle");
    }

    /** Declares the gaps for what is checked in place of the true thing: a shaft for an axle, and an estimate for the face of a crank. */
    private static void standIns(Sheet sheet) {
        sheet.gapsOf("shaft", WheelsetGaps::whatAShaftLacks);
        sheet.fill("shaft", WheelsetGaps::addAxle);
        sheet.gap(
                "crank-face",
                wheelset -> !wheelset.has(CRANK_FACE_SPACING)
                        && GearClashes.pins(wheelset).stream()
                                .anyMatch(pin ->
                                        !pin.isTyped(OFFSET) && GearClashes.overlapOfCrank(pin, wheelset) > INTO_CRANK),
                "the connecting rod's bearing reaches into where such a wheel has its crank, so the pin's lever is not known; correct the engine's cylinderSpacing, or give the crankFaceSpacing");
        sheet.fill("crank-face", wheelset -> new Fill.Ask(wheelset, CRANK_FACE_SPACING));
    }

    /** A shaft knows nothing of its wheelset, and takes only the loads that are listed on it. */
    private static Map<String, String> whatAShaftLacks(Subject wheelset) {
        List<Subject> axles = Engines.playing(wheelset, Role.AXLE);
        Map<String, String> messages = new LinkedHashMap<>();
        if (axles.isEmpty() || !axles.stream().allMatch(axle -> axle.plays(Role.SHAFT))) {
            return messages;
        }
        String cause = axles.get(0).path() + " is a Shaft, so it is not checked for ";
        String cure = "; put an Axle or a CrankAxle in its place";
        messages.put("curve", cause + "the side force in a curve" + cure);
        if (Engines.isDriven(wheelset) || !Rods.turning(wheelset).isEmpty()) {
            messages.put("thrust", cause + "the thrust of the rods" + cure);
        }
        if (wheelset.canWorkOut(SPRING_LOAD)) {
            double due = 2 * wheelset.number(SPRING_LOAD);
            if (axles.stream().allMatch(shaft -> Cylinders.ALIKE * FrameLoads.listedOneWay(Stream.of(shaft)) < due)) {
                messages.put("load", cause + "the load of both springs, " + wheelset.words(due, FORCE) + cure);
            }
        }
        return messages;
    }

    private static boolean namesRod(Subject pin) {
        return pin.defines(LEVER) && pin.has(CrankRoleNames.ROD);
    }

    /** Staybolt's crank pin takes the forces of all the rods on it, unless it names a rod that is elsewhere. */
    private static boolean bears(Subject pin, List<Subject> rods, double force) {
        return pin.defines(LEVER)
                ? pin.part(CrankRoleNames.ROD).map(rods::contains).orElse(true)
                : pin.number(CRANK_FORCE) >= 0.99 * force;
    }

    private static Map<String, String> rodsWithNoPin(Subject wheelset) {
        List<Subject> driving = RodPlanes.driving(wheelset);
        List<Subject> rods = driving.isEmpty() ? Rods.coupling(wheelset) : driving;
        if (rods.isEmpty()
                || RodPlanes.pins(wheelset).stream().anyMatch(pin -> bears(pin, rods, wheelset.number(PIN_FORCE)))) {
            return Map.of();
        }
        String inside = !driving.isEmpty() && RodPlanes.hasCrankAxle(wheelset)
                ? ". If that rod lies between the wheels, correct the engine's cylinderSpacing, or give its cylinder's y"
                : "";
        return Engines.byPath(
                rods,
                rod -> "no crank pin in it is checked for the force of " + rod.path()
                        + "; add a CrankPin, and leave its force and its rod out" + inside);
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one / other - 1) > SPACING;
    }

    private static boolean isOffGauge(Subject wheelset) {
        return wheelset.has(WHEEL_PLANE_BY_GAUGE)
                && differ(wheelset.number(WHEEL_MIDDLE), wheelset.number(WHEEL_PLANE_BY_GAUGE));
    }

    private static Optional<String> whySpacingsDiffer(Subject wheelset) {
        if (isOffGauge(wheelset)) {
            return Optional.of(
                    "the engine's wheelSpacing does not put its wheels on the rails; for that gauge it is about "
                            + wheelset.words(2 * wheelset.number(WHEEL_PLANE_BY_GAUGE), LENGTH));
        }
        return RodPlanes.axle(wheelset)
                .filter(axle -> differ(axle.number(WHEEL_SPACING), 2 * wheelset.number(WHEEL_MIDDLE)))
                .map(axle -> "the journals, journalSpacing and wheelOffset of " + axle.path() + " put the wheels "
                        + wheelset.words(axle.number(WHEEL_SPACING), LENGTH)
                        + " apart, but the engine's are " + wheelset.words(2 * wheelset.number(WHEEL_MIDDLE), LENGTH)
                        + " apart; " + advice(axle, wheelset));
    }

    private static String advice(Subject axle, Subject wheelset) {
        double offset = wheelset.number(WHEEL_MIDDLE) - axle.number(JOURNAL_SPACING) / 2;
        return "with that journalSpacing, the journals lie " + (offset > 0 ? "inside" : "outside")
                + " the wheels, and the wheelOffset is " + wheelset.words(Math.abs(offset), LENGTH);
    }
}
