package org.staybolt.editing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

/**
 * Reads rows that a spreadsheet has put on the clipboard as new children of an element, and writes them back. A first
 * row of labels or names says which input each column is for, and may give its unit in brackets. Without one, the cells
 * fill the table's columns from the left. A row's section has the columns {@code section}, for its type, and {@code
 * section.height} and so on.
 */
public final class PastedRows {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]])?");
    private static final String TYPE = "type";

    private record ColumnHeading(String name, String unit) {}

    private final Types installed;
    /** A row may have any of these types. The usual one comes first. */
    private final List<EClass> types;

    private final UnitSystem units;

    public PastedRows(Types installed, EReference kind, UnitSystem units) {
        this.installed = installed;
        types = installed.fitting(kind);
        this.units = units;
    }

    /**
     * Writes rows as text that {@link #read} takes back.
     *
     * @throws EditRefused if a row holds more than cells can
     */
    public String write(List<EObject> rows) {
        List<Map<String, String>> cells = rows.stream().map(this::cells).toList();
        List<String> names =
                cells.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return Stream.concat(
                        Stream.of(names.stream()),
                        cells.stream().map(row -> names.stream().map(name -> row.getOrDefault(name, ""))))
                .map(line -> CSVFormat.TDF.format(line.map(PastedRows::asText).toArray()) + "\n")
                .collect(Collectors.joining());
    }

    private Map<String, String> cells(EObject row) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (types.size() > 1) {
            cells.put(TYPE, Types.label(row.eClass()));
        }
        addInputs(row, "", cells);
        for (EObject child : row.eContents()) {
            if (child.eContainmentFeature().isMany() || !child.eContents().isEmpty()) {
                throw new EditRefused(
                        "'" + Tree.name(row) + "' holds rows of its own, for which a spreadsheet has no cells."
                                + " Duplicate it instead, or copy the whole part.");
            }
            String kind = child.eContainmentFeature().getName();
            cells.put(kind, Types.label(child.eClass()));
            addInputs(child, kind + ".", cells);
        }
        return cells;
    }

    private static void addInputs(EObject element, String prefix, Map<String, String> cells) {
        for (Input input : Types.inputs(element.eClass())) {
            Optional.ofNullable(input.textOf(element)).ifPresent(text -> cells.put(prefix + input.name(), text));
        }
    }

    /** A spreadsheet takes a cell that begins with a space as text, and never as a formula. */
    private static String asText(String cell) {
        return cell.matches("(?s)([=+@]|-(?![\\d.])).*") ? " " + cell : cell;
    }

    /**
     * Makes an element of each row.
     *
     * @param shown the names of the inputs in the table's columns
     */
    public List<EObject> read(String text, List<String> shown) {
        List<List<String>> lines = lines(text);
        if (lines.isEmpty()) {
            throw new EditRefused("The clipboard holds no rows.");
        }
        boolean headed = lines.get(0).stream().anyMatch(cell -> column(cell).isPresent())
                && lines.get(0).stream().noneMatch(PastedRows::isAmount);
        boolean named = !isAmount(lines.get(0).get(0));
        List<ColumnHeading> columns = headed
                ? headings(lines.get(0))
                : shown.stream()
                        .filter(name -> named || !name.equals("name"))
                        .map(name -> new ColumnHeading(name, ""))
                        .toList();
        return IntStream.range(headed ? 1 : 0, lines.size())
                .mapToObj(i -> row(lines.get(i), columns, i + 1))
                .toList();
    }

    private static boolean isAmount(String cell) {
        return cell.matches("(?s)[-−+.]?[\\d¼-¾⅐-⅞].*");
    }

    private static List<List<String>> lines(String text) {
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.TDF)) {
            return parser.stream()
                    .map(line -> line.stream().map(String::strip).toList())
                    .filter(line -> line.stream().anyMatch(cell -> !cell.isEmpty()))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new EditRefused("The clipboard holds no rows: a quotation mark in it is not closed.");
        }
    }

    private Optional<ColumnHeading> column(String heading) {
        Matcher parts = HEADING.matcher(heading);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String word = parts.group(1);
        String unit = Objects.toString(parts.group(2), "").strip();
        if (word.equalsIgnoreCase(TYPE)) {
            return Optional.of(new ColumnHeading(TYPE, ""));
        }
        String[] steps = word.split("\\.", 2);
        return inputName(types, word)
                .or(() -> types.stream()
                        .flatMap(PastedRows::singles)
                        .filter(kind -> kind.getName().equalsIgnoreCase(steps[0]))
                        .findFirst()
                        .flatMap(kind -> steps.length == 1
                                ? Optional.of(kind.getName())
                                : inputName(installed.fitting(kind), steps[1])
                                        .map(name -> kind.getName() + "." + name)))
                .map(name -> new ColumnHeading(name, unit));
    }

    private static Optional<String> inputName(List<EClass> among, String word) {
        return among.stream()
                .flatMap(type -> Types.inputs(type).stream())
                .filter(input ->
                        input.name().equalsIgnoreCase(word) || input.label().equalsIgnoreCase(word))
                .map(Input::name)
                .findFirst();
    }

    /** Returns the kinds of child of which a type holds at most one. */
    private static Stream<EReference> singles(EClass type) {
        return type.getEAllContainments().stream().filter(kind -> !kind.isMany());
    }

    private List<ColumnHeading> headings(List<String> line) {
        List<ColumnHeading> columns = line.stream()
                .map(cell -> column(cell).orElseThrow(() -> new EditRefused("The table has no column '" + cell + "'.")))
                .toList();
        if (columns.stream().map(ColumnHeading::name).distinct().count() < columns.size()) {
            throw new EditRefused("Two of the columns are for the same input.");
        }
        return columns;
    }

    private static Optional<Input> input(EClass type, String name) {
        return Optional.ofNullable(Types.attribute(type, name)).map(Input::of);
    }

    private EObject row(List<String> cells, List<ColumnHeading> columns, int number) {
        Map<ColumnHeading, String> filled = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            if (i >= columns.size() && !cells.get(i).isEmpty()) {
                throw new EditRefused("Row " + number + " has more cells than the table has columns.");
            } else if (!cells.get(i).isEmpty()) {
                filled.put(columns.get(i), cells.get(i));
            }
        }
        return element(types, filled)
                .orElseThrow(() -> new EditRefused("Row " + number + " fits no type that this table holds."));
    }

    /** Makes an element of the first of these types that has an input for every cell. */
    private Optional<EObject> element(List<EClass> among, Map<ColumnHeading, String> cells) {
        String wanted = cells.getOrDefault(new ColumnHeading(TYPE, ""), "");
        return among.stream()
                .filter(each -> wanted.isEmpty()
                        || wanted.equalsIgnoreCase(Types.label(each))
                        || wanted.equalsIgnoreCase(each.getName()))
                .flatMap(type -> element(type, cells).stream())
                .findFirst();
    }

    private Optional<EObject> element(EClass type, Map<ColumnHeading, String> cells) {
        EObject element = EcoreUtil.create(type);
        Map<ColumnHeading, String> left = new LinkedHashMap<>(cells);
        left.remove(new ColumnHeading(TYPE, ""));
        for (EReference kind : singles(type).toList()) {
            Map<ColumnHeading, String> inner = takeCellsOf(kind.getName(), left);
            if (!inner.isEmpty()) {
                // Several sections have a width and a height, so the type is never guessed.
                Optional<EObject> child = element(installed.fitting(kind), inner)
                        .filter(any -> inner.containsKey(new ColumnHeading(TYPE, "")));
                if (child.isEmpty()) {
                    return Optional.empty();
                }
                element.eSet(kind, child.get());
            }
        }
        if (!left.keySet().stream()
                .allMatch(column -> input(type, column.name()).isPresent())) {
            return Optional.empty();
        }
        left.forEach((column, cell) -> {
            Input input = input(type, column.name()).orElseThrow();
            element.eSet(
                    input.attribute(),
                    column.unit().isEmpty()
                            ? Completions.withUnit(cell, input, units)
                            : Completions.isBare(cell) ? cell + " " + column.unit() : cell);
        });
        return Optional.of(element);
    }

    /** Moves a child's cells out of its parent's, under the headings that they would have in a table of their own. */
    private static Map<ColumnHeading, String> takeCellsOf(String kind, Map<ColumnHeading, String> cells) {
        Map<ColumnHeading, String> taken = new LinkedHashMap<>();
        for (ColumnHeading column : List.copyOf(cells.keySet())) {
            if (column.name().equals(kind) || column.name().startsWith(kind + ".")) {
                taken.put(
                        column.name().equals(kind)
                                ? new ColumnHeading(TYPE, "")
                                : new ColumnHeading(column.name().substring(kind.length() + 1), column.unit()),
                        Objects.requireNonNull(cells.remove(column)));
            }
        }
        return taken;
    }
}
