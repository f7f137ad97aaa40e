package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Pen.Side;
import org.staybolt.evaluation.sketches.Sketch;

/** Paints a sketch's dimensions, arrows and labels, which keep their size at any scale. */
final class Annotations {
    private final Surface surface;
    private final Viewport view;
    private final DrawingStyle style;
    private final Surface.Face face;
    private final double em;
    private final List<Extent> taken = new ArrayList<>();

    /** While this is set, what is painted stands out. */
    boolean marked;

    /** @param room the height that a line of text may take; it is set smaller to fit */
    Annotations(Surface surface, Viewport view, DrawingStyle style, double room) {
        this.surface = surface;
        this.view = view;
        this.style = style;
        face = style.face().scaled(Math.max(0.5, Math.min(0.88, 0.95 * room / style.em())));
        em = face.size();
    }

    void span(Sketch.Span span) {
        double length = Math.hypot(span.x2() - span.x1(), span.y2() - span.y1());
        double alongX = (span.x2() - span.x1()) / length;
        double alongY = -(span.y2() - span.y1()) / length;
        double awayX = alongY * span.row() * 1.3 * em;
        double awayY = -alongX * span.row() * 1.3 * em;
        double x1 = view.across(span.x1()) + awayX;
        double y1 = view.down(span.y1()) + awayY;
        double x2 = view.across(span.x2()) + awayX;
        double y2 = view.down(span.y2()) + awayY;
        int colour = marked ? style.palette().accent() : style.palette().faint();
        Surface.Stroke thin = Surface.Stroke.solid(colour, marked ? 2 : 0.8);
        surface.line(thin, false, x1 - awayX, y1 - awayY, x1, y1, x2, y2, x2 - awayX, y2 - awayY);
        // Where the heads would not fit between the ends, they point in from outside.
        double sense = length * view.scale() > 1.6 * em ? 1 : -1;
        head(x1, y1, -sense * alongX, -sense * alongY, 0.55 * em, colour);
        head(x2, y2, sense * alongX, sense * alongY, 0.55 * em, colour);
        Side side = awayY > 0 ? Side.BELOW : Side.ABOVE;
        if (Math.abs(alongY) > Math.abs(alongX)) {
            side = awayX < 0 ? Side.LEFT : Side.RIGHT;
        }
        text(
                span.text(style.units()),
                (x1 + x2) / 2,
                (y1 + y2) / 2,
                side,
                style.palette().ink());
    }

    void callout(Sketch.Callout callout) {
        double x = view.across(callout.x());
        double y = view.down(callout.y());
        if (!callout.arrow()) {
            text(
                    callout.text(style.units()),
                    x,
                    y,
                    callout.side(),
                    style.palette().ink());
            return;
        }
        double towardX = callout.side() == Side.LEFT ? 1 : callout.side() == Side.RIGHT ? -1 : 0;
        double towardY = callout.side() == Side.ABOVE ? 1 : callout.side() == Side.BELOW ? -1 : 0;
        double tailX = x - towardX * 2 * em;
        double tailY = y - towardY * 2 * em;
        int colour = style.palette().accent();
        surface.line(
                Surface.Stroke.solid(colour, 1.8),
                false,
                tailX,
                tailY,
                (x + tailX) / 2 + towardX * em / 2,
                (y + tailY) / 2 + towardY * em / 2);
        head(x, y, towardX, towardY, 0.85 * em, colour);
        text(callout.text(style.units()), tailX, tailY, callout.side(), colour);
    }

    private void head(double x, double y, double towardX, double towardY, double size, int colour) {
        double baseX = x - towardX * size;
        double baseY = y - towardY * size;
        double wideX = 0.32 * size * towardY;
        double wideY = 0.32 * size * towardX;
        surface.fill(new double[] {x, y, baseX + wideX, baseY - wideY, baseX - wideX, baseY + wideY}, colour);
    }

    private void text(String text, double x, double y, Side side, int colour) {
        double width = surface.width(text, face);
        double left = side == Side.LEFT ? x - width - 0.4 * em : side == Side.RIGHT ? x + 0.4 * em : x - width / 2;
        double baseline = y + (side == Side.ABOVE ? -0.35 : side == Side.BELOW ? 1.1 : 0.35) * em;
        double away = (side == Side.ABOVE ? -1.05 : side == Side.BELOW ? 1.05 : 0) * em;
        // A label that would lie on another moves a line further off, or else to the other side of its point.
        double free = DoubleStream.of(0, 1, -1.4)
                .map(lines -> baseline + lines * away)
                .filter(line -> taken.stream().noneMatch(box(left, line, width)::overlaps))
                .findFirst()
                .orElse(baseline);
        taken.add(box(left, free, width));
        if (marked) {
            surface.fill(
                    Surface.box(left - 0.25 * em, free - em, width + 0.5 * em, 1.3 * em),
                    style.palette().accent());
        }
        surface.text(text, left, free, face, marked ? style.palette().paper() : colour);
    }

    private Extent box(double left, double baseline, double width) {
        return new Extent(surface).add(left, baseline - 0.8 * em, left + width, baseline + 0.1 * em);
    }
}
