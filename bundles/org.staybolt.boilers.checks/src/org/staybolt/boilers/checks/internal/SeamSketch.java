package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.SHEAR_PLANES;
import static org.staybolt.boilers.checks.internal.names.RivetRowNames.RIVETS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_MARGIN_SHEAR;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_RIVET_SHEAR;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.EFFICIENCY_TEARING;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.FORCE;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.MARGIN;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.RIVET_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.STRAP_THICKNESS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.THICKNESS;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.boilers.checks.internal.names.RivetedSeamNames;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Draws a seam in plan and in section, with the line along which it would fail. The plate ends at y = 0 and is pulled upward. */
final class SeamSketch {
    /** A row of rivets stands at a height on the drawing. */
    private record Row(int rivets, int planes, double y) {}

    private static final int MOST_ROWS = 12;
    private static final int MOST_RIVETS = 16;

    private final Subject seam;
    private final Pen pen;
    private final double pitch;
    private final double rivet;
    private final double edge;
    private final double width;

    /** The outermost row comes first. */
    private final List<Row> rows = new ArrayList<>();

    private SeamSketch(Subject seam, Pen pen) {
        this.seam = seam;
        this.pen = pen;
        pitch = seam.number(PITCH);
        rivet = seam.number(RIVET_DIAMETER);
        edge = seam.number(MARGIN) + rivet / 2;
        List<Subject> listed = SeamRows.ROWS.apply(seam);
        int count = (int) Math.min(MOST_ROWS, listed.isEmpty() ? seam.number(RivetedSeamNames.ROWS) : listed.size());
        int closest = (int)
                listed.stream().mapToDouble(row -> row.number(RIVETS)).max().orElse(1);
        width = (closest > 1 ? 2 : 4) * pitch;
        for (int i = 0; i < count; i++) {
            Subject source = listed.isEmpty() ? seam : listed.get(i);
            rows.add(new Row(
                    listed.isEmpty() ? 1 : (int) Math.min(MOST_RIVETS, source.number(RIVETS)),
                    (int) source.number(SHEAR_PLANES),
                    edge + (count - 1 - i) * Math.max(0.6 * pitch / closest, 2 * rivet)));
        }
    }

    static void draw(Subject seam, Pen pen) {
        SeamSketch sketch = new SeamSketch(seam, pen);
        sketch.plan();
        sketch.section();
        if (seam.canWorkOut(EFFICIENCY)) {
            sketch.failure();
        }
    }

    private double lap() {
        return rows.get(0).y() + edge;
    }

    private double top() {
        return lap() + 2 * rivet;
    }

    /** Returns how far the narrower strap reaches, or zero if there is none. */
    private double narrow() {
        return rows.stream()
                .filter(row -> row.planes() == 2)
                .mapToDouble(row -> row.y() + Math.min(edge, 1.2 * rivet))
                .max()
                .orElse(0);
    }

    private double x(int row, int index) {
        return (index
                        + (row % 2 == 0
                                        || rows.get(row).rivets()
                                                != rows.get(row - 1).rivets()
                                ? 0.5
                                : 1))
                * pitch
                / rows.get(row).rivets();
    }

    private void plan() {
        double bottom = -2 * rivet;
        pen.rectangle(Ink.SCENERY, 0, bottom, width, lap());
        pen.rectangle(Ink.BODY, 0, 0, width, top());
        pen.line(Ink.HIDDEN, 0, lap(), width, lap());
        if (narrow() > 0) {
            pen.rectangle(Ink.OUTLINE, 0, bottom, width, narrow());
        }
        rows.forEach(row -> pen.line(Ink.CENTRE, 0, row.y(), width, row.y()));
        eachRivet((x, y) -> pen.circle(Ink.HOLE, x, y, rivet / 2));
        double outer = rows.get(0).y();
        pen.line(Ink.THIN, x(0, 0), outer, x(0, 0), bottom);
        pen.line(Ink.THIN, x(0, 0) + pitch, outer, x(0, 0) + pitch, bottom);
        pen.dimension(x(0, 0), bottom, x(0, 0) + pitch, bottom, -1, "pitch");
        pen.dimension(0, 0, 0, edge - rivet / 2, 1, "margin");
        pen.label(0, top(), Side.LEFT, "rivet ⌀", rivet, LENGTH);
        if (seam.canWorkOut(FORCE)) {
            pen.label(width / 2, top(), Side.ABOVE, "↑ pull", seam.number(FORCE), LINE_FORCE);
        }
    }

    private void section() {
        double plate = seam.number(THICKNESS);
        double strap = seam.has(STRAP_THICKNESS) ? seam.number(STRAP_THICKNESS) : plate;
        Ink ink = seam.has(STRAP_THICKNESS) ? Ink.BODY : Ink.SCENERY;
        double left = width + 2 * rivet + strap;
        pen.rectangle(ink, left - strap, -2 * rivet, left, lap());
        pen.rectangle(Ink.BODY, left, 0, left + plate, top());
        if (narrow() > 0) {
            pen.rectangle(Ink.SCENERY, left, -2 * rivet, left + plate, 0);
            pen.rectangle(ink, left + plate, -2 * rivet, left + plate + strap, narrow());
        }
        rows.forEach(row -> pen.rectangle(
                Ink.HOLE,
                left - strap - 0.3 * rivet,
                row.y() - rivet / 2,
                left + plate + (row.planes() - 1) * strap + 0.3 * rivet,
                row.y() + rivet / 2));
        pen.label(left + plate, top(), Side.RIGHT, "plate", plate, LENGTH);
        if (seam.has(STRAP_THICKNESS)) {
            pen.label(left + plate + strap, -rivet, Side.RIGHT, "strap", strap, LENGTH);
        }
    }

    private void failure() {
        double efficiency = seam.number(EFFICIENCY);
        String words;
        if (efficiency == seam.number(EFFICIENCY_TEARING)) {
            tear(rows.get(Math.min(rows.size() - 1, SeamRows.weakestRow(seam))).y());
            words = "the plate would tear along the zigzag";
        } else if (efficiency == seam.number(EFFICIENCY_RIVET_SHEAR)) {
            eachRivet((x, y) -> pen.line(Ink.PLOT, x - 0.7 * rivet, y - 0.7 * rivet, x + 0.7 * rivet, y + 0.7 * rivet));
            words = "all the rivets would give way";
        } else if (efficiency == seam.number(EFFICIENCY_MARGIN_SHEAR)) {
            eachRivet((x, y) -> pen.line(
                    Ink.PLOT, x - rivet / 2, y - edge, x - rivet / 2, y, x + rivet / 2, y, x + rivet / 2, y - edge));
            words = "the margin would shear out";
        } else {
            tear(edge);
            words = "the straps would tear along the zigzag";
        }
        pen.label(width / 2, top(), Side.ABOVE, words);
    }

    private void eachRivet(BiConsumer<Double, Double> mark) {
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; x(row, i) < width - rivet / 2; i++) {
                mark.accept(x(row, i), rows.get(row).y());
            }
        }
    }

    private void tear(double y) {
        pen.line(
                Ink.PLOT,
                IntStream.rangeClosed(0, 60)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(width * i / 60, y + (i % 2 - 0.5) * 0.4 * rivet))
                        .toArray());
    }
}
