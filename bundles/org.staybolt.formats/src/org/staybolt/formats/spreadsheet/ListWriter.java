package org.staybolt.formats.spreadsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.Flaw;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;

/** Lays a machine out with a row for each element and a column for each input. A section stands in its part's row. */
final class ListWriter {
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Set<String> columns = new LinkedHashSet<>(List.of("path", "type", "material", "value"));
    private final MachineFile file;

    private ListWriter(MachineFile file) {
        this.file = file;
    }

    /** The first row has the headings. */
    static List<List<String>> table(MachineFile file) throws SpreadsheetFault {
        ListWriter writer = new ListWriter(file);
        writer.row(file.machine(), Tree.name(file.machine()), "");
        writer.columns.remove("notes");
        List<String> headings =
                Stream.concat(writer.columns.stream(), Stream.of("notes")).toList();
        return Stream.concat(
                        Stream.of(headings),
                        writer.rows.stream()
                                .map(row -> headings.stream()
                                        .map(column -> row.getOrDefault(column, ""))
                                        .toList()))
                .toList();
    }

    /** Only a name that could be misread is quoted. */
    private static String step(EObject element) {
        String name = Tree.name(element);
        return name.contains(".") || name.startsWith("'") ? Tree.quoted(name) : name;
    }

    private void row(EObject element, String path, String prefix) throws SpreadsheetFault {
        Map<String, String> row =
                new HashMap<>(Map.of("path", path, "type", element.eClass().getName()));
        rows.add(row);
        fill(row, "", element, prefix);
    }

    /** @param prefix of the paths of its children */
    private void fill(Map<String, String> row, String column, EObject element, String prefix) throws SpreadsheetFault {
        if (!file.flaws(element).isEmpty()) {
            Flaw flaw = file.flaws(element).get(0);
            throw new SpreadsheetFault("line " + flaw.line() + ": " + flaw.message() + "; a parts list would lose it");
        }
        if (element.eClass().getEPackage() != ModelPackage.eINSTANCE && column.isEmpty()) {
            row.put("type", Types.id(element.eClass()));
        }
        for (Input input : Types.inputs(element.eClass())) {
            String text = input.textOf(element);
            if (text != null && input.attribute() != ModelPackage.Literals.ELEMENT__NAME) {
                put(row, column + heading(input), text);
            }
        }
        for (EObject child : element.eContents()) {
            String path = prefix + step(child);
            if (child.eContainmentFeature().isMany()) {
                row(child, path, path + ".");
            } else {
                put(
                        row,
                        column + Tree.name(child),
                        child.eClass().getEPackage() == ModelPackage.eINSTANCE
                                ? child.eClass().getName()
                                : Types.id(child.eClass()));
                fill(row, column + Tree.name(child) + ".", child, path + ".");
            }
        }
    }

    /** The column {@code path} holds the row's own place, so an input of that name goes by its label. */
    private static String heading(Input input) {
        return input.name().equals("path") ? input.label().toLowerCase(Locale.ROOT) : input.name();
    }

    private void put(Map<String, String> row, String column, String text) {
        columns.add(column);
        row.put(column, text);
    }
}
