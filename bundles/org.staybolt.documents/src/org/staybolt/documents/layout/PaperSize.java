package org.staybolt.documents.layout;

/** A size of sheet, in points. The room on it is in the units of the layout. */
public enum PaperSize {
    A4(595.27563f, 841.8898f),
    LETTER(612, 792);

    /** One unit of the layout, whose lines and text are sized for a screen, takes this many points on paper. */
    public static final float SCALE = 0.62f;

    public static final float MARGIN = 50;

    public final float width;
    public final float height;

    PaperSize(float width, float height) {
        this.width = width;
        this.height = height;
    }

    public double roomAcross() {
        return (width - 2 * MARGIN) / SCALE;
    }

    public double roomDown() {
        return (height - 2.2 * MARGIN) / SCALE;
    }
}
