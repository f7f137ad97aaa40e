package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.documents.layout.Surface.Dash;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.documents.layout.Surface.Stroke;
import org.staybolt.studies.Limit;
import org.staybolt.studies.SweepResult;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;

/** A sweep's utilisations against its input, with the line of 100 % and the limits. Each curve carries a letter. */
public final class Chart {
    public static final int CURVES = 5;
    private static final double HIGHEST = 3;

    private final SweepResult sweep;
    private final Unit unit;
    private final DrawingStyle style;
    private final List<String> names;
    private final String input;
    private final UnaryOperator<String> labels;
    private final double from;
    private final double to;
    private final double top;

    /**
     * @param input the label of what is varied
     * @param labels gives that of a check for its name
     */
    public Chart(SweepResult sweep, Unit unit, DrawingStyle style, String input, UnaryOperator<String> labels) {
        this.input = input;
        this.labels = labels;
        this.sweep = sweep;
        this.unit = unit;
        this.style = style;
        names = sweep.leading(CURVES);
        from = sweep.rows().stream().mapToDouble(SweepResult.Row::value).min().orElseThrow();
        to = Math.max(
                Math.nextUp(from),
                sweep.rows().stream().mapToDouble(SweepResult.Row::value).max().orElseThrow());
        double most = names.stream()
                .flatMapToDouble(name -> DoubleStream.of(sweep.curve(name)))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        top = Math.min(HIGHEST, Math.max(1.2, 1.05 * most));
    }

    /** The rectangle of the axes. */
    private record Field(double left, double upper, double width, double height) {
        double right() {
            return left + width;
        }

        double lower() {
            return upper + height;
        }
    }

    private double x(Field field, double value) {
        return field.left() + field.width() * (value - from) / (to - from);
    }

    private double y(Field field, double share) {
        return field.lower() - field.height() * Math.max(0, share) / top;
    }

    public void paint(Surface surface, double width, double height) {
        double em = style.em();
        Field field = new Field(4.5 * em, 2.2 * em, width - 7 * em, height - (6.2 + 1.4 * names.size()) * em);
        axes(surface, field);
        Palette palette = style.palette();
        int[] colours = {palette.accent(), palette.caution(), palette.good(), palette.unknown(), palette.ink()};
        for (int i = 0; i < names.size(); i++) {
            Stroke stroke = new Stroke(colours[i], 2, Dash.values()[i % 3]);
            String letter = String.valueOf((char) ('A' + i));
            curve(surface, field, sweep.curve(names.get(i)), stroke, letter, (i + 1.0) / (names.size() + 1));
            double y = field.lower() + (4 + 1.4 * i) * em;
            surface.line(stroke, false, field.left(), y - 0.35 * em, field.left() + 3 * em, y - 0.35 * em);
            surface.text(
                    letter + "  " + labels.apply(names.get(i)),
                    field.left() + 3.5 * em,
                    y,
                    style.face(),
                    palette.ink());
        }
        for (Limit limit : sweep.limits()) {
            double x = x(field, limit.value());
            String text = (limit.least() ? "≥ " : "≤ ") + limit.rounded(unit, 4);
            double half = surface.width(text, style.face().inBold()) / 2;
            surface.line(
                    new Stroke(palette.bad(), 1.2, Dash.DASHED), false, x, field.upper() - 0.3 * em, x, field.lower());
            surface.text(
                    text,
                    Math.min(x - half, width - 2 * half),
                    field.upper() - 0.6 * em,
                    style.face().inBold(),
                    palette.bad());
        }
    }

    private void axes(Surface surface, Field field) {
        double em = style.em();
        Face small = style.face().scaled(0.88);
        Palette palette = style.palette();
        Stroke grid = Stroke.solid(palette.rule(), 0.7);
        for (double percent : ticks(0, 100 * top)) {
            double y = y(field, percent / 100);
            String text = Numbers.round(percent, 3) + " %";
            surface.line(grid, false, field.left(), y, field.right(), y);
            surface.text(
                    text, field.left() - surface.width(text, small) - 0.4 * em, y + 0.3 * em, small, palette.faint());
        }
        for (double count : ticks(unit.count(from), unit.count(to))) {
            double x = x(field, unit.times(count).value());
            String text = Numbers.round(count, 6);
            surface.line(grid, false, x, field.upper(), x, field.lower());
            surface.text(text, x - surface.width(text, small) / 2, field.lower() + 1.2 * em, small, palette.faint());
        }
        String title = input + (unit.printed().isEmpty() ? "" : " (" + unit.printed() + ")");
        surface.text(
                title,
                field.left() + (field.width() - surface.width(title, style.face())) / 2,
                field.lower() + 2.5 * em,
                style.face(),
                palette.ink());
        surface.line(
                Stroke.solid(palette.faint(), 1),
                true,
                Surface.box(field.left(), field.upper(), field.width(), field.height()));
        surface.line(Stroke.solid(palette.bad(), 1.5), false, field.left(), y(field, 1), field.right(), y(field, 1));
    }

    /** Multiples of 1, 2 or 5 times a power of ten. */
    private static double[] ticks(double low, double high) {
        double rough = (high - low) / 8;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(factor -> factor * power >= rough)
                        .findFirst()
                        .orElse(10);
        double first = Math.ceil(low / step - 1e-9);
        return IntStream.rangeClosed(0, 8)
                .mapToDouble(i -> (first + i) * step)
                .filter(tick -> tick <= high + 1e-9 * step)
                .toArray();
    }

    /** It is cut off at the top, and broken where the check is not made. The letters stand at different places. */
    private void curve(Surface surface, Field field, double[] shares, Stroke stroke, String letter, double letterAt) {
        List<Double> run = new ArrayList<>();
        List<Double> shown = new ArrayList<>();
        for (int i = 0; i <= shares.length; i++) {
            double share = i < shares.length ? shares[i] : Double.NaN;
            if (i > 0 && (shares[i - 1] - top) * (share - top) < 0) {
                double before = sweep.rows().get(i - 1).value();
                run.addAll(List.of(
                        x(
                                field,
                                before
                                        + (sweep.rows().get(i).value() - before)
                                                * (top - shares[i - 1])
                                                / (share - shares[i - 1])),
                        field.upper()));
            }
            if (share <= top) {
                run.addAll(List.of(x(field, sweep.rows().get(i).value()), y(field, share)));
            } else if (!run.isEmpty()) {
                surface.line(
                        stroke,
                        false,
                        run.stream().mapToDouble(Double::doubleValue).toArray());
                shown.addAll(run);
                run.clear();
            }
        }
        if (!shown.isEmpty()) {
            int at = 2 * (int) (letterAt * shown.size() / 2);
            surface.text(
                    letter,
                    shown.get(at) - 0.3 * style.em(),
                    shown.get(at + 1) - 0.5 * style.em(),
                    style.face().inBold(),
                    stroke.colour());
        }
    }
}
