package org.staybolt.formats.svg;

import java.util.HexFormat;

/** Keeps users' text text in HTML and XML. */
public final class Markup {
    private Markup() {}

    /** A character that XML forbids becomes a space. */
    public static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(letter -> {
            if ("&<>\"'".indexOf(letter) >= 0) {
                escaped.append("&#").append(letter).append(';');
            } else {
                boolean forbidden = letter < ' '
                        || letter == 0xFFFE
                        || letter == 0xFFFF
                        || Character.getType(letter) == Character.SURROGATE;
                escaped.appendCodePoint(forbidden ? ' ' : letter);
            }
        });
        return escaped.toString();
    }

    public static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
