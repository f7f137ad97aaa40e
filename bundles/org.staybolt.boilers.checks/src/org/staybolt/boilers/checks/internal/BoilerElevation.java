package org.staybolt.boilers.checks.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Subject;

/**
 * A boiler from the side. Diameters, firebox lengths, pitches and bars are to scale; heights are only suggested. Its barrel is at least as long as its tubes. It fills the room that an engine offers as {@code boilerFront},
 * {@code boilerRear} and {@code boilerBottom}, and stands at the origin otherwise.
 */
final class BoilerElevation {
    private static final int MOST_DOTS = 60;

    private BoilerElevation() {}

    static double at(Pen pen, String place) {
        return pen.place(place).orElseThrow();
    }

    static void boiler(Subject boiler, Pen pen) {
        List<Subject> boxes = boiler.inside(BoilersPackage.Literals.FIREBOX);
        double box = boxes.isEmpty() ? 0 : boxes.get(0).number("outerLength");
        double radius = boiler.inside(BoilersPackage.Literals.BARREL).stream()
                .mapToDouble(BoilerElevation::outerRadius)
                .max()
                .orElse(0.42 * box);
        if (radius == 0) {
            return;
        }
        double front = pen.place("boilerFront").orElse(0);
        double tubes = boiler.inside(BoilersPackage.Literals.FLUE).stream()
                .filter(flue -> flue.canWorkOut("length"))
                .mapToDouble(flue -> flue.number("length"))
                .max()
                .orElse(pen.place("boilerRear").isPresent() ? 0 : 5 * radius);
        double boxFront = Math.max(
                front + Math.max(2 * radius, tubes), pen.place("boilerRear").orElse(front) - box);
        double axis = pen.place("boilerBottom").orElse(0) + radius;
        pen.offer("barrelFront", front);
        pen.offer("barrelRear", boxFront);
        pen.offer("boilerBack", boxFront + box);
        pen.offer("waterSpace", boxes.isEmpty() ? 0 : (box - boxes.get(0).number("innerLength")) / 2);
        pen.offer("boilerAxis", axis);
        pen.offer("boilerRadius", radius);
        pen.offer("domeX", front + 0.42 * (boxFront - front));
        boiler.inside(BoilersPackage.Literals.BARREL).stream()
                .filter(barrel -> isDome(barrel, radius))
                .findFirst()
                .ifPresent(dome -> pen.offer("domeHeight", outerRadius(dome)));
        pen.rectangle(Ink.SCENERY, front - 1.2 * radius, axis - 1.15 * radius, front, axis + 1.15 * radius);
        double chimney = front - 0.6 * radius;
        pen.polygon(
                Ink.SCENERY,
                chimney - 0.3 * radius,
                axis + 1.15 * radius,
                chimney - 0.3 * radius,
                axis + 2.9 * radius,
                chimney - 0.45 * radius,
                axis + 3.15 * radius,
                chimney + 0.45 * radius,
                axis + 3.15 * radius,
                chimney + 0.3 * radius,
                axis + 2.9 * radius,
                chimney + 0.3 * radius,
                axis + 1.15 * radius);
    }

    private static double outerRadius(Subject shell) {
        return shell.number("diameter") / 2 + shell.number("thickness");
    }

    /** The widest barrel is the boiler's own. A narrower one is a flue if it has pressure outside, and else the dome. */
    static void barrel(Subject barrel, Pen pen) {
        if (pen.place("boilerAxis").isEmpty()) {
            return;
        }
        double radius = outerRadius(barrel);
        double axis = at(pen, "boilerAxis");
        if (isDome(barrel, at(pen, "boilerRadius"))) {
            double x = at(pen, "domeX");
            double foot = axis + at(pen, "boilerRadius");
            shell(pen, x - radius, x + radius, foot + radius / 4, 0);
            pen.rectangle(Ink.BODY, x - radius, foot, x + radius, foot + radius);
        } else {
            List<Subject> courses = Boilers.around(barrel)
                    .map(Boilers::courses)
                    .filter(all -> all.contains(barrel))
                    .orElse(List.of(barrel));
            double each = (at(pen, "barrelRear") - at(pen, "barrelFront")) / courses.size();
            double front = at(pen, "barrelFront") + each * courses.indexOf(barrel);
            shell(pen, front, front + each, axis, radius);
            pen.rectangle(Ink.BODY, front, axis - radius, front + each, axis + radius);
        }
    }

    private static boolean isDome(Subject barrel, double boilerRadius) {
        return outerRadius(barrel) < Boilers.DOME * boilerRadius && !barrel.has("outsidePressure");
    }

    /** From under the dome to the smokebox. Its run is only suggested. */
    static void pipe(Subject pipe, Pen pen) {
        if (pen.place("boilerAxis").isPresent()) {
            double radius = at(pen, "boilerRadius");
            double half = outerRadius(pipe);
            double x = at(pen, "barrelFront") - 0.6 * radius;
            double top = at(pen, "boilerAxis") + radius;
            double y = top - 0.72 * radius;
            double end = at(pen, "domeX") + half;
            double bottom = at(pen, "boilerAxis") - 1.15 * radius;
            pen.polygon(
                    Ink.BODY,
                    end + half,
                    top,
                    end - half,
                    top,
                    end - half,
                    y + half,
                    x - half,
                    y + half,
                    x - half,
                    bottom,
                    x + half,
                    bottom,
                    x + half,
                    y - half,
                    end + half,
                    y - half);
        }
    }

    private static void shell(Pen pen, double front, double rear, double axis, double radius) {
        pen.offer("shellFront", front);
        pen.offer("shellRear", rear);
        pen.offer("shellAxis", axis);
        pen.offer("shellRadius", radius);
    }

    static void dome(Subject sphere, Pen pen) {
        if (pen.place("boilerAxis").isPresent()) {
            double radius = outerRadius(sphere);
            double x = at(pen, "domeX");
            double foot = at(pen, "boilerAxis") + at(pen, "boilerRadius");
            double top = foot + pen.place("domeHeight").orElse(radius);
            if (pen.place("domeHeight").isEmpty()) {
                pen.rectangle(Ink.SCENERY, x - radius, foot, x + radius, top);
            }
            pen.polygon(Ink.BODY, Pen.arc(x, top, radius, radius, 0, Math.PI));
            shell(pen, x - radius, x + radius, top, 0);
        }
    }

    static void seam(Subject seam, Pen pen) {
        if (pen.place("shellAxis").isEmpty()) {
            return;
        }
        List<Subject> rows = SeamRows.ROWS.apply(seam);
        double pitch = seam.number("pitch")
                / rows.stream().mapToDouble(row -> row.number("rivets")).max().orElse(1);
        double rivet = seam.number("rivetDiameter");
        double half =
                seam.number("margin") + rivet / 2 + (Math.max(seam.number("rows"), rows.size()) - 1) * 0.3 * pitch;
        double front = at(pen, "shellFront");
        double rear = at(pen, "shellRear");
        double radius = at(pen, "shellRadius");
        double axis = at(pen, "shellAxis");
        double shift = (seam.place() - 1) % 3;
        if (seam.is("direction", "ring") && radius > 0) {
            double x = front + (0.2 + 0.11 * shift) * (rear - front);
            pen.rectangle(Ink.BODY, x - half, axis - radius, x + half, axis + radius);
            dots(axis - radius, axis + radius, pitch).forEach(y -> pen.circle(Ink.THIN, x, y, rivet / 2));
        } else {
            double y = axis + (0.6 - 0.3 * shift) * radius;
            pen.rectangle(Ink.BODY, front, y - half, rear, y + half);
            dots(front, rear, pitch).forEach(x -> pen.circle(Ink.THIN, x, y, rivet / 2));
        }
    }

    /** Evenly pitched places, centred in a stretch; none if they would be too many to see. */
    static DoubleStream dots(double from, double to, double pitch) {
        double count = Math.floor((to - from) / pitch);
        double first = (from + to - (count - 1) * pitch) / 2;
        return IntStream.range(0, count > MOST_DOTS ? 0 : (int) count).mapToDouble(i -> first + i * pitch);
    }

    static void firebox(Subject box, Pen pen) {
        if (pen.place("boilerAxis").isPresent()) {
            double radius = at(pen, "boilerRadius");
            double water = (box.number("outerLength") - box.number("innerLength")) / 2;
            double front = at(pen, "barrelRear");
            pen.offer("boxRear", front + box.number("outerLength"));
            pen.offer("boxTop", at(pen, "boilerAxis") + 1.2 * radius);
            // On an engine it stays clear of the rails.
            pen.offer(
                    "boxBottom",
                    Math.max(
                            at(pen, "boilerAxis") - 2.4 * radius,
                            0.35 * pen.place("boilerBottom").orElse(Double.NEGATIVE_INFINITY)));
            pen.offer("innerFront", front + water);
            pen.offer("innerRear", front + water + box.number("innerLength"));
            pen.offer("crown", at(pen, "boilerAxis") + 0.3 * radius);
            pen.rectangle(Ink.SCENERY, front, at(pen, "boxBottom"), at(pen, "boxRear"), at(pen, "boxTop"));
        }
    }

    /** The outer wall is drawn as a frame, cut away to show the inner one. One that does not say which it is
     * is drawn as an inner wall. Beside a side wall, an inner wall is the plates at its two ends.
     */
    static void wall(Subject wall, Pen pen) {
        if (pen.place("crown").isEmpty()) {
            return;
        }
        double front = at(pen, "innerFront");
        double rear = at(pen, "innerRear");
        double crown = at(pen, "crown");
        double bottom = at(pen, "boxBottom");
        double band = 0.12 * at(pen, "boilerRadius");
        boolean sided = wall
                .enclosing(BoilersPackage.Literals.FIREBOX)
                .orElseThrow()
                .inside(BoilersPackage.Literals.STAYED_WALL)
                .stream()
                .anyMatch(other -> other.is("wall", "side"));
        if (wall.is("wall", "crown")) {
            pen.rectangle(Ink.BODY, front, crown - band, rear, crown);
        } else if (sided && wall.is("wall", "inner")) {
            pen.rectangle(Ink.BODY, front, bottom, front + band, crown - band);
            pen.rectangle(Ink.BODY, rear - band, bottom, rear, crown - band);
        } else if (!wall.is("wall", "outer")) {
            double ends = wall.is("wall", "side") ? band : 0;
            pen.rectangle(Ink.BODY, front + ends, bottom, rear - ends, crown - band);
            double stay = wall.number("stayDiameter") / 2;
            double cross = wall.number("crossPitch");
            dots(front + ends, rear - ends, wall.number("pitch"))
                    .forEach(x -> dots(bottom, crown - band, cross).forEach(y -> pen.circle(Ink.THIN, x, y, stay)));
        } else {
            double outerFront = at(pen, "barrelRear");
            double outerRear = at(pen, "boxRear");
            double top = at(pen, "boxTop");
            double cut = top - 3.5 * band;
            pen.polygon(
                    Ink.BODY,
                    outerFront,
                    bottom,
                    outerFront,
                    top,
                    outerRear,
                    top,
                    outerRear,
                    bottom,
                    rear,
                    bottom,
                    rear,
                    cut,
                    front,
                    cut,
                    front,
                    bottom);
        }
    }

    static void crownBars(Subject bars, Pen pen) {
        if (pen.place("crown").isPresent()) {
            double middle = (at(pen, "innerFront") + at(pen, "innerRear")) / 2;
            double half = bars.number("span") / 2;
            pen.rectangle(
                    Ink.BODY,
                    middle - half,
                    at(pen, "crown"),
                    middle + half,
                    at(pen, "crown") + bars.number("barHeight"));
        }
    }
}
