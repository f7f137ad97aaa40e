package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNALS_OUTSIDE;
import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNAL_LENGTH;
import static org.staybolt.shafts.checks.internal.names.CommonNames.HUB_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CommonNames.JOURNAL_SPACING;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.CRANK_OFFSET;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.CRANK_RADIUS;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.PIN_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.PIN_LENGTH;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.WEB_THICKNESS;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.WEB_WIDTH;
import static org.staybolt.shafts.checks.internal.names.CrankPinNames.OFFSET;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Position;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.AxleNames;
import org.staybolt.shafts.checks.internal.names.CommonNames;
import org.staybolt.shafts.checks.internal.names.CrankAxleNames;
import org.staybolt.shafts.checks.internal.names.CrankPinNames;
import org.staybolt.shafts.checks.internal.names.JournalNames;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;

/** Makes the solids of axles, journals and crank pins. They lie across the engine, with the origin at the middle of the axle. */
final class AxleSolids {

    /** A wheel's seat reaches this share of its diameter to each side of the wheel's middle. The proportion is Staybolt's own. */
    private static final double SEAT = 0.45;

    private AxleSolids() {}

    static void place(Subject part, Position position) {
        position.offerer(Offers.WHEEL_PLANE).ifPresent(wheelset -> {
            position.within(wheelset);
            position.at(0, 0, 0);
        });
    }

    /** Places an axle, and declares the figures that its wheelset takes from it. */
    static void offers(Sheet sheet) {
        sheet.place(AxleSolids::place);
        sheet.plays(Role.AXLE_LAYOUT);
        sheet.offer(Offers.SEAT_DIAMETER, (axle, sizes) -> seat(axle));
        sheet.offer(Offers.JOURNAL_PLANE, AxleSolids::journalPlane);
    }

    private static boolean isOutside(Subject axle) {
        return axle.isA(ShaftsPackage.Literals.AXLE) && axle.is(JOURNALS_OUTSIDE);
    }

    private static double seat(Subject axle) {
        return axle.number(
                axle.has(HUB_DIAMETER)
                        ? HUB_DIAMETER
                        : axle.isA(ShaftsPackage.Literals.AXLE) ? AxleNames.DIAMETER : CrankAxleNames.JOURNAL_DIAMETER);
    }

    private static double journalPlane(Subject axle, Sizes sizes) {
        double offset = axle.number(CommonNames.WHEEL_OFFSET) * (isOutside(axle) ? 1 : -1);
        return sizes.size(
                        JOURNAL_SPACING,
                        () -> 2
                                * (offset
                                        + (sizes.offerer(Offers.WHEEL_PLANE).isPresent()
                                                ? sizes.offered(Offers.WHEEL_PLANE)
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
        double body = axle.number(AxleNames.DIAMETER);
        double journal = axle.number(AxleNames.JOURNAL_DIAMETER);
        double half = axle.number(JOURNAL_LENGTH) / 2;
        double seat = seat(axle);
        double wheel = plane + axle.number(AxleNames.WHEEL_OFFSET) * (isOutside(axle) ? -1 : 1);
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
        return 2 * (journalPlane(axle, sizes) - axle.number(CRANK_OFFSET));
    }

    /** The right crank leads the left by a quarter turn. */
    static void crankAxle(Subject axle, Modeller model) {
        double pin = axle.number(PIN_DIAMETER);
        double radius = axle.number(CRANK_RADIUS);
        double crank = crankSpacing(axle, model) / 2;
        double inner = model.size(PIN_LENGTH, () -> 0.6 * pin) / 2;
        double outer = inner + model.size(WEB_THICKNESS, () -> 0.6 * pin);
        double web = model.size(WEB_WIDTH, () -> 1.4 * pin) / 2;
        double wheel = journalPlane(axle, model) + axle.number(CrankAxleNames.WHEEL_OFFSET);
        double angle = model.offerer(Offers.CRANK_ANGLE).isPresent() ? model.offered(Offers.CRANK_ANGLE) : 0;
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
                                axle.number(CrankAxleNames.JOURNAL_DIAMETER),
                                wheel - SEAT * seat(axle),
                                seat(axle),
                                wheel + SEAT * seat(axle))
                        .paired());
        if (crank > outer) {
            model.add("middle", turned(outer - crank, axle.number(CrankAxleNames.DIAMETER), crank - outer));
        }
    }

    /** A journal beside an axle is a piece of that axle, and is only marked. */
    static void journal(Subject journal, Modeller model) {
        double diameter = journal.number(JournalNames.DIAMETER);
        double half = journal.number(JournalNames.LENGTH) / 2;
        Optional<Subject> wheelset = model.offerer(Offers.WHEEL_PLANE);
        if (wheelset.isEmpty()) {
            model.add("journal", Contour.circle(diameter).extruded(Axis.X, 0, 2 * half));
            return;
        }
        double plane = model.layout().offered(Offers.SPRING_PLANE);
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
        double offset = pin.number(OFFSET);
        double half = pin.number(CrankPinNames.LENGTH) / 2;
        boolean inWheelset = model.offerer(Offers.WHEEL_PLANE).isPresent();
        double face = inWheelset ? model.layout().offered(Offers.CRANK_PIN_ROOT) : -offset - half;
        Solid one = turned(
                face,
                pin.number(pin.has(CrankPinNames.SEAT_DIAMETER) ? CrankPinNames.SEAT_DIAMETER : CrankPinNames.DIAMETER),
                face + offset,
                pin.number(CrankPinNames.DIAMETER),
                face + offset + 2 * half);
        model.add("pin", inWheelset ? onCranks(one, model.layout()) : one);
    }

    private static Solid onCranks(Solid right, Sizes sizes) {
        Solid thrown =
                right.moved(sizes.offered(Offers.CRANK_THROW), 0, 0).turned(Axis.Y, -sizes.offered(Offers.CRANK_ANGLE));
        return Solid.of(thrown.mirrored(), thrown.turned(Axis.Y, -Math.PI / 2));
    }
}
