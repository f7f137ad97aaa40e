package org.staybolt.sections.checks.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.staybolt.mechanics.Impossible;
import org.staybolt.model.file.Encoding;

/** A DXF file in its text form, as the pairs of code and value of its header and of each entity. */
final class DxfFile {
    private static final int MOST_ENTITIES = 20_000;
    private static final int MOST_PAIRS = 1_000_000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /** @param line that of the value */
    record Pair(int code, String value, int line) {
        double number() {
            if (!NUMBER.matcher(value).matches() || Math.abs(Double.parseDouble(value)) > 1e15) {
                throw new Impossible("line " + line + " holds no number that can be used");
            }
            return Double.parseDouble(value);
        }
    }

    record Entity(String type, int line, List<Pair> pairs) {
        Optional<Pair> find(int code) {
            return pairs.stream().filter(pair -> pair.code() == code).findFirst();
        }

        double number(int code) {
            return find(code).orElseThrow(() -> fault("lacks its code " + code)).number();
        }

        /** For a code that the format lets a writer leave out. */
        double number(int code, double standard) {
            return find(code).map(Pair::number).orElse(standard);
        }

        Impossible fault(String what) {
            return new Impossible("the " + type + " on line " + line + " " + what);
        }
    }

    final List<Entity> entities = new ArrayList<>();

    /** The value of $INSUNITS; zero if the drawing has no unit. */
    int units;

    private final Iterator<String> lines;
    private int line;

    /** @throws Impossible if it is no whole DXF file */
    DxfFile(byte[] bytes) {
        // Only the names of layers can hold more than ASCII.
        String text = Encoding.utf8Or(StandardCharsets.ISO_8859_1, bytes);
        if (text.startsWith("AutoCAD Binary DXF") || text.startsWith("AC10")) {
            throw new Impossible("this is a binary drawing; save it as a DXF in text (ASCII) form");
        }
        lines = text.lines().iterator();
        for (Pair pair = next(); pair.code() != 0 || !pair.value().equals("EOF"); pair = next()) {
            if (pair.code() == 9 && pair.value().equals("$INSUNITS")) {
                units = (int) next().number();
            } else if (pair.code() == 0
                    && pair.value().equals("SECTION")
                    && next().value().equals("ENTITIES")) {
                readEntities();
            }
        }
    }

    private Pair next() {
        String code = nextLine();
        if (code.isEmpty() || code.length() > 4 || !code.chars().allMatch(sign -> sign >= '0' && sign <= '9')) {
            throw new Impossible("line " + line + " should hold a group code, so this is no DXF file or a damaged one");
        }
        return new Pair(Integer.parseInt(code), nextLine(), line);
    }

    private String nextLine() {
        if (!lines.hasNext()) {
            throw new Impossible(line == 0 ? "the drawing is empty" : "the drawing is cut off after line " + line);
        }
        if (++line > 2 * MOST_PAIRS) {
            throw new Impossible("a drawing may have at most " + 2 * MOST_PAIRS + " lines");
        }
        return lines.next().strip();
    }

    private void readEntities() {
        List<Pair> pairs = new ArrayList<>();
        for (Pair pair = next(); pair.code() != 0 || !pair.value().equals("ENDSEC"); pair = next()) {
            if (pair.code() != 0) {
                pairs.add(pair);
            } else if (entities.size() < MOST_ENTITIES) {
                pairs = new ArrayList<>();
                entities.add(new Entity(pair.value(), pair.line(), pairs));
            } else {
                throw new Impossible("a drawing may have at most " + MOST_ENTITIES + " entities");
            }
        }
    }
}
