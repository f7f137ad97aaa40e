package org.staybolt.materials.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;

/** The materials of {@code materials.txt}, whose head describes its layout. Each is worked out on first use. */
final class BuiltInMaterials {

    private static final Pattern RANGE = Pattern.compile("(\\S+) to (\\S+) (\\S+)");
    private static final Map<String, List<String>> LINES = read();
    private static final Map<String, LibraryMaterial> MATERIALS = new ConcurrentHashMap<>();

    private BuiltInMaterials() {}

    /** Lists their names in the order of the books. */
    static List<String> names() {
        return LINES.keySet().stream().filter(name -> !name.startsWith("@")).toList();
    }

    static Optional<LibraryMaterial> named(String name) {
        LibraryMaterial known = MATERIALS.get(name);
        if (known != null) {
            return Optional.of(known);
        }
        if (name.startsWith("@") || !LINES.containsKey(name)) {
            return Optional.empty();
        }
        return Optional.of(MATERIALS.computeIfAbsent(name, BuiltInMaterials::material));
    }

    /** Tells whether any of them has a figure for this property. */
    static boolean hasProperty(String property) {
        return LINES.values().stream()
                .flatMap(List::stream)
                .anyMatch(line -> line.startsWith(" ")
                        && line.contains(property)
                        && cells(line).get(0).equals(property));
    }

    private static Map<String, List<String>> read() {
        Map<String, List<String>> blocks = new LinkedHashMap<>();
        try (InputStream in = BuiltInMaterials.class.getResourceAsStream("materials.txt")) {
            List<String> block = new ArrayList<>();
            for (String line :
                    new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                if (line.startsWith(" ")) {
                    block.add(line);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    block = new ArrayList<>(List.of(line));
                    blocks.put(cells(line).get(0), block);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return blocks;
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("\\|")).map(String::strip).toList();
    }

    private static LibraryMaterial material(String name) {
        List<LibraryFigure> figures = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        addRows(name, figures, remarks);
        List<String> head = cells(Objects.requireNonNull(LINES.get(name)).get(0));
        return new LibraryMaterial(
                name,
                head.get(1),
                temper(name),
                head.get(2),
                List.copyOf(figures),
                List.copyOf(remarks),
                Optional.empty());
    }

    private static String temper(String name) {
        return Objects.requireNonNull(LINES.get(name)).stream()
                .map(BuiltInMaterials::cells)
                .filter(row -> row.get(0).equals("temper"))
                .map(row -> row.get(1))
                .findFirst()
                .orElse("");
    }

    private static void addRows(String block, List<LibraryFigure> figures, List<String> remarks) {
        List<String> lines = Objects.requireNonNull(LINES.get(block));
        for (String line : lines.subList(1, lines.size())) {
            List<String> row = cells(line);
            if (row.get(0).startsWith("@")) {
                addRows(row.get(0), figures, remarks);
            } else if (row.get(0).equals("remark")) {
                remarks.add(row.get(1));
            } else if (!row.get(0).equals("temper")) {
                figures.add(
                        new LibraryFigure(row.get(0), row.get(1), value(row.get(0), row.get(1), figures), row.get(2)));
            }
        }
    }

    private static Quantity value(String property, String printed, List<LibraryFigure> earlier) {
        Matcher range = RANGE.matcher(printed);
        String used = printed;
        if (range.matches()) {
            String low = range.group(1) + " " + range.group(3);
            boolean stiffness = property.endsWith("Modulus") || property.equals("torsionCoefficient");
            used = stiffness ? "(" + low + " + " + range.group(2) + " " + range.group(3) + ") / 2" : low;
        }
        return Expression.parse(used)
                .evaluate(name -> earlier.stream()
                        .filter(figure -> figure.property().equals(name.text()))
                        .findFirst()
                        .orElseThrow()
                        .value());
    }
}
