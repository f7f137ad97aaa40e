package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNALS_OUTSIDE;
import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNAL_LENGTH;
import static org.staybolt.shafts.checks.internal.names.CommonNames.CRANK_RADIUS;
import static org.staybolt.shafts.checks.internal.names.CommonNames.HUB_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CommonNames.JOURNAL_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CommonNames.LOAD;
import static org.staybolt.shafts.checks.internal.names.CommonNames.WHEEL_OFFSET;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.CRANK_OFFSET;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.PIN_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.PIN_FORCE;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.WEB_THICKNESS;
import static org.staybolt.shafts.checks.internal.names.CrankAxleNames.WEB_WIDTH;
import static org.staybolt.shafts.checks.internal.names.CrankPinNames.OFFSET;
import static org.staybolt.shafts.checks.internal.names.CrankPinNames.SEAT_DIAMETER;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.checks.internal.names.CommonNames;
import org.staybolt.shafts.checks.internal.names.CrankPinNames;
import org.staybolt.shafts.checks.internal.names.JournalNames;

/**
 * Draws journals and axles with their loads. An axle is drawn from one end to a break, since the gauge is no input.
 */
final class AxleSketches {
    private AxleSketches() {}

    private static void round(Pen pen, double from, double to, double y, double diameter) {
        pen.rectangle(Ink.BODY, from, y - diameter / 2, to, y + diameter / 2);
    }

    static void journal(Subject journal, Pen pen) {
        overhung(journal, pen, 0, JournalNames.LOAD);
    }

    private static void overhung(Subject pin, Pen pen, double from, FigureName load) {
        double diameter = pin.number(CommonNames.DIAMETER);
        double to = from + pin.number(CommonNames.LENGTH);
        pen.rectangle(Ink.SCENERY, -0.8 * diameter, -0.8 * diameter, 0, 0.8 * diameter);
        round(pen, from, to, 0, diameter);
        pen.line(Ink.CENTRE, -0.9 * diameter, 0, to + 0.1 * diameter, 0);
        pen.dimension(from, -diameter / 2, to, -diameter / 2, -1, "length");
        pen.dimension(to, -diameter / 2, to, diameter / 2, -1, "diameter");
        pen.arrow((from + to) / 2, diameter / 2, Side.ABOVE, "", pin.number(load), FORCE);
    }

    /** The face of the crank is at x = 0. */
    static void crankPin(Subject pin, Pen pen) {
        double offset = pin.number(OFFSET);
        double seat = pin.number(pin.has(SEAT_DIAMETER) ? SEAT_DIAMETER : CrankPinNames.DIAMETER);
        if (offset > 0) {
            round(pen, 0, offset, 0, seat);
            pen.dimension(
                    0,
                    -pin.number(CrankPinNames.DIAMETER) / 2,
                    offset,
                    -pin.number(CrankPinNames.DIAMETER) / 2,
                    -1,
                    "offset");
        }
        overhung(pin, pen, offset, CrankPinNames.FORCE);
    }

    /** The wheel's centre is at x = 0. */
    static void axle(Subject axle, Pen pen) {
        double body = axle.number(CommonNames.DIAMETER);
        double hub = axle.has(HUB_DIAMETER) ? axle.number(HUB_DIAMETER) : body;
        double journal = axle.number(JOURNAL_DIAMETER);
        double half = axle.number(JOURNAL_LENGTH) / 2;
        boolean outside = axle.is(JOURNALS_OUTSIDE);
        double centre = (outside ? -1 : 1) * axle.number(WHEEL_OFFSET);
        double inner = outside ? 0.6 * body : centre + half;
        double end = inner + 2.5 * body;
        round(pen, outside ? centre + half : -0.4 * body, outside ? inner : centre - half, 0, hub);
        round(pen, centre - half, centre + half, 0, journal);
        pen.polygon(
                Ink.BODY,
                inner,
                -hub / 2,
                inner + 1.5 * body,
                -body / 2,
                end,
                -body / 2,
                end - 0.1 * body,
                -0.15 * body,
                end + 0.1 * body,
                0.15 * body,
                end,
                body / 2,
                inner + 1.5 * body,
                body / 2,
                inner,
                hub / 2);
        wheel(pen, hub, axle.number(LOAD));
        pen.line(Ink.CENTRE, Math.min(centre - half, -0.4 * body) - 0.1 * body, 0, end, 0);
        pen.arrow(centre, journal / 2, Side.ABOVE, "", axle.number(LOAD), FORCE);
        pen.dimension(Math.min(0, centre), 1.1 * hub, Math.max(0, centre), 1.1 * hub, 2, "offset");
        pen.dimension(end, -body / 2, end, body / 2, -1, "⌀");
        if (outside) {
            pen.dimension(centre - half, -journal / 2, centre - half, journal / 2, 1, "⌀");
        } else {
            pen.label(centre + half, -body / 2, Side.BELOW, "journal ⌀", journal, LENGTH);
        }
    }

    private static void wheel(Pen pen, double hub, double load) {
        pen.rectangle(Ink.SCENERY, -0.3 * hub, hub / 2, 0.3 * hub, 1.1 * hub);
        pen.rectangle(Ink.SCENERY, -0.3 * hub, -hub / 2, 0.3 * hub, -1.1 * hub);
        pen.arrow(0, -1.1 * hub, Side.BELOW, "", load, FORCE);
    }

    static void crankAxle(Subject axle, Pen pen) {
        double body = axle.number(CommonNames.DIAMETER);
        double pin = axle.number(PIN_DIAMETER);
        double journal = axle.number(JOURNAL_DIAMETER);
        double radius = axle.number(CRANK_RADIUS);
        double bearing = axle.number(WHEEL_OFFSET);
        double crank = bearing + axle.number(CRANK_OFFSET);
        double gap = 0.24 * axle.number(CRANK_OFFSET);
        Ink web = axle.has(WEB_THICKNESS) && axle.has(WEB_WIDTH) ? Ink.BODY : Ink.SCENERY;
        double end = crank + 2.5 * gap + 1.2 * body;
        round(pen, -0.3 * journal, crank - 2.5 * gap, 0, journal);
        round(pen, crank + 2.5 * gap, end, 0, body);
        round(pen, crank - gap, crank + gap, radius, pin);
        pen.rectangle(web, crank - 2.5 * gap, -0.6 * journal, crank - gap, radius + 0.6 * pin);
        pen.rectangle(web, crank + gap, -0.6 * journal, crank + 2.5 * gap, radius + 0.6 * pin);
        pen.rectangle(Ink.SCENERY, -0.3 * journal, journal / 2, 0.3 * journal, journal);
        pen.rectangle(Ink.SCENERY, -0.3 * journal, -journal / 2, 0.3 * journal, -journal);
        pen.line(Ink.CENTRE, -0.4 * journal, 0, end, 0);
        pen.line(Ink.CENTRE, crank - 2.7 * gap, radius, end, radius);
        pen.line(Ink.THIN, bearing, 0, bearing, -journal);
        pen.line(Ink.THIN, crank, radius, crank, -journal);
        pen.arrow(bearing, journal / 2, Side.ABOVE, "", axle.number(LOAD), FORCE);
        pen.arrow(crank, radius + pin / 2, Side.ABOVE, "rod", axle.number(PIN_FORCE), FORCE);
        pen.dimension(0, -journal, bearing, -journal, -1, "");
        pen.dimension(bearing, -journal, crank, -journal, -1, "");
        pen.dimension(end, 0, end, radius, -1, "radius");
        if (web == Ink.BODY) {
            pen.label(crank + 2.5 * gap, radius + 0.6 * pin, Side.RIGHT, "web", axle.number(WEB_THICKNESS), LENGTH);
        }
        pen.dimension(-0.3 * journal, -journal / 2, -0.3 * journal, journal / 2, 1, "⌀");
        pen.label(end, -body / 2, Side.BELOW, "⌀", body, LENGTH);
        pen.label(crank - 2.5 * gap, radius + 0.5 * pin, Side.LEFT, "pin ⌀", pin, LENGTH);
    }
}
