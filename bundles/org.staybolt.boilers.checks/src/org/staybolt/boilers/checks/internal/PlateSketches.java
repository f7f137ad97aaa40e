package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.Stays.LEAST_STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.TubePlateChecks.SEGMENT_RADIUS;
import static org.staybolt.boilers.checks.internal.TubePlateChecks.SEGMENT_RISE;
import static org.staybolt.boilers.checks.internal.names.DishedEndNames.CROWN_RADIUS;
import static org.staybolt.boilers.checks.internal.names.DishedEndNames.DEPTH;
import static org.staybolt.boilers.checks.internal.names.DishedEndNames.KNUCKLE_RADIUS;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.EDGE_SUPPORTED;
import static org.staybolt.boilers.checks.internal.names.FlueNames.BUCKLING_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.LOBES;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.PlateNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.AREA_TO_STAY;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.HOLE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SEGMENT_HEIGHT;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.boilers.checks.internal.names.DishedEndNames;
import org.staybolt.boilers.checks.internal.names.FlatEndNames;
import org.staybolt.boilers.checks.internal.names.FlueNames;
import org.staybolt.boilers.checks.internal.names.PlateNames;
import org.staybolt.boilers.checks.internal.names.TubePlateNames;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Flues, ends and tube plates. */
final class PlateSketches {
    /** More stays than this across an end are too many to see. */
    private static final int MOST_STAYS = 60;

    private static final int MOST_HOLES = 16;

    private PlateSketches() {}

    /** Draws a flue in section, with the shape in which it would buckle. */
    static void flue(Subject flue, Pen pen) {
        double outside = flue.number(OUTSIDE_DIAMETER) / 2;
        double inside = outside - flue.number(THICKNESS);
        pen.circle(Ink.BODY, 0, 0, outside);
        pen.circle(Ink.HOLE, 0, 0, inside);
        if (flue.canWorkOut(LOBES)) {
            double lobes = flue.number(LOBES);
            pen.polygon(
                    Ink.HIDDEN,
                    IntStream.range(0, 360)
                            .mapToDouble(Math::toRadians)
                            .flatMap(angle -> {
                                double radius = inside * (0.9 + 0.08 * Math.cos(lobes * angle));
                                return DoubleStream.of(radius * Math.cos(angle), radius * Math.sin(angle));
                            })
                            .toArray());
            pen.label(0, 0, Side.ABOVE, Math.round(lobes) + " lobes");
            pen.label(0, 0, Side.BELOW, "at", flue.number(BUCKLING_PRESSURE), PRESSURE);
        }
        pen.line(Ink.THIN, -outside, 0, -outside, -outside);
        pen.line(Ink.THIN, outside, 0, outside, -outside);
        pen.dimension(-outside, -outside, outside, -outside, -1, "outside diameter");
        pen.label(0, outside, Side.ABOVE, "thickness", flue.number(THICKNESS), LENGTH);
        pen.label(
                outside,
                0,
                Side.RIGHT,
                flue.number(COUNT) == 1 ? "length" : Math.round(flue.number(COUNT)) + " tubes of length",
                flue.number(FlueNames.LENGTH),
                LENGTH);
        pen.arrow(-outside, 0, Side.LEFT, "", flue.number(PlateNames.PRESSURE), PRESSURE);
    }

    static void flatEnd(Subject end, Pen pen) {
        double radius = end.number(FlatEndNames.DIAMETER) / 2;
        double plate = end.number(THICKNESS);
        double wall = Math.max(0.04 * radius, Math.min(plate, 0.12 * radius));
        for (int side = -1; side <= 1; side += 2) {
            if (end.is(EDGE_SUPPORTED)) {
                pen.polygon(
                        Ink.SCENERY,
                        side * radius,
                        plate,
                        side * radius - wall,
                        plate + 2 * wall,
                        side * radius + wall,
                        plate + 2 * wall);
            }
            pen.rectangle(Ink.SCENERY, side * radius, -0.5 * radius, side * (radius + wall), 0);
        }
        pen.rectangle(Ink.BODY, -radius - wall, 0, radius + wall, plate);
        if (FlatEndChecks.STAYED.test(end)) {
            double pitch = end.number(FlatEndNames.PITCH);
            double stay = end.number(LEAST_STAY_DIAMETER) / 2;
            DoubleStream.of(2 * radius / pitch > MOST_STAYS ? new double[0] : HolePatterns.row(-radius, radius, pitch))
                    .forEach(x -> pen.rectangle(Ink.SCENERY, x - stay, -0.4 * radius, x + stay, plate));
            pen.dimension(-pitch / 2, plate, pitch / 2, plate, 1, "pitch");
            pen.label(-radius - wall, -0.25 * radius, Side.LEFT, "stays ⌀", 2 * stay, LENGTH);
        } else {
            pen.arrow(0, 0, Side.BELOW, "", end.number(PlateNames.PRESSURE), PRESSURE);
        }
        pen.dimension(-radius, -0.5 * radius, radius, -0.5 * radius, -1, "diameter");
        pen.dimension(radius + wall, 0, radius + wall, plate, -1.5, "thickness");
    }

    /** Returns the face of a dish, from right to left, with its rim at a height. */
    static double[] dish(Subject end, double x, double y, double outward) {
        double knuckle = end.number(KNUCKLE_RADIUS);
        double crown = end.number(CROWN_RADIUS);
        double centre = end.number(DishedEndNames.DIAMETER) / 2 - knuckle;
        double turn = crown - knuckle < 1e-9 * crown ? Math.PI / 2 : Math.acos(Math.min(1, centre / (crown - knuckle)));
        return Stream.of(
                        Pen.arc(x + centre, y, knuckle + outward, knuckle + outward, 0, turn),
                        Pen.arc(
                                x,
                                y + end.number(DEPTH) - crown,
                                crown + outward,
                                crown + outward,
                                turn,
                                Math.PI - turn),
                        Pen.arc(x - centre, y, knuckle + outward, knuckle + outward, Math.PI - turn, Math.PI))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    static void dishedEnd(Subject end, Pen pen) {
        double radius = end.number(DishedEndNames.DIAMETER) / 2;
        double plate = end.number(THICKNESS);
        double depth = end.number(DEPTH);
        double skirt = 0.25 * radius;
        pen.polygon(
                Ink.BODY,
                DoubleStream.concat(
                                DoubleStream.of(dish(end, 0, 0, plate)),
                                DoubleStream.of(-radius - plate, -skirt, radius + plate, -skirt))
                        .toArray());
        pen.polygon(
                Ink.HOLE,
                DoubleStream.concat(
                                DoubleStream.of(dish(end, 0, 0, 0)), DoubleStream.of(-radius, -skirt, radius, -skirt))
                        .toArray());
        pen.dimension(-radius, -skirt, radius, -skirt, -1, "diameter");
        pen.label(0, depth + plate, Side.ABOVE, "crown radius", end.number(CROWN_RADIUS), LENGTH);
        pen.label(
                radius + plate,
                0.5 * end.number(KNUCKLE_RADIUS),
                Side.RIGHT,
                "knuckle",
                end.number(KNUCKLE_RADIUS),
                LENGTH);
        pen.label(-radius - plate, 0, Side.LEFT, "thickness", plate, LENGTH);
        pen.arrow(0, depth, Side.BELOW, "", end.number(PlateNames.PRESSURE), PRESSURE);
    }

    /** Draws a tube plate from the front. The pattern of the holes is only suggested. */
    static void tubePlate(Subject plate, Pen pen) {
        double pitch = plate.number(TubePlateNames.PITCH);
        double radius = plate.has(TubePlateNames.DIAMETER) ? plate.number(TubePlateNames.DIAMETER) / 2 : 3 * pitch;
        double top = radius - (plate.has(SEGMENT_HEIGHT) ? plate.number(SEGMENT_HEIGHT) : pitch / 2);
        pen.circle(Ink.BODY, 0, 0, radius);
        holes(pen, radius, top, pitch, plate.number(HOLE_DIAMETER) / 2);
        if (plate.has(SEGMENT_HEIGHT) && plate.number(AREA_TO_STAY) > 0) {
            double inner = plate.number(SEGMENT_RADIUS);
            double angle = Math.asin(Math.max(-1, (inner - plate.number(SEGMENT_RISE)) / inner));
            pen.polygon(Ink.PLOT, Pen.arc(0, 0, inner, inner, angle, Math.PI - angle));
            pen.label(0, radius, Side.ABOVE, "area to stay", plate.number(AREA_TO_STAY), AREA);
        }
        if (plate.has(SEGMENT_HEIGHT)) {
            pen.line(Ink.THIN, 0, radius, radius, radius);
            pen.line(Ink.THIN, 0, top, radius, top);
            pen.dimension(radius, top, radius, radius, -1, "segment");
        }
        pen.label(-radius, 0, Side.LEFT, "thickness", plate.number(THICKNESS), LENGTH);
        pen.label(-0.87 * radius, -0.55 * radius, Side.LEFT, "holes ⌀", plate.number(HOLE_DIAMETER), LENGTH);
        pen.label(0.87 * radius, -0.55 * radius, Side.RIGHT, "pitch", pitch, LENGTH);
        if (plate.has(TubePlateNames.DIAMETER)) {
            pen.dimension(-radius, -radius, radius, -radius, -1, "diameter");
        }
    }

    private static void holes(Pen pen, double radius, double top, double pitch, double hole) {
        for (int row = 0; row < 2 * MOST_HOLES; row++) {
            for (int column = -MOST_HOLES; column <= MOST_HOLES; column++) {
                double x = (column + row % 2 / 2.0) * pitch;
                double y = top - hole - 0.866 * row * pitch;
                if (Math.hypot(x, y) < radius - hole - pitch / 3) {
                    pen.circle(Ink.HOLE, x, y, hole);
                }
            }
        }
    }
}
