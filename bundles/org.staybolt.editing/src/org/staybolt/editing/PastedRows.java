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
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

/**
 * Rows that a spreadsheet has put on the clipboard, as new children of an element. A first row of labels or names says which input
 * each column is for, and may give its unit in brackets. Without one, the cells fill the table's columns from the left.
 */
public final class PastedRows {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]])?");
    private static final String TYPE = "type";

    private record Heading(String name, String unit) {}

    private final List<EClass> types;
    private final UnitSystem units;

    /** @param types those that a row may have, the usual one first */
    public PastedRows(List<EClass> types, UnitSystem units) {
        this.types = types;
        this.units = units;
    }

    /** The text that {@link #read} takes back. */
    public String write(List<EObject> rows) {
        List<String> names = rows.stream()
                .flatMap(row -> Types.inputs(row.eClass()).stream().filter(input -> input.textOf(row) != null))
                .map(Input::name)
                .distinct()
                .toList();
        Stream<Stream<String>> cells = rows.stream()
                .map(row -> Stream.concat(
                        Stream.of(Types.label(row.eClass())),
                        names.stream()
                                .map(name -> input(row.eClass(), name)
                                        .map(input -> Objects.toString(input.textOf(row), ""))
                                        .orElse(""))));
        return Stream.concat(Stream.of(Stream.concat(Stream.of(TYPE), names.stream())), cells)
                .map(line -> CSVFormat.TDF.format(line.skip(types.size() > 1 ? 0 : 1)
                                .map(PastedRows::asText)
                                .toArray()) + "\n")
                .collect(Collectors.joining());
    }

    /** A spreadsheet takes a cell that begins with a space as text, and never as a formula. */
    private static String asText(String cell) {
        return cell.matches("(?s)([=+@]|-(?![\\d.])).*") ? " " + cell : cell;
    }

    /** @param shown the names of the inputs in the table's columns */
    public List<EObject> read(String text, List<String> shown) {
        List<List<String>> lines = lines(text);
        if (lines.isEmpty()) {
            throw new EditRefused("The clipboard holds no rows.");
        }
        boolean headed = lines.get(0).stream().anyMatch(cell -> column(cell).isPresent())
                && lines.get(0).stream().noneMatch(PastedRows::isAmount);
        boolean named = !isAmount(lines.get(0).get(0));
        List<Heading> columns = headed
                ? headings(lines.get(0))
                : shown.stream()
                        .filter(name -> named || !name.equals("name"))
                        .map(name -> new Heading(name, ""))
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

    private Optional<Heading> column(String heading) {
        Matcher parts = HEADING.matcher(heading);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String word = parts.group(1);
        return word.equalsIgnoreCase(TYPE)
                ? Optional.of(new Heading(TYPE, ""))
                : types.stream()
                        .flatMap(type -> Types.inputs(type).stream())
                        .filter(input -> input.name().equalsIgnoreCase(word)
                                || input.label().equalsIgnoreCase(word))
                        .findFirst()
                        .map(input -> new Heading(
                                input.name(),
                                Objects.toString(parts.group(2), "").strip()));
    }

    private List<Heading> headings(List<String> line) {
        List<Heading> columns = line.stream()
                .map(cell -> column(cell).orElseThrow(() -> new EditRefused("The table has no column '" + cell + "'.")))
                .toList();
        if (columns.stream().map(Heading::name).distinct().count() < columns.size()) {
            throw new EditRefused("Two of the columns are for the same input.");
        }
        return columns;
    }

    private static Optional<Input> input(EClass type, String name) {
        return Optional.ofNullable(Types.attribute(type, name)).map(Input::of);
    }

    private EObject row(List<String> cells, List<Heading> columns, int number) {
        Map<Heading, String> filled = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            if (i >= columns.size() && !cells.get(i).isEmpty()) {
                throw new EditRefused("Row " + number + " has more cells than the table has columns.");
            } else if (!cells.get(i).isEmpty()) {
                filled.put(columns.get(i), cells.get(i));
            }
        }
        String wanted = Objects.toString(filled.remove(new Heading(TYPE, "")), "");
        EClass type = types.stream()
                .filter(each -> wanted.isEmpty()
                        || wanted.equalsIgnoreCase(Types.label(each))
                        || wanted.equalsIgnoreCase(each.getName()))
                .filter(each -> filled.keySet().stream()
                        .allMatch(column -> input(each, column.name()).isPresent()))
                .findFirst()
                .orElseThrow(() -> new EditRefused("Row " + number + " fits no type that this table holds."));
        EObject row = EcoreUtil.create(type);
        filled.forEach((column, cell) -> {
            Input input = input(type, column.name()).orElseThrow();
            row.eSet(
                    input.attribute(),
                    column.unit().isEmpty()
                            ? Completions.withUnit(cell, input, units)
                            : Completions.isBare(cell) ? cell + " " + column.unit() : cell);
        });
        return row;
    }
}
