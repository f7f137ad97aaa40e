package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.RodPlanes.DRIVING_ROD_PLANE;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.HUB_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.JOURNAL_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.PIN_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.PIN_LENGTH;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WEB_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WHEEL_OFFSET;
import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.ROD_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.DRIVING_END;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.LEVER;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.SEAT_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.RodNames.EYE_BORE;
import static org.staybolt.locomotive.checks.internal.names.RodNames.EYE_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.BOSS_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.CRANK_RADIUS;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.DRIVING_LEVER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.FACE_TOLERANCE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.RIM_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_DIAMETER;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.Optional;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.AxleRoleNames;
import org.staybolt.locomotive.checks.internal.names.CrankRoleNames;
import org.staybolt.locomotive.checks.internal.names.RodNames;

/** Refuses sizes within one wheelset that cannot be built together. Each refusal names both. */
final class GearClashes {
    /** This is Staybolt's own allowance for two sizes that were rounded when they were typed. */
    private static final double ROUNDED = 1.02;

    static final List<NumberInput> AXLE_DIAMETERS = List.of(JOURNAL_DIAMETER, AxleRoleNames.DIAMETER, HUB_DIAMETER);

    private GearClashes() {}

    static void define(Sheet sheet) {
        Clashes.refuse(sheet, wheelset -> axles(wheelset).forEach(axle -> requireAxleFits(axle, wheelset)));
        Clashes.refuse(sheet, wheelset -> pins(wheelset).forEach(pin -> requirePinFits(pin, wheelset)));
        Clashes.refuse(sheet, GearClashes::requireRimFits);
    }

    /** Returns the wheelset's straight axles and crank axles, whose sizes are known. */
    static List<Subject> axles(Subject wheelset) {
        return Engines.playing(wheelset, Role.AXLE).stream()
                .filter(axle ->
                        axle.defines(WHEEL_OFFSET) && AXLE_DIAMETERS.stream().allMatch(axle::defines))
                .toList();
    }

    /** Returns the wheelset's overhung pins whose sizes are known. */
    static List<Subject> pins(Subject wheelset) {
        return RodPlanes.pins(wheelset).stream()
                .filter(pin -> pin.defines(LEVER))
                .toList();
    }

    /**
     * Returns the rods whose eyes are made for this pin. The far end of a coupling rod may have another size than the one that is given.
     */
    static List<Subject> rodsOn(Subject pin, Subject wheelset) {
        List<Subject> driving = RodPlanes.driving(wheelset);
        return pin
                .part(CrankRoleNames.ROD)
                .map(List::of)
                .orElseGet(() -> driving.isEmpty() ? Rods.coupling(wheelset) : driving)
                .stream()
                .filter(rod -> rod.isA(LocomotivePackage.Literals.ROD)
                        && Rods.wheelsetOf(rod).equals(Optional.of(wheelset)))
                .toList();
    }

    /** Refuses a size that is more than the room for it. The cause is a sentence that the room's figure completes. */
    private static void requireAtMost(Subject part, NumberInput input, double room, String cause) {
        if (Engines.hasFigure(part, input) && part.number(input) > room) {
            throw part.refusal(
                    input,
                    "it is " + part.words(part.number(input), LENGTH) + ", but " + cause + " "
                            + part.words(room, LENGTH));
        }
    }

    /** Returns the most that something on a crank can measure across before it sweeps below the rails. */
    private static double roomOnCrank(Subject wheelset, double crankRadius) {
        return 2 * (WheelsetSolids.radius(wheelset) - crankRadius);
    }

    private static void requireRoomOnCrank(Subject part, NumberInput input, Subject wheelset) {
        double room = wheelset.has(CRANK_RADIUS) ? roomOnCrank(wheelset, wheelset.number(CRANK_RADIUS)) : 0;
        if (room > 0) {
            requireAtMost(part, input, room, "it reaches beyond the wheels of " + wheelset.path() + " if it is over");
        }
    }

    /** Returns the input that gives the diameter in the wheel's boss. */
    static NumberInput seatInput(Subject axle) {
        return axle.has(HUB_DIAMETER)
                ? HUB_DIAMETER
                : axle.plays(Role.CRANK) ? JOURNAL_DIAMETER : AxleRoleNames.DIAMETER;
    }

    private static void requireAxleFits(Subject axle, Subject wheelset) {
        AXLE_DIAMETERS.forEach(input -> requireAtMost(
                axle, input, wheelset.number(WHEEL_DIAMETER), "the wheelDiameter of " + wheelset.path() + " is only"));
        NumberInput seat = seatInput(axle);
        if (wheelset.has(BOSS_DIAMETER) && wheelset.number(BOSS_DIAMETER) <= axle.number(seat)) {
            throw wheelset.refusal(
                    BOSS_DIAMETER,
                    "it must be more than the wheel's seat, which is the " + seat + " of " + axle.path() + ", "
                            + axle.words(axle.number(seat), LENGTH));
        }
        if (axle.plays(Role.CRANK)) {
            requireRoomOnCrank(axle, PIN_DIAMETER, wheelset);
            requireRoomOnCrank(axle, WEB_WIDTH, wheelset);
            RodPlanes.inside(wheelset).forEach(rod -> requireBigEndFits(axle, rod));
        }
    }

    private static void requireBigEndFits(Subject axle, Subject rod) {
        requireEyeFits(axle, PIN_DIAMETER, rod);
        if (axle.has(PIN_LENGTH)
                && rod.isA(LocomotivePackage.Literals.ROD)
                && rod.number(ROD_WIDTH) > ROUNDED * axle.number(PIN_LENGTH)) {
            throw rod.refusal("it is " + rod.words(rod.number(ROD_WIDTH), LENGTH)
                    + " wide, and does not pass between the webs of " + axle.path() + ", whose pinLength is "
                    + rod.words(axle.number(PIN_LENGTH), LENGTH));
        }
    }

    private static void requireEyeFits(Subject pin, NumberInput input, Subject rod) {
        for (NumberInput eye : List.of(EYE_BORE, EYE_DIAMETER)) {
            if (Engines.hasFigure(rod, eye) && pin.number(input) > ROUNDED * rod.number(eye)) {
                requireAtMost(
                        pin,
                        input,
                        rod.number(eye),
                        "the " + eye + " of " + rod.path() + ", which runs on it, is only");
            }
        }
    }

    private static void requirePinFits(Subject pin, Subject wheelset) {
        rodsOn(pin, wheelset).forEach(rod -> requireEyeFits(pin, CrankRoleNames.DIAMETER, rod));
        for (NumberInput input : List.of(CrankRoleNames.DIAMETER, SEAT_DIAMETER)) {
            requireRoomOnCrank(pin, input, wheelset);
            for (Subject axle : wheelset.has(CRANK_RADIUS) ? axles(wheelset) : List.<Subject>of()) {
                double room = 2 * wheelset.number(CRANK_RADIUS) - axle.number(JOURNAL_DIAMETER);
                if (room > 0) {
                    requireAtMost(pin, input, room, "on its crank it runs into " + axle.path() + " if it is over");
                }
            }
        }
        if (overlapOfCrank(pin, wheelset) > 1) {
            throw pin.refusal("with the cylinders " + pin.words(2 * wheelset.number(DRIVING_ROD_PLANE), LENGTH)
                    + " apart, its bearing runs into the crank of " + wheelset.path()
                    + "; look at its length, the engine's cylinderSpacing and the wheelset's crankFaceSpacing");
        }
    }

    /** Returns how far a main pin's bearing reaches behind the face of its crank, as a share of the doubt about that face. */
    static double overlapOfCrank(Subject pin, Subject wheelset) {
        return pin.has(DRIVING_END) && wheelset.has(DRIVING_LEVER)
                ? (pin.number(CrankRoleNames.LENGTH) / 2 - wheelset.number(DRIVING_LEVER))
                        / wheelset.number(FACE_TOLERANCE)
                : 0;
    }

    private static void requireRimFits(Subject wheelset) {
        double inside = wheelset.number(WHEEL_DIAMETER)
                - (wheelset.has(RIM_THICKNESS) ? 2 * wheelset.number(RIM_THICKNESS) : 0);
        requireAtMost(wheelset, RIM_THICKNESS, WheelsetSolids.radius(wheelset), "the wheel's radius is only");
        requireAtMost(wheelset, BOSS_DIAMETER, inside, "the inside of the rim measures only");
    }

    static void requireEyesFit(Subject rod) {
        if (rod.has(EYE_DIAMETER)) {
            requireAtMost(rod, EYE_BORE, rod.number(EYE_DIAMETER), "its eyeDiameter is only");
            requireAtMost(rod, EYE_DIAMETER, rod.number(RodNames.LENGTH), "its length is only");
        }
    }
}
