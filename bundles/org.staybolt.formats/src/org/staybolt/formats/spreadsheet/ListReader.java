package org.staybolt.formats.spreadsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.Element;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.readers.spreadsheet.Headings;
import org.staybolt.readers.spreadsheet.SheetRow;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;
import org.staybolt.readers.spreadsheet.Worksheet;
import org.staybolt.units.messages.Spelling;

/** Builds a machine from the rows of a parts list. It goes on after a bad row, so that all are named at once. */
final class ListReader {
    private static final int DEEPEST = 90;
    private static final Pattern STEP = Pattern.compile("\\G\\s*+(?:'((?:[^']++|'')*+)'|([^.]++))\\s*+(?:\\.|\\z)");

    /** A spreadsheet writes true and false into CSV in its own language. */
    private static final Map<String, String> TRUTHS = Map.of(
            "TRUE", "true", "FALSE", "false", "WAHR", "true", "FALSCH", "false", "VRAI", "true", "FAUX", "false");

    /** The reason why one row cannot be used. */
    private static final class BadRow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BadRow(String cause) {
            super(cause, null, false, false);
        }
    }

    private record Entry(SheetRow row, EClass type, List<String> path) {}

    /** This holds the reason for each row that cannot be used. */
    final Map<Integer, String> faults = new TreeMap<>();
    /** This holds the headings, and the rows under them that hold anything. */
    final List<SheetRow> table;

    final Machine machine = ModelFactory.eINSTANCE.createMachine();

    /** This holds the number of each element's row. */
    final Map<EObject, Integer> rowOf = new IdentityHashMap<>();

    private final Types types;
    private final Headings headings;
    private final Map<String, List<EClass>> typeNames = new HashMap<>();
    private final Map<EClass, List<Input>> inputs = new HashMap<>();
    private final Map<List<String>, EObject> placed = new HashMap<>();
    private final Worksheet page;
    private final DecimalMarks marks;

    ListReader(Worksheet page, Types types) throws SpreadsheetFault {
        this.page = page;
        this.types = types;
        for (EClass type : types.all()) {
            Stream.of(type.getName(), Types.id(type), Types.label(type))
                    .map(Headings::key)
                    .distinct()
                    .forEach(key -> typeNames
                            .computeIfAbsent(key, any -> new ArrayList<>())
                            .add(type));
        }
        List<SheetRow> rows = page.rows();
        SheetRow first = rows.stream()
                .limit(Headings.LATEST_ROW)
                .filter(Headings::isHeadingRow)
                .findFirst()
                .orElseThrow(() -> new SpreadsheetFault(Headings.MISSING));
        headings = new Headings(first);
        placed.put(List.of(), machine);
        List<Entry> entries = new ArrayList<>();
        table = rows.stream()
                .filter(row -> row.number() >= first.number() && !row.isEmpty())
                .toList();
        marks = new DecimalMarks(table, headings, page.separator);
        table.stream().skip(1).forEach(row -> attempt(row, () -> entries.add(entry(row))));
        // A sorted sheet may list a part before its assembly.
        entries.sort(Comparator.comparingInt(entry -> entry.path().size()));
        entries.forEach(entry -> attempt(entry.row(), () -> add(entry)));
        if (table.size() == 1) {
            throw new SpreadsheetFault("there is no row under the headings");
        }
    }

    private void attempt(SheetRow row, Runnable work) {
        try {
            work.run();
        } catch (BadRow bad) {
            faults.put(row.number(), String.valueOf(bad.getMessage()));
        }
    }

    private EClass type(String name) {
        List<EClass> found = typeNames.getOrDefault(Headings.key(name), List.of());
        if (found.size() > 1) {
            throw new BadRow("the type '" + name + "' is ambiguous: write "
                    + found.stream().map(Types::id).collect(Collectors.joining(" or ")));
        }
        if (found.isEmpty()) {
            throw new BadRow(
                    name.isBlank()
                            ? "it has no type"
                            : "unknown type '" + name + "'"
                                    + Spelling.hint(
                                            name,
                                            types.all().stream()
                                                    .map(EClass::getName)
                                                    .toList()));
        }
        return found.get(0);
    }

    private Entry entry(SheetRow row) {
        if (page.hiddenRows.get(row.number())) {
            throw new BadRow("it is hidden or filtered out, so it may not be meant to count; show it or delete it");
        }
        EClass type = type(key(row, headings.type, "type"));
        String name = key(row, headings.name, "name");
        if (type == ModelPackage.Literals.MACHINE) {
            return new Entry(row, type, List.of());
        }
        if (name.isEmpty()) {
            throw new BadRow("it has no name");
        }
        List<String> path = new ArrayList<>(steps(key(row, headings.parent, "parent")));
        path.addAll(headings.paths ? steps(name) : List.of(name));
        if (path.size() > DEEPEST) {
            throw new BadRow("a path may have at most " + DEEPEST + " steps");
        }
        return new Entry(row, type, path);
    }

    private static String key(SheetRow row, int column, String heading) {
        SheetRow.Cell cell = row.cell(column);
        if (!cell.doubt().isEmpty()) {
            throw new BadRow(heading + ": " + cell.doubt());
        }
        return printable(cell.text().strip(), heading);
    }

    private static String printable(String text, String heading) {
        if (text.codePoints()
                .anyMatch(letter -> letter < ' ' && "\t\n\r".indexOf(letter) < 0
                        || letter == 0xFFFE
                        || letter == 0xFFFF
                        || Character.getType(letter) == Character.SURROGATE)) {
            throw new BadRow(heading + " holds a control character, which a machine's file cannot keep");
        }
        return text;
    }

    private static List<String> steps(String path) {
        List<String> steps = new ArrayList<>();
        int end = 0;
        for (Matcher step = STEP.matcher(path); end < path.length() && step.find(); end = step.end()) {
            steps.add((step.group(1) == null ? step.group(2) : step.group(1).replace("''", "'")).strip());
        }
        if (end < path.length() || path.endsWith(".") || steps.contains("")) {
            throw new BadRow("'" + path
                    + "' is not a valid path: separate its names by single dots, and put a name that has a dot"
                    + " in apostrophes");
        }
        return steps;
    }

    private void add(Entry entry) {
        SheetRow row = entry.row();
        EObject element = entry.path().isEmpty() ? machine : EcoreUtil.create(entry.type());
        Integer before = rowOf.put(element, row.number());
        if (before != null) {
            throw new BadRow("the machine has its row already: " + before);
        }
        if (element == machine) {
            String name = row.cell(headings.name).text().strip();
            machine.setName(name.isEmpty() ? null : name);
        } else {
            place(element, entry.path());
        }
        headings.inputs.stream()
                .sorted(Comparator.comparingInt(column -> column.input().split("\\.").length))
                .forEach(column -> set(element, entry.path(), column, row.cell(column.index())));
        if (row.cells().stream()
                .skip(headings.width)
                .anyMatch(cell -> !cell.text().isBlank())) {
            throw new BadRow("it has more cells than there are headings; a decimal comma may have split one");
        }
    }

    private void place(EObject element, List<String> path) {
        List<String> around = path.subList(0, path.size() - 1);
        EObject parent = placed.get(around);
        if (parent == null) {
            throw new BadRow("it lies in '" + String.join(".", around) + "', which has no row that can be used");
        }
        EReference kind = parent.eClass().getEAllContainments().stream()
                .filter(each -> each.getEReferenceType().isInstance(element))
                .findFirst()
                .orElseThrow(() -> new BadRow(parent.eClass().getName() + " cannot hold a "
                        + element.eClass().getName()));
        EObject twin = element instanceof Material ? null : placed.putIfAbsent(path, element);
        if (twin != null || !kind.isMany() && parent.eIsSet(kind)) {
            throw new BadRow("'" + String.join(".", path) + "' is there already, in row "
                    + rowOf.get(twin == null ? parent : twin));
        }
        if (element instanceof Element named) {
            named.setName(path.get(path.size() - 1));
        }
        Tree.add(parent, kind, element);
    }

    private void set(EObject element, List<String> path, Headings.Heading column, SheetRow.Cell cell) {
        if (cell.text().isBlank()) {
            return;
        }
        if (column.heading().isEmpty()) {
            throw new BadRow("'" + cell.text() + "' stands in a column with no heading");
        }
        if (page.hiddenColumns.get(column.index())) {
            throw new BadRow("the column '" + column.heading()
                    + "' is hidden, so it may not be meant to count; show it, or begin its heading with #");
        }
        EObject owner = element;
        String key = Headings.key(column.input());
        for (EReference kind : element.eClass().getEAllContainments().stream()
                .filter(each -> !each.isMany())
                .toList()) {
            String tag = Headings.key(Types.tag(kind));
            if (key.equals(tag)) {
                addSingle(element, kind, path, type(cell.text().strip()));
                return;
            }
            if (key.startsWith(tag) && element.eGet(kind) instanceof EObject child) {
                owner = child;
                key = key.substring(tag.length()).replaceFirst("^\\.", "");
            }
        }
        type(owner, input(owner, key, column), column, cell);
    }

    private void addSingle(EObject owner, EReference kind, List<String> path, EClass type) {
        if (!kind.getEReferenceType().isSuperTypeOf(type)) {
            throw new BadRow(type.getName() + " is no " + Types.tag(kind));
        }
        EObject child = EcoreUtil.create(type);
        Tree.add(owner, kind, child);
        placed.put(Stream.concat(path.stream(), Stream.of(Types.tag(kind))).toList(), child);
        rowOf.put(child, rowOf.getOrDefault(owner, 0));
    }

    private Input input(EObject owner, String key, Headings.Heading column) {
        List<Input> all = inputs.computeIfAbsent(
                owner.eClass(),
                type -> Types.inputs(type).stream()
                        .filter(input -> !input.name().equals("name"))
                        .toList());
        return all.stream()
                .filter(input -> Headings.key(input.name()).equals(key)
                        || Headings.key(input.label()).equals(key))
                .findFirst()
                .orElseThrow(() -> new BadRow(owner.eClass().getName() + " has no input '" + column.input() + "'"
                        + Optional.of(Spelling.hint(
                                        column.input(),
                                        all.stream().map(Input::name).toList()))
                                .filter(hint -> !hint.isEmpty())
                                .orElse("; begin the heading with # if the column is your own")));
    }

    private void type(EObject owner, Input input, Headings.Heading column, SheetRow.Cell cell) {
        String doubt = cell.doubt().isEmpty() && input.kind() == Input.Kind.QUANTITY
                ? marks.doubt(cell, column)
                : cell.doubt();
        if (!doubt.isEmpty() && input.attribute() != ModelPackage.Literals.ELEMENT__NOTES) {
            throw new BadRow(column.heading() + ": " + doubt);
        }
        if (owner.eIsSet(input.attribute())) {
            throw new BadRow(input.name() + " is given in two columns");
        }
        String text = printable(cell.text(), column.heading());
        owner.eSet(
                input.attribute(),
                switch (input.kind()) {
                    case TEXT -> text;
                    case QUANTITY -> column.withUnit(text.strip());
                    default ->
                        input.choices().contains("true")
                                ? TRUTHS.getOrDefault(text.strip(), text.strip())
                                : text.strip();
                });
    }
}
