package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.Optional;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;

/** Refuses sizes within one wheelset that cannot be built together. Each refusal names both. */
final class GearClashes {
    /** This is Staybolt's own allowance for two sizes that were rounded when they were typed. */
    private static final double ROUNDED = 1.02;

    static final List<String> AXLE_DIAMETERS = List.of("journalDiameter", "diameter", "hubDiameter");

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
                        axle.defines("wheelOffset") && AXLE_DIAMETERS.stream().allMatch(axle::defines))
                .toList();
    }

    /** Returns the wheelset's overhung pins whose sizes are known. */
    static List<Subject> pins(Subject wheelset) {
        return RodPlanes.pins(wheelset).stream()
                .filter(pin -> pin.defines("lever"))
                .toList();
    }

    /**
     * Returns the rods whose eyes are made for this pin. The far end of a coupling rod may have another size than the one that is given.
     */
    static List<Subject> rodsOn(Subject pin, Subject wheelset) {
        List<Subject> driving = RodPlanes.driving(wheelset);
        return pin
                .part("rod")
                .map(List::of)
                .orElseGet(() -> driving.isEmpty() ? Rods.coupling(wheelset) : driving)
                .stream()
                .filter(rod -> rod.isA(LocomotivePackage.Literals.ROD)
                        && Rods.wheelsetOf(rod).equals(Optional.of(wheelset)))
                .toList();
    }

    /** Refuses a size that is more than the room for it. The cause is a sentence that the room's figure completes. */
    private static void requireAtMost(Subject part, String input, double room, String cause) {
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

    private static void requireRoomOnCrank(Subject part, String input, Subject wheelset) {
        double room = wheelset.has("crankRadius") ? roomOnCrank(wheelset, wheelset.number("crankRadius")) : 0;
        if (room > 0) {
            requireAtMost(part, input, room, "it reaches beyond the wheels of " + wheelset.path() + " if it is over");
        }
    }

    /** Returns the input that gives the diameter in the wheel's boss. */
    static String seatInput(Subject axle) {
        return axle.has("hubDiameter") ? "hubDiameter" : axle.plays(Role.CRANK) ? "journalDiameter" : "diameter";
    }

    private static void requireAxleFits(Subject axle, Subject wheelset) {
        AXLE_DIAMETERS.forEach(input -> requireAtMost(
                axle, input, wheelset.number("wheelDiameter"), "the wheelDiameter of " + wheelset.path() + " is only"));
        String seat = seatInput(axle);
        if (wheelset.has("bossDiameter") && wheelset.number("bossDiameter") <= axle.number(seat)) {
            throw wheelset.refusal(
                    "bossDiameter",
                    "it must be more than the wheel's seat, which is the " + seat + " of " + axle.path() + ", "
                            + axle.words(axle.number(seat), LENGTH));
        }
        if (axle.plays(Role.CRANK)) {
            requireRoomOnCrank(axle, "pinDiameter", wheelset);
            requireRoomOnCrank(axle, "webWidth", wheelset);
            RodPlanes.inside(wheelset).forEach(rod -> requireBigEndFits(axle, rod));
        }
    }

    private static void requireBigEndFits(Subject axle, Subject rod) {
        requireEyeFits(axle, "pinDiameter", rod);
        if (axle.has("pinLength")
                && rod.isA(LocomotivePackage.Literals.ROD)
                && rod.number("rodWidth") > ROUNDED * axle.number("pinLength")) {
            throw rod.refusal(
                    "",
                    "it is " + rod.words(rod.number("rodWidth"), LENGTH)
                            + " wide, and does not pass between the webs of " + axle.path() + ", whose pinLength is "
                            + rod.words(axle.number("pinLength"), LENGTH));
        }
    }

    private static void requireEyeFits(Subject pin, String input, Subject rod) {
        for (String eye : List.of("eyeBore", "eyeDiameter")) {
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
        rodsOn(pin, wheelset).forEach(rod -> requireEyeFits(pin, "diameter", rod));
        for (String input : List.of("diameter", "seatDiameter")) {
            requireRoomOnCrank(pin, input, wheelset);
            for (Subject axle : wheelset.has("crankRadius") ? axles(wheelset) : List.<Subject>of()) {
                double room = 2 * wheelset.number("crankRadius") - axle.number("journalDiameter");
                if (room > 0) {
                    requireAtMost(pin, input, room, "on its crank it runs into " + axle.path() + " if it is over");
                }
            }
        }
        if (overlapOfCrank(pin, wheelset) > 1) {
            throw pin.refusal(
                    "",
                    "with the cylinders " + pin.words(2 * wheelset.number("y_o"), LENGTH)
                            + " apart, its bearing runs into the crank of " + wheelset.path()
                            + "; look at its length, the engine's cylinderSpacing and the wheelset's crankFaceSpacing");
        }
    }

    /** Returns how far a main pin's bearing reaches behind the face of its crank, as a share of the doubt about that face. */
    static double overlapOfCrank(Subject pin, Subject wheelset) {
        return pin.has("drivingEnd") && wheelset.has("drivingLever")
                ? (pin.number("length") / 2 - wheelset.number("drivingLever")) / wheelset.number("faceTolerance")
                : 0;
    }

    private static void requireRimFits(Subject wheelset) {
        double inside = wheelset.number("wheelDiameter")
                - (wheelset.has("rimThickness") ? 2 * wheelset.number("rimThickness") : 0);
        requireAtMost(wheelset, "rimThickness", WheelsetSolids.radius(wheelset), "the wheel's radius is only");
        requireAtMost(wheelset, "bossDiameter", inside, "the inside of the rim measures only");
    }

    static void requireEyesFit(Subject rod) {
        if (rod.has("eyeDiameter")) {
            requireAtMost(rod, "eyeBore", rod.number("eyeDiameter"), "its eyeDiameter is only");
            requireAtMost(rod, "eyeDiameter", rod.number("length"), "its length is only");
        }
    }
}
