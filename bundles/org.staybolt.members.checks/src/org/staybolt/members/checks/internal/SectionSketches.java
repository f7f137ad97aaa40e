package org.staybolt.members.checks.internal;

import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Subject;

/** Sections with their sizes and axes. */
final class SectionSketches {
    private SectionSketches() {}

    static void rectangle(Subject section, Pen pen) {
        pen.rectangle(
                Ink.BODY,
                -section.number("b") / 2,
                -section.number("h") / 2,
                section.number("b") / 2,
                section.number("h") / 2);
        sizes(section, pen);
    }

    static void ellipse(Subject section, Pen pen) {
        pen.polygon(Ink.BODY, Pen.arc(0, 0, section.number("b") / 2, section.number("h") / 2, 0, 2 * Math.PI));
        sizes(section, pen);
    }

    static void tube(Subject section, Pen pen) {
        double bore = section.number("bore") / 2;
        pen.circle(Ink.BODY, 0, 0, section.number("diameter") / 2);
        pen.circle(Ink.HOLE, 0, 0, bore);
        sizes(section, pen);
        pen.dimension(-bore, 0, bore, 0, 0, "bore");
    }

    private static void sizes(Subject section, Pen pen) {
        double x = section.number("b") / 2;
        double y = section.number("h") / 2;
        pen.line(Ink.CENTRE, -1.1 * x, 0, 1.1 * x, 0);
        pen.line(Ink.CENTRE, 0, -1.1 * y, 0, 1.1 * y);
        pen.dimension(-x, -y, x, -y, -1, "");
        pen.dimension(x, -y, x, y, -1, "");
    }
}
