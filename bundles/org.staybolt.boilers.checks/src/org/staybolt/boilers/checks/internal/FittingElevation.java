package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.BoilerElevation.at;

import java.util.List;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Subject;

/** The tubes, ends, braces and valves in the side view of a boiler. Their places are only suggested. */
final class FittingElevation {
    private FittingElevation() {}

    private static boolean isPlaced(Subject part, Pen pen) {
        return pen.place("boilerAxis").isPresent() && Boilers.around(part).isPresent();
    }

    /** Each size of tube has a band of its own, from the bottom up. */
    static void flue(Subject flue, Pen pen) {
        if (isPlaced(flue, pen)) {
            double radius = at(pen, "boilerRadius");
            double diameter = Math.min(flue.number("D"), radius);
            List<Subject> all = Boilers.beside(flue, BoilersPackage.Literals.FLUE);
            double band = radius / all.size();
            double bottom = at(pen, "boilerAxis") - 0.8 * radius + band * all.indexOf(flue);
            double rear = at(pen, "barrelRear") + pen.place("waterSpace").orElse(0);
            int shown = (int) Math.max(1, Math.min(Math.min(4, flue.number("count")), band / (1.6 * diameter)));
            for (int i = 0; i < shown; i++) {
                pen.rectangle(
                        Ink.BODY,
                        at(pen, "barrelFront"),
                        bottom + i * band / shown,
                        rear,
                        bottom + i * band / shown + diameter);
            }
        }
    }

    /** On the dome if it is of that size; else at the front, at the back if the front is taken, or in the firebox. */
    static void end(Subject end, Pen pen) {
        if (!isPlaced(end, pen)) {
            return;
        }
        double radius = at(pen, "boilerRadius");
        double axis = at(pen, "boilerAxis");
        double band = 0.1 * radius;
        Subject boiler = Boilers.around(end).orElseThrow();
        if (pen.place("innerFront").isPresent()) {
            pen.rectangle(
                    Ink.BODY,
                    at(pen, "innerFront"),
                    axis - 0.9 * radius,
                    at(pen, "innerFront") + 1.3 * band,
                    at(pen, "crown"));
        } else if (end.has("diameter")
                && end.number("diameter") < 1.5 * radius
                && !end.isA(BoilersPackage.Literals.TUBE_PLATE)) {
            cover(end, pen, axis + radius + pen.place("domeHeight").orElse(0), band);
        } else {
            boolean first = Boilers.partsOf(boiler, BoilersPackage.Literals.PLATE).stream()
                    .filter(other -> Boilers.courses(boiler).stream().anyMatch(course -> Boilers.closes(other, course)))
                    .findFirst()
                    .orElse(end)
                    .equals(end);
            double x = first ? at(pen, "barrelFront") - band : at(pen, "boilerBack");

            pen.rectangle(Ink.BODY, x, axis - radius, x + band, axis + radius);
        }
    }

    private static void cover(Subject end, Pen pen, double top, double band) {
        double x = at(pen, "domeX");
        if (end.isA(BoilersPackage.Literals.DISHED_END)) {
            pen.polygon(Ink.BODY, PlateSketches.dish(end, x, top, end.number("thickness")));
        } else {
            pen.rectangle(Ink.BODY, x - end.number("diameter") / 2, top, x + end.number("diameter") / 2, top + band);
        }
    }

    /** From the front plate to the top of the barrel; any others from the back. */
    static void braces(Subject braces, Pen pen) {
        if (isPlaced(braces, pen)) {
            double radius = at(pen, "boilerRadius");
            boolean front = BraceChecks.plate(braces).isPresent();
            double x = at(pen, front ? "barrelFront" : "boilerBack");
            double end = x + (front ? 1.3 : -1.3) * radius;
            double y = at(pen, "boilerAxis") + 0.55 * radius;
            pen.polygon(Ink.BODY, x, y, end, y + 0.37 * radius, end, y + 0.45 * radius, x, y + 0.08 * radius);
        }
    }

    static void opening(Subject hole, Pen pen) {
        if (isPlaced(hole, pen)) {
            double radius = at(pen, "boilerRadius");
            double half = hole.number(hole.has("linerDiameter") ? "linerDiameter" : "diameter") / 2;
            double top = at(pen, "boilerAxis") + radius;
            double x = at(pen, "domeX")
                    + 0.9
                            * radius
                            * Boilers.beside(hole, BoilersPackage.Literals.OPENING)
                                    .indexOf(hole);
            pen.rectangle(Ink.BODY, x - half, top - 0.12 * radius, x + half, top);
        }
    }

    static void joint(Subject joint, Pen pen) {
        if (pen.place("shellAxis").isPresent()) {
            double radius = at(pen, "shellRadius");
            double half = 0.04 * at(pen, "boilerRadius");
            double axis = at(pen, "shellAxis");
            if (joint.is("direction", "ring") && radius > 0) {
                pen.rectangle(
                        Ink.BODY, at(pen, "shellRear") - 2 * half, axis - radius, at(pen, "shellRear"), axis + radius);
            } else {
                pen.rectangle(
                        Ink.BODY,
                        at(pen, "shellFront"),
                        axis + 0.6 * radius - half,
                        at(pen, "shellRear"),
                        axis + 0.6 * radius + half);
            }
        }
    }

    static void valve(Subject valve, Pen pen) {
        if (isPlaced(valve, pen)) {
            double radius = at(pen, "boilerRadius");
            double half = Math.max(valve.number("d"), 0.07 * radius);
            double x = at(pen, "barrelRear")
                    - half
                    - 3
                            * half
                            * Boilers.beside(valve, BoilersPackage.Literals.SAFETY_VALVE)
                                    .indexOf(valve);
            double foot = at(pen, "boilerAxis") + radius;
            pen.polygon(
                    Ink.BODY,
                    x - half,
                    foot,
                    x - 0.6 * half,
                    foot + 3.5 * half,
                    x + 0.6 * half,
                    foot + 3.5 * half,
                    x + half,
                    foot);
        }
    }
}
