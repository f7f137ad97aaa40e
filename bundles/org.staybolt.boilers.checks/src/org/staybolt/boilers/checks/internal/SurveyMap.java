package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.SurveyNames.THICKNESS_NEEDED;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.UNIT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.staybolt.boilers.checks.internal.readings.Readings;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;

/** Draws a survey's grid. Each reading is coloured by the thickness needed over its own, and the thinnest is framed. */
final class SurveyMap {
    /** These are a cell's size on the drawing, in metres; the map has no true scale. */
    private static final double WIDE = 0.11;

    private static final double HIGH = 0.045;

    /** A larger grid has no room for its figures. */
    private static final int MOST_COLUMNS = 14;

    private static final int MOST_ROWS = 30;

    /** A longer list is folded into several columns. */
    private static final int LONGEST_LIST = 12;

    private SurveyMap() {}

    /** Each column of a folded list is headed by its first place. */
    private static Readings folded(Readings list) {
        int length = list.rows().size();
        if (list.columns().size() > 1 || length <= LONGEST_LIST) {
            return list;
        }
        int rows = (int) Math.ceil(Math.sqrt(1.5 * length));
        return new Readings(
                IntStream.iterate(0, first -> first < length, first -> first + rows)
                        .mapToObj(first -> list.rows().get(first) + "…")
                        .toList(),
                Collections.nCopies(rows, ""),
                false,
                list.all().stream()
                        .map(each -> new Readings.Reading(
                                each.row() / rows, each.row() % rows, each.name(), each.thickness(), each.cell()))
                        .toList());
    }

    static void draw(Subject survey, Pen pen) {
        Readings readings = folded(SurveySource.PRESENT.readings(survey));
        int columns = readings.columns().size();
        int rows = readings.rows().size();
        boolean judged = survey.canWorkOut(THICKNESS_NEEDED);
        double unit = SurveySource.unit(survey);
        pen.rectangle(Ink.HOLE, 0, 0, columns * WIDE, -rows * HIGH);
        for (Readings.Reading each : readings.all()) {
            cell(judged ? pen.shaded(survey.number(THICKNESS_NEEDED) / each.thickness()) : pen, Ink.BODY, each, 0);
        }
        Readings.Reading thinnest = readings.thinnest();
        cell(pen, Ink.OUTLINE, thinnest, 0.07 * HIGH);
        if (columns <= MOST_COLUMNS && rows <= MOST_ROWS) {
            int decimals = Math.min(
                    3,
                    readings.all().stream()
                            .mapToInt(each -> BigDecimal.valueOf(each.thickness() / unit)
                                    .round(new MathContext(9))
                                    .stripTrailingZeros()
                                    .scale())
                            .reduce(0, Math::max));
            readings.all().stream()
                    .sorted(Comparator.comparingInt(Readings.Reading::column))
                    .forEach(each -> pen.label(
                            each.column() * WIDE + 0.1 * HIGH,
                            -(each.row() + 0.5) * HIGH,
                            Side.RIGHT,
                            String.format(Locale.ROOT, "%." + decimals + "f", each.thickness() / unit)
                                    + (judged && each.thickness() < survey.number(THICKNESS_NEEDED) ? " ✕" : "")));
        }
        for (int i = 0; i < columns; i += 1 + columns / (2 * MOST_COLUMNS)) {
            pen.label((i + 0.5) * WIDE, 0, Side.ABOVE, readings.columns().get(i));
        }
        for (int i = 0; i < rows; i += 1 + rows / MOST_ROWS) {
            pen.label(0, -(i + 0.5) * HIGH, Side.LEFT, readings.rows().get(i));
        }
        String symbol = " " + survey.text(UNIT).strip();
        pen.label(
                columns * WIDE / 2,
                -rows * HIGH,
                Side.BELOW,
                "thinnest at " + thinnest.name() + ": " + digits(thinnest.thickness() / unit, 4, RoundingMode.HALF_UP)
                        + symbol
                        + (judged
                                ? "; needed " + digits(survey.number(THICKNESS_NEEDED) / unit, 3, RoundingMode.CEILING)
                                        + symbol
                                : ""));
    }

    private static void cell(Pen pen, Ink ink, Readings.Reading reading, double inset) {
        pen.rectangle(
                ink,
                reading.column() * WIDE + inset,
                -reading.row() * HIGH - inset,
                (reading.column() + 1) * WIDE - inset,
                -(reading.row() + 1) * HIGH + inset);
    }

    private static String digits(double number, int digits, RoundingMode way) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(6))
                .round(new MathContext(digits, way))
                .stripTrailingZeros()
                .toPlainString();
    }
}
