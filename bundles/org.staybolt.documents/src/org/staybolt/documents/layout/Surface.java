package org.staybolt.documents.layout;

/** A target for painting, measured in points with y downward. Colours are 0xRRGGBB. */
public interface Surface {
    /** A face of the one family that all text is set in. */
    record Face(double size, boolean bold, boolean italic) {
        public Face scaled(double factor) {
            return new Face(size * factor, bold, italic);
        }

        public Face inBold() {
            return new Face(size, true, italic);
        }

        public Face inItalic() {
            return new Face(size, bold, true);
        }
    }

    /** The pattern of a line. */
    enum Dash {
        SOLID,
        DASHED,
        CHAIN
    }

    /** The colour, width and pattern of a line. */
    record Stroke(int colour, double width, Dash dash) {
        public static Stroke solid(int colour, double width) {
            return new Stroke(colour, width, Dash.SOLID);
        }
    }

    void fill(double[] points, int colour);

    void line(Stroke stroke, boolean closed, double... points);

    /** Paints a text from the left end of its baseline. */
    void text(String text, double x, double baseline, Face face, int colour);

    double width(String text, Face face);

    /** Fills a rectangle with a picture. A surface that only measures, or that holds only lines, passes it over. */
    default void picture(Picture picture, double x, double y, double width, double height) {
        // A drawing has no pictures.
    }

    static double[] box(double x, double y, double width, double height) {
        return new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
    }
}
