package org.staybolt.shafts.checks.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;

/** Makes the solids of axles, journals and crank pins. They lie across the engine, with the origin at the middle of the axle. */
final class AxleSolids {
    private static final String WHEEL_PLANE = "wheelPlane";

    /** A wheel's seat reaches this share of its diameter to each side of the wheel's middle. The proportion is Staybolt's own. */
    private static final double SEAT = 0.45;

    private AxleSolids() {}

    static void place(Subject part, Position position) {
        position.offerer(WHEEL_PLANE).ifPresent(wheelset -> {
            position.within(wheelset);
            position.at(0, 0, 0);
        });
    }

    /** Places an axle, and declares the figures that its wheelset takes from it. */
    static void offers(Sheet sheet) {
        sheet.place(AxleSolids::place);
        sheet.offer("seatDiameter", (axle, sizes) -> seat(axle));
        sheet.offer("journalPlane", AxleSolids::journalPlane);
    }

    private static boolean isOutside(Subject axle) {
        return axle.isA(ShaftsPackage.Literals.AXLE) && axle.is("journals", "outside");
    }

    private static double seat(Subject axle) {
        return axle.number(
                axle.has("hubDiameter")
                        ? "hubDiameter"
                        : axle.isA(ShaftsPackage.Literals.AXLE) ? "diameter" : "journalDiameter");
    }

    private static double journalPlane(Subject axle, Sizes sizes) {
        double offset = axle.number("wheelOffset") * (isOutside(axle) ? 1 : -1);
        return sizes.size(
                        "journalSpacing",
                        () -> 2
                                * (offset
                                        + (sizes.offerer(WHEEL_PLANE).isPresent()
                                                ? sizes.offered(WHEEL_PLANE)
                                                : 3 * Math.abs(offset) + 2 * seat(axle))))
                / 2;
    }

    /** Makes a turned bar along y. Each step is a diameter and the place up to which it runs; one that would run backward is left out. */
    private static Solid turned(double from, double... steps) {
        DoubleStream.Builder corners = DoubleStream.builder().add(from).add(0);
        double at = from;
        for (int i = 0; i < steps.length; i += 2) {
            if (steps[i + 1] > at) {
                corners.add(at).add(steps[i] / 2).add(steps[i + 1]).add(steps[i] / 2);
                at = steps[i + 1];
            }
        }
        return Contour.polygon(corners.add(at).add(0).build().toArray())
                .revolved()
                .turned(Axis.Z, Math.PI / 2);
    }

    static void axle(Subject axle, Modeller model) {
        double plane = journalPlane(axle, model);
        double body = axle.number("diameter");
        double journal = axle.number("journalDiameter");
        double half = axle.number("journalLength") / 2;
        double seat = seat(axle);
        double wheel = plane + axle.number("wheelOffset") * (isOutside(axle) ? -1 : 1);
        double[] outward = isOutside(axle)
                ? new double[] {body, wheel - SEAT * seat, seat, plane - half, journal, plane + half}
                : new double[] {body, plane - half, journal, plane + half, seat, wheel + SEAT * seat};
        model.add(
                "axle",
                turned(
                        -outward[5],
                        outward[4],
                        -outward[3],
                        outward[2],
                        -outward[1],
                        body,
                        outward[1],
                        outward[2],
                        outward[3],
                        outward[4],
                        outward[5]));
    }

    static double crankSpacing(Subject axle, Sizes sizes) {
        return 2 * (journalPlane(axle, sizes) - axle.number("crankOffset"));
    }

    /** The right crank leads the left by a quarter turn. */
    static void crankAxle(Subject axle, Modeller model) {
        double pin = axle.number("pinDiameter");
        double radius = axle.number("crankRadius");
        double crank = crankSpacing(axle, model) / 2;
        double inner = model.size("pinLength", () -> 0.6 * pin) / 2;
        double outer = inner + model.size("webThickness", () -> 0.6 * pin);
        double web = model.size("webWidth", () -> 1.4 * pin) / 2;
        double wheel = journalPlane(axle, model) + axle.number("wheelOffset");
        double angle = model.offerer("crankAngle").isPresent() ? model.offered("crankAngle") : 0;
        List<Placement> cranks = List.of(
                Placement.turn(Axis.Y, -angle).then(Placement.at(0, -crank, 0)),
                Placement.turn(Axis.Y, -angle - Math.PI / 2).then(Placement.at(0, crank, 0)));
        model.add(
                "web",
                Contour.curved(0, -web, 0, radius, -web, Math.PI, radius, web, 0, 0, web, Math.PI)
                        .extruded(Axis.Y, inner, outer)
                        .paired()
                        .repeated(cranks));
        model.add("pin", turned(-inner, pin, inner).moved(radius, 0, 0).repeated(cranks));
        model.add(
                "end",
                turned(
                                crank + outer,
                                axle.number("journalDiameter"),
                                wheel - SEAT * seat(axle),
                                seat(axle),
                                wheel + SEAT * seat(axle))
                        .paired());
        if (crank > outer) {
            model.add("middle", turned(outer - crank, axle.number("diameter"), crank - outer));
        }
    }

    /** A journal beside an axle is a piece of that axle, and is only marked. */
    static void journal(Subject journal, Modeller model) {
        double diameter = journal.number("diameter");
        double half = journal.number("length") / 2;
        Optional<Subject> wheelset = model.offerer(WHEEL_PLANE);
        if (wheelset.isEmpty()) {
            model.add("journal", Contour.circle(diameter).extruded(Axis.X, 0, 2 * half));
            return;
        }
        double plane = model.layout().offered("springPlane");
        if (wheelset.get().inside(ModelPackage.Literals.PART).stream().anyMatch(part -> part.plays(Role.AXLE))) {
            model.mark(sizes -> Contour.ring(1.3 * diameter, diameter)
                    .extruded(Axis.Y, plane - half, plane + half)
                    .paired());
        } else {
            model.add("journal", turned(plane - half, diameter, plane + half).paired());
        }
    }

    /** A crank pin in a wheelset stands for the pins of both wheels. */
    static void crankPin(Subject pin, Modeller model) {
        double offset = pin.number("offset");
        double half = pin.number("length") / 2;
        boolean inWheelset = model.offerer(WHEEL_PLANE).isPresent();
        double face = inWheelset ? model.layout().offered("crankFace") : -offset - half;
        Solid one = turned(
                face,
                pin.number(pin.has("seatDiameter") ? "seatDiameter" : "diameter"),
                face + offset,
                pin.number("diameter"),
                face + offset + 2 * half);
        model.add("pin", inWheelset ? onCranks(one, model.layout()) : one);
    }

    private static Solid onCranks(Solid right, Sizes sizes) {
        Solid thrown = right.moved(sizes.offered("crankThrow"), 0, 0).turned(Axis.Y, -sizes.offered("crankAngle"));
        return Solid.of(thrown.mirrored(), thrown.turned(Axis.Y, -Math.PI / 2));
    }
}
