package org.staybolt.readers.dxf;

import java.util.regex.Pattern;
import org.staybolt.mechanics.ImpossibleInput;

/**
 * Holds a group code and its value. Each character of a name stands for one byte of the file.  *
 *
 * @param at is its line, or its byte in a binary file
 */
record GroupPair(int code, String value, int at, boolean binary) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    String place() {
        return (binary ? "byte " : "line ") + at;
    }

    boolean is(int otherCode, String word) {
        return code == otherCode && value.equals(word);
    }

    double number() {
        if (!NUMBER.matcher(value).matches() || Math.abs(Double.parseDouble(value)) > 1e15) {
            throw new ImpossibleInput(place() + " holds no number that can be used");
        }
        return Double.parseDouble(value);
    }
}
