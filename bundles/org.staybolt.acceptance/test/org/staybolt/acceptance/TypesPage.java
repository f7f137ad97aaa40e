package org.staybolt.acceptance;

import static org.staybolt.acceptance.ManualTest.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;

/**
 * Writes the manual's reference of types. Each row stands once, under the first type that has it. Later types name it in a row that links
 * there, which the workbench's manual replaces by the rows themselves.
 */
final class TypesPage {
    private static final String INTRODUCTION = """
            # Types

            This page lists every type with its inputs, values and checks. The tests make it from the model. A row that several types share
            stands under the first of them, and the others link to it. `staybolt types TYPE` prints a type in full, and so does F1 in the workbench.
            An input in brackets may be omitted.

            - Every element may have a `name` and `notes`.
            - Every part may have a `material`, a `temperature` and `<accept>` elements. It has the inputs for its [place](solids.md#moving-a-part), and the values of its [mass](masses.md).
            - Every part may have the gaps that [belong to no type](gaps.md#gaps-of-any-type), and the check `temperature`; see [Limits](limits.md).
            - Every assembly has the `rules`, `limits` and `safetyFactor` of the [Machine](#sbmachine).
            - Every section has the values of [Profile](#membersprofile), as in `section.area`.
            """;

    private final StringBuilder page = new StringBuilder(INTRODUCTION);

    /** Maps the rows of one name to the type under which they stand. */
    private final Map<List<String>, EClass> homes = new HashMap<>();

    private TypesPage() {}

    static String text() {
        TypesPage types = new TypesPage();
        TestMachines.CHECKER.types().all().forEach(types::add);
        return types.page.toString();
    }

    private void add(EClass type) {
        Optional<EClass> base = type.getESuperTypes().stream()
                .filter(other -> !other.isAbstract()
                        && !TestMachines.CHECKER.values(other).isEmpty())
                .findFirst();
        page.append("\n## ").append(Types.id(type)).append("\n\n").append(Types.help(type));
        base.ifPresent(
                other -> page.append(" It has all that a ").append(link(other)).append(" has, and:"));
        String gaps = own(type, base, TestMachines.CHECKER::gaps)
                .filter(gap -> !gap.equals("unrated") && !gap.equals("mass"))
                .map(gap -> "`" + gap + "`")
                .collect(Collectors.joining(", "));
        page.append(holds(type, base))
                .append(gaps.isEmpty() ? "" : " Its gaps are " + gaps + ".")
                .append("\n");
        addTable(
                type,
                own(type, base, Types::inputs)
                        .filter(input -> !isGeneral(input, type))
                        .map(TypesPage::input),
                "input",
                "is",
                "meaning");
        if (!ModelPackage.Literals.SECTION.isSuperTypeOf(type)) {
            addTable(
                    type,
                    own(type, base, TestMachines.CHECKER::values)
                            .map(value -> row(
                                    "`" + value.name() + "`", value.measure().siUnit(), value.label())),
                    "value",
                    "SI unit",
                    "meaning");
            addTable(
                    type,
                    own(type, base, TestMachines.CHECKER::checks)
                            .map(check -> row(
                                    "`" + check.id() + "`",
                                    check.label(),
                                    check.source().citation())),
                    "check",
                    "of",
                    "source");
        }
    }

    /** Tells whether the introduction covers an input. */
    private static boolean isGeneral(Input input, EClass type) {
        return List.of("name", "notes", "material", "temperature").contains(input.name())
                || input.group().equals("place")
                || type != ModelPackage.Literals.MACHINE
                        && input.attribute().getEContainingClass() == ModelPackage.Literals.GROUP;
    }

    private void addTable(EClass type, Stream<String> rows, String... heads) {
        List<String> shown = new ArrayList<>();
        Map<EClass, List<String>> shared = new LinkedHashMap<>();
        rows.distinct()
                .collect(Collectors.groupingBy(row -> row.split(" ")[1], LinkedHashMap::new, Collectors.toList()))
                .forEach((name, named) -> {
                    EClass home = homes.computeIfAbsent(named, any -> type);
                    if (home == type) {
                        shown.addAll(named);
                    } else {
                        shared.computeIfAbsent(home, any -> new ArrayList<>()).add(name);
                    }
                });
        Stream<String> links = shared.entrySet().stream()
                .map(home -> row(String.join(", ", home.getValue()), "", "See " + link(home.getKey()) + "."));
        page.append(ManualTest.table(Stream.concat(links, shown.stream()), heads));
    }

    private static String link(EClass type) {
        return "[" + type.getName() + "](#" + Types.id(type).replace(":", "").toLowerCase(Locale.ROOT) + ")";
    }

    private static String holds(EClass type, Optional<EClass> base) {
        String tags = own(type, base, each -> List.copyOf(each.getEAllContainments()))
                .filter(kind -> kind.getEReferenceType() != ModelPackage.Literals.ACCEPTED_GAP)
                .map(kind -> "`<" + Types.tag(kind) + ">`")
                .collect(Collectors.joining(", "));
        return tags.isEmpty() ? "" : " It holds " + tags + ".";
    }

    private static <T> Stream<T> own(EClass type, Optional<EClass> base, Function<EClass, List<T>> list) {
        List<T> inherited = base.map(list).orElse(List.of());
        return list.apply(type).stream().filter(item -> !inherited.contains(item));
    }

    private static String input(Input input) {
        boolean needed = !input.optional() && input.otherwise() == null && input.inherits() == null;
        String kind = input.measure() != null
                ? input.measure().noun()
                : input.kind() == Input.Kind.CHOICE
                        ? String.join(", ", input.choices())
                        : input.kind().name().toLowerCase(Locale.ROOT);
        return row(
                needed ? "`" + input.name() + "`" : "[`" + input.name() + "`]",
                kind,
                input.help()
                        + (input.inherits() == null
                                ? ""
                                : " If omitted, it is taken from an enclosing part's `" + input.inherits() + "`.")
                        + (input.otherwise() == null ? "" : " The default is " + input.otherwise() + "."));
    }
}
