package org.staybolt.formats.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.api.internal.Provenance;
import org.staybolt.documents.wording.Working;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** The numbered entities of an ISO 10303-21 file. Lengths are given in metres and written in millimetres. */
final class StepFile {
    /** Text that is written as it is: a reference, or a word of the format. */
    record Raw(String text) {}

    static final Raw NONE = new Raw("$");
    static final Raw DERIVED = new Raw("*");
    static final double MILLIMETRES = 1000;
    private static final MathContext DIGITS = new MathContext(13);

    private final StringBuilder data = new StringBuilder();
    private final Map<String, Raw> shared = new HashMap<>();
    private int count;

    /** A new entity. Its attributes are texts, numbers, truth values, raw texts, and lists of these. */
    Raw add(String type, Object... attributes) {
        return line(record(type, attributes));
    }

    /** One that is written only once, however often it is asked for. */
    Raw share(String type, Object... attributes) {
        return shared.computeIfAbsent(record(type, attributes), this::line);
    }

    /** An entity of several types, which are in alphabetical order. */
    Raw complex(String... records) {
        return line("(" + String.join(" ", records) + ")");
    }

    private Raw line(String entity) {
        Raw reference = new Raw("#" + ++count);
        data.append(reference.text()).append('=').append(entity).append(";\n");
        return reference;
    }

    static String record(String type, Object... attributes) {
        return type + text(List.of(attributes));
    }

    private static String text(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(StepFile::text)
                    .collect(Collectors.joining(items.size() > 12 ? ",\n" : ",", "(", ")"));
        }
        if (value instanceof Double number) {
            String digits = Math.abs(number) < 1e-12
                    ? "0"
                    : BigDecimal.valueOf(number)
                            .round(DIGITS)
                            .stripTrailingZeros()
                            .toPlainString();
            return digits.contains(".") ? digits : digits + ".";
        }
        if (value instanceof Boolean truth) {
            return truth ? ".T." : ".F.";
        }
        return value instanceof String words
                ? quoted(words)
                : value instanceof Raw raw ? raw.text() : String.valueOf(value);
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
        return share("CARTESIAN_POINT", "", numbers(point.times(MILLIMETRES)));
    }

    Raw direction(Vector direction) {
        return share("DIRECTION", "", numbers(direction.unit()));
    }

    private static List<Double> numbers(Vector vector) {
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
