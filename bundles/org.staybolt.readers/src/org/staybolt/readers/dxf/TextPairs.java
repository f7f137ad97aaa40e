package org.staybolt.readers.dxf;

import java.util.Iterator;
import java.util.function.Supplier;
import org.staybolt.mechanics.ImpossibleInput;

/** Reads the pairs of a DXF file in its text form: a line for the code and a line for the value. */
final class TextPairs implements Supplier<GroupPair> {
    private static final String MARK = "\u00ef\u00bb\u00bf";
    private final Iterator<String> lines;
    private int line;

    TextPairs(String text) {
        lines = (text.startsWith(MARK) ? text.substring(MARK.length()) : text)
                .lines()
                .iterator();
    }

    @Override
    public GroupPair get() {
        String code = nextLine();
        if (code.isEmpty() || code.length() > 4 || !code.chars().allMatch(sign -> sign >= '0' && sign <= '9')) {
            throw new ImpossibleInput(
                    "line " + line + " should hold a group code, so this is no DXF file or a damaged one");
        }
        return new GroupPair(Integer.parseInt(code), nextLine(), line, false);
    }

    private String nextLine() {
        if (!lines.hasNext()) {
            throw new ImpossibleInput(line == 0 ? "the drawing is empty" : "the drawing is cut off after line " + line);
        }
        line++;
        return lines.next().strip();
    }
}
