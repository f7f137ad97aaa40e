package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.staybolt.acceptance.Expect.si;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.staybolt.boilers.checks.FiniteElementsTest;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.FileMessage;
import org.staybolt.units.messages.MessageTemplate;
import org.staybolt.units.quantity.QuantityMessage;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.Units;

/** The pages of the manual that are made from the product. To write them anew, run the tests with -DrewriteDocs. */
class ManualTest {
    private static final Pattern NOT_CHECKED = Pattern.compile("(?m)^\\*\\*Not checked:\\*\\*.*(?:\\n.+)*");

    private static void assertPage(String name, String text) throws IOException {
        Path page = Checkout.ROOT.resolve("docs").resolve(name);
        if (System.getProperty("rewriteDocs") != null) {
            Files.writeString(page, text);
        }
        assertEquals(text, Checkout.text(page), name + " is out of date; run the tests with -DrewriteDocs");
    }

    static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|").replace("*", "\\*"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    static String table(Stream<String> rows, String... heads) {
        String body = rows.distinct().collect(Collectors.joining());
        return body.isEmpty() ? "" : "\n" + row(heads) + "|" + "---|".repeat(heads.length) + "\n" + body;
    }

    @Test
    void theValidationTableIsCurrent() throws IOException {
        assertPage(
                "validation.md",
                """
                        # Validation

                        Each worked example of the books, with the figure that is printed there and Staybolt's. The tests make this
                        table from `bundles/org.staybolt.acceptance/test/book-examples.csv`, which has the inputs. They hold each row
                        to 1.6 %, since the books work to about three digits; where a remark says that the page is off, they hold it
                        to the author's own formula. The solvers' accuracy is given in [Sections](sections.md) and [Members](members.md).
                        """
                        + table(
                                BookExamplesTest.examples().map(ManualTest::validation),
                                "source",
                                "type",
                                "value",
                                "book",
                                "Staybolt",
                                "difference",
                                "remark")
                        + """

                        ## Flues and flat ends against CalculiX

                        `releng/calculix-check` solves these with CalculiX 2.20 and quadratic solid elements, for E = 30 000 000 psi and ν = 0.3. A flue's
                        ends stay round; its figure comes from a nonlinear run with a slight dent, by Southwell's method. A flat end is under 100 psi, and
                        deflects a little more than thin-plate theory says, because of shear.
                        """
                        + table(
                                FiniteElementsTest.figures().map(ManualTest::solved),
                                "type",
                                "inputs",
                                "value",
                                "CalculiX",
                                "Staybolt",
                                "difference"));
    }

    private static String solved(FiniteElementsTest.Solved solved) {
        return row(
                solved.type(),
                solved.inputs().replace("='", " ").replace("' ", ", ").replace("'", ""),
                "`" + solved.value() + "`",
                solved.figure(),
                Units.parse(solved.figure().split(" ")[1]).format(solved.ours(), 4),
                String.format(
                        Locale.ROOT, "%.1f %%", Math.round(1000 * (solved.ours() / si(solved.figure()) - 1)) / 10.0));
    }

    private static String validation(BookExamplesTest.Example example) {
        String symbol = example.printed().replaceFirst(".*\\d (\\p{L}\\S*).*", "$1");
        Unit unit = Units.parse(symbol);
        double book = si(example.printed());
        double ours = example.ours();
        return row(
                example.source(),
                example.type().split(":")[1],
                "`" + example.value() + "`",
                unit.format(book, 5),
                unit.format(ours, 4),
                String.format(Locale.ROOT, "%.1f %%", Math.round(1000 * (ours / book - 1)) / 10.0),
                example.why());
    }

    @Test
    void theReferenceOfTypesIsCurrent() throws IOException {
        assertPage("types.md", TypesPage.text());
    }

    /** The window that F1 opens shows only the pages that the README lists. */
    @Test
    void theContentsListEachPageOnce() throws IOException {
        String contents = Checkout.text(Checkout.ROOT.resolve("README.md"))
                .split("\n## Manual\n")[1]
                .split("\n## ")[0];
        try (Stream<Path> files = Files.list(Checkout.ROOT.resolve("docs"))) {
            assertEquals(
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".md"))
                            .sorted()
                            .toList(),
                    Pattern.compile("\\(docs/([^)]+)\\)")
                            .matcher(contents)
                            .results()
                            .map(link -> link.group(1))
                            .sorted()
                            .toList());
        }
    }

    static List<String> notChecked(String type) {
        return TestMachines.CHECKER
                .notChecked(TestMachines.CHECKER.types().named(type).get(0))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** A section's paragraph lists the ways of the types that its heading names. */
    @Test
    void theParagraphsOnWhatIsNotCheckedAreCurrent() throws IOException {
        Set<String> missing = new TreeSet<>(TestMachines.partTypes());
        missing.removeIf(type -> notChecked(type).isEmpty());
        for (String page : List.of(
                "boilers",
                "boiler-parts",
                "members",
                "running-gear",
                "rods",
                "shafts",
                "springs",
                "gaps",
                "masses",
                "surveys")) {
            StringBuilder text = new StringBuilder();
            for (String section :
                    Checkout.text(Checkout.ROOT.resolve("docs/" + page + ".md")).split("(?m)(?=^## )")) {
                List<String> types = Stream.of(
                                section.lines().findFirst().orElseThrow().split("\\W+"))
                        .filter(TestMachines.partTypes()::contains)
                        .toList();
                String ways = types.stream()
                        .flatMap(type -> notChecked(type).stream())
                        .distinct()
                        .collect(Collectors.joining("; "));
                text.append(NOT_CHECKED.matcher(section).replaceAll(found -> {
                    assertFalse(ways.isEmpty(), () -> "no provider declares what " + page + ".md lists for " + types);
                    types.forEach(missing::remove);
                    return Matcher.quoteReplacement(("**Not checked:** " + ways + ".")
                            .replaceAll("(.{1,120})(?: |$)", "$1\n")
                            .strip());
                }));
            }
            assertPage(page + ".md", text.toString());
        }
        assertEquals(Set.of(), missing, "the manual has no paragraph for these");
    }

    static Stream<MessageTemplate> templates() {
        return Stream.of(QuantityMessage.values(), FileMessage.values(), CheckMessage.values())
                .flatMap(Stream::of);
    }

    @Test
    void theListOfProblemCodesIsCurrent() throws IOException {
        Map<String, List<String>> warnings = new TreeMap<>();
        TestMachines.CHECKER
                .types()
                .all()
                .forEach(type -> TestMachines.CHECKER
                        .warningCodes(type)
                        .forEach(code -> warnings.computeIfAbsent(code, key -> new ArrayList<>())
                                .add(ModelPackage.Literals.SECTION.isSuperTypeOf(type) ? "sections" : type.getName())));
        assertPage(
                "problems.md",
                """
                        # Problem codes

                        Every error and warning has a code, and values with names. Both stay the same in later releases; the wording may
                        change. They are the fields `code` and `values` in [JSON](command-line.md#json), and `Finding.code()` and
                        `Finding.values()` in [Java](java.md). The tests make this page.

                        A value is a string, a number, or a quantity with its `value` in SI and its `unit`. A problem that quotes an input
                        also has the value `typed`, which is the whole text of that input.

                        ## Staybolt's own codes

                        Each value stands in braces in the message. `check-fails` is used only for markers and EMF diagnostics, since JSON
                        lists the checks themselves.
                        """
                        + table(
                                templates()
                                        .sorted(Comparator.comparing(MessageTemplate::code))
                                        .map(template -> row(
                                                "`" + template.code() + "`",
                                                template.template().replace("<", "&lt;"))),
                                "code",
                                "message")
                        + """

                        ## The providers' codes

                        These have no values. A [gap](gaps.md) that a provider declares has the code `gap`, and its name in `gapName`.
                        """
                        + table(
                                warnings.entrySet().stream()
                                        .map(entry -> row(
                                                "`" + entry.getKey() + "`",
                                                entry.getValue().stream()
                                                        .distinct()
                                                        .collect(Collectors.joining(", ")))),
                                "code",
                                "types"));
        assertEquals(
                templates().count(),
                templates().map(MessageTemplate::code).distinct().count());
    }
}
