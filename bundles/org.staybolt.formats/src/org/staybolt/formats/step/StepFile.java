package org.staybolt.formats.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.api.Provenance;
import org.staybolt.documents.wording.Working;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** The numbered entities of an ISO 10303-21 file. Lengths are given in metres and written in millimetres. */
final class StepFile {
    /** A text that is written as it is: a reference, or a word of the format. */
    record Raw(String text) {}

    static final Raw NONE = new Raw("$");
    static final Raw DERIVED = new Raw("*");
    static final double MILLIMETRES = 1000;
    private static final MathContext DIGITS = new MathContext(13);

    private final StringBuilder data = new StringBuilder();
    private final Map<String, Raw> shared = new HashMap<>();

    /** The rows of holes and stays repeat a few numbers many times, so each is put into digits once. */
    private final Map<Double, String> numbers = new HashMap<>();

    private int count;

    /** Writes a new entity. Its attributes are texts, numbers, truth values, raw texts, and lists of these. */
    Raw add(String type, Object... attributes) {
        Raw reference = nextReference();
        appendList(data.append(type), Arrays.asList(attributes)).append(";\n");
        return reference;
    }

    /** Writes an entity only once, however often it is asked for. */
    Raw share(String type, Object... attributes) {
        return shared.computeIfAbsent(record(type, attributes), this::line);
    }

    /** Writes an entity of several types, which are in alphabetical order. */
    Raw complex(String... records) {
        return line("(" + String.join(" ", records) + ")");
    }

    private Raw line(String entity) {
        Raw reference = nextReference();
        data.append(entity).append(";\n");
        return reference;
    }

    /** Begins the line of the next entity. */
    private Raw nextReference() {
        Raw reference = new Raw("#".concat(Integer.toString(++count)));
        data.append(reference.text()).append('=');
        return reference;
    }

    String record(String type, Object... attributes) {
        return appendList(new StringBuilder(type), Arrays.asList(attributes)).toString();
    }

    private StringBuilder appendList(StringBuilder text, List<?> items) {
        text.append('(');
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                text.append(items.size() > 12 ? ",\n" : ",");
            }
            append(text, items.get(i));
        }
        return text.append(')');
    }

    private void append(StringBuilder text, @Nullable Object value) {
        if (value instanceof Raw raw) {
            text.append(raw.text());
        } else if (value instanceof String words) {
            text.append(words.isEmpty() ? "''" : quoted(words));
        } else if (value instanceof Double number) {
            text.append(numbers.computeIfAbsent(number, StepFile::digits));
        } else if (value instanceof Boolean truth) {
            text.append(truth ? ".T." : ".F.");
        } else if (value instanceof List<?> items) {
            appendList(text, items);
        } else {
            text.append(value);
        }
    }

    private static String digits(double number) {
        String digits = Math.abs(number) < 1e-12
                ? "0"
                : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
        return digits.contains(".") ? digits : digits + ".";
    }

    /** Nothing in a user's name can be taken for a sign of the format. */
    private static String quoted(String words) {
        StringBuilder quoted = new StringBuilder("'");
        words.codePoints().forEach(letter -> {
            if (letter < ' ' || letter > '~') {
                quoted.append((letter > 0xFFFF ? "\\X4\\%08X\\X0\\" : "\\X2\\%04X\\X0\\").formatted(letter));
            } else {
                quoted.append(Character.toString(letter).repeat(letter == '\'' || letter == '\\' ? 2 : 1));
            }
        });
        return quoted.append('\'').toString();
    }

    Raw point(Vector point) {
        return share("CARTESIAN_POINT", "", coordinates(point.times(MILLIMETRES)));
    }

    Raw direction(Vector direction) {
        return share("DIRECTION", "", coordinates(direction.unit()));
    }

    private static List<Double> coordinates(Vector vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    Raw axes(Vector origin, Vector z, Vector x) {
        return add("AXIS2_PLACEMENT_3D", "", point(origin), direction(z), direction(x));
    }

    Raw axes(Placement placement) {
        return axes(placement.origin(), placement.z(), placement.x());
    }

    byte[] finish(String title, Provenance provenance) {
        String maker = "Staybolt " + provenance.version();
        return String.join(
                        ";\n",
                        "ISO-10303-21",
                        "HEADER",
                        record("FILE_DESCRIPTION", List.of(title, Working.DISCLAIMER), "2;1"),
                        record(
                                "FILE_NAME",
                                provenance.fileName(),
                                provenance.date() + "T00:00:00",
                                List.of(""),
                                List.of(""),
                                maker,
                                maker,
                                ""),
                        record("FILE_SCHEMA", List.of("AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }")),
                        "ENDSEC",
                        "DATA",
                        data + "ENDSEC",
                        "END-ISO-10303-21",
                        "")
                .getBytes(StandardCharsets.US_ASCII);
    }
}
