package org.staybolt.formats.svg;

import org.staybolt.documents.layout.Fonts;
import org.staybolt.documents.layout.Surface;

/** Paints into the text of an SVG element. */
public final class SvgSurface implements Surface {
    private final StringBuilder body = new StringBuilder();

    private static String number(double value) {
        return append(new StringBuilder(), value).toString();
    }

    /** Appends a number to two decimal places, with no zeros at its end. */
    private static StringBuilder append(StringBuilder text, double value) {
        long hundredths = Math.round(100 * value);
        int fraction = (int) Math.abs(hundredths % 100);
        text.append(hundredths < 0 ? "-" : "").append(Math.abs(hundredths / 100));
        if (fraction != 0) {
            text.append('.').append((char) ('0' + fraction / 10));
        }
        return fraction % 10 == 0 ? text : text.append((char) ('0' + fraction % 10));
    }

    /** Ends an element with its points. */
    private void endWith(double[] points) {
        body.append(" points=\"");
        for (int i = 0; i < points.length; i++) {
            append(i == 0 ? body : body.append(' '), points[i]);
        }
        body.append("\"/>\n");
    }

    @Override
    public void fill(double[] points, int colour) {
        body.append("<polygon fill=\"").append(Markup.colour(colour)).append('"');
        endWith(points);
    }

    @Override
    public void line(Stroke stroke, boolean closed, double... points) {
        String dashes = switch (stroke.dash()) {
            case SOLID -> "";
            case DASHED -> " stroke-dasharray=\"4 2.5\"";
            case CHAIN -> " stroke-dasharray=\"8 2.5 1.5 2.5\"";
        };
        body.append(closed ? "<polygon" : "<polyline")
                .append(" stroke=\"")
                .append(Markup.colour(stroke.colour()))
                .append("\" stroke-width=\"")
                .append(number(stroke.width()))
                .append('"')
                .append(dashes);
        endWith(points);
    }

    @Override
    public void text(String text, double x, double baseline, Face face, int colour) {
        body.append("<text x=\"")
                .append(number(x))
                .append("\" y=\"")
                .append(number(baseline))
                .append("\" font-size=\"")
                .append(number(face.size()))
                .append("\" fill=\"")
                .append(Markup.colour(colour))
                .append('"')
                .append(face.bold() ? " font-weight=\"bold\"" : "")
                .append(face.italic() ? " font-style=\"italic\"" : "")
                .append('>')
                .append(Markup.escaped(text))
                .append("</text>\n");
    }

    @Override
    public double width(String text, Face face) {
        return Fonts.MEASURE.width(text, face);
    }

    /** @param attributes more of the element's, such as its size */
    public String element(double width, double height, String attributes) {
        return "<svg " + attributes + " viewBox=\"0 0 " + number(width) + " " + number(height)
                + "\" fill=\"none\" stroke-linejoin=\"round\" font-family=\"DejaVu Sans, Verdana, sans-serif\">\n"
                + body + "</svg>\n";
    }
}
