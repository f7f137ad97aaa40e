package org.staybolt.ui.widgets;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Control;
import org.staybolt.documents.layout.Picture;
import org.staybolt.documents.layout.Surface;

/** Paints with SWT. */
public final class GcSurface implements Surface {
    private static final int MOST_WIDTHS = 20_000;

    private record Words(String text, Font font) {}

    /** A page is set anew after each key, mostly from the same words. Only the display's thread measures. */
    private static final Map<Words, Integer> WIDTHS = new HashMap<>();

    private static final Map<Font, Integer> ASCENTS = new HashMap<>();

    private final GC gc;
    private final double lift;

    public GcSurface(GC gc) {
        this(gc, 0);
    }

    /** @param lift says how far the page is scrolled */
    GcSurface(GC gc, double lift) {
        this.gc = gc;
        this.lift = lift;
        gc.setAntialias(SWT.ON);
    }

    /** Runs some work that only measures text. */
    static <T> T measuring(Control control, Function<Surface, T> work) {
        GC gc = new GC(control);
        try {
            return work.apply(new GcSurface(gc));
        } finally {
            gc.dispose();
        }
    }

    private void withPath(double[] points, boolean closed, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        path.moveTo((float) points[0], (float) (points[1] - lift));
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) points[i], (float) (points[i + 1] - lift));
        }
        if (closed) {
            path.close();
        }
        use.accept(path);
        path.dispose();
    }

    @Override
    public void fill(double[] points, int colour) {
        gc.setBackground(Theme.colour(colour));
        withPath(points, true, gc::fillPath);
    }

    @Override
    public void line(Stroke stroke, boolean closed, double... points) {
        LineAttributes attributes = new LineAttributes((float) stroke.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (stroke.dash() != Dash.SOLID) {
            attributes.style = SWT.LINE_CUSTOM;
            attributes.dash = stroke.dash() == Dash.DASHED ? new float[] {6, 4} : new float[] {14, 3, 2, 3};
        }
        gc.setLineAttributes(attributes);
        gc.setForeground(Theme.colour(stroke.colour()));
        withPath(points, closed, gc::drawPath);
    }

    @Override
    public void text(String text, double x, double baseline, Face face, int colour) {
        Font font = Theme.font(face);
        use(font);
        gc.setForeground(Theme.colour(colour));
        int ascent = ASCENTS.computeIfAbsent(
                font,
                key -> gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading());
        gc.drawString(text, (int) Math.round(x), (int) Math.round(baseline - lift) - ascent, true);
    }

    private void use(Font font) {
        if (!font.equals(gc.getFont())) {
            gc.setFont(font);
        }
    }

    @Override
    public double width(String text, Face face) {
        if (WIDTHS.size() > MOST_WIDTHS) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(new Words(text, Theme.font(face)), words -> {
            use(words.font());
            return gc.stringExtent(text).x;
        });
    }

    @Override
    public void picture(Picture picture, double x, double y, double width, double height) {
        Image image = image(gc.getDevice(), picture, new byte[4 * picture.pixels().length]);
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(
                image, 0, 0, picture.width(), picture.height(), (int) x, (int) (y - lift), (int) width, (int) height);
        image.dispose();
    }

    /** @param bytes has room for four a pixel */
    static Image image(Device device, Picture picture, byte[] bytes) {
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(picture.pixels());
        return new Image(
                device,
                new ImageData(
                        picture.width(),
                        picture.height(),
                        32,
                        new PaletteData(0xFF00, 0xFF0000, 0xFF000000),
                        4,
                        bytes));
    }
}
