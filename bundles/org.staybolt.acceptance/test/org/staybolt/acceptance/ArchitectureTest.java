package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.staybolt.model.ModelPackage;

class ArchitectureTest {
    @Test
    void noCoreBundleRequiresAFamilyOrNamesOneOfItsTypes() throws IOException {
        List<EClass> types = TestMachines.CHECKER.types().all().stream()
                .filter(type -> type.getEPackage() != ModelPackage.eINSTANCE)
                .toList();
        Set<String> families = types.stream()
                .map(type -> "org.staybolt." + type.getEPackage().getName())
                .collect(Collectors.toSet());
        Pattern named =
                Pattern.compile(types.stream().map(EClass::getName).collect(Collectors.joining("|", "\\b(", ")\\b")));
        List<Path> files;
        try (Stream<Path> all = Files.walk(Checkout.ROOT.resolve("bundles"))) {
            files = all.filter(file -> file.toString().matches(".*/(src/.*\\.java|org\\.[^/]*/META-INF/MANIFEST.MF)"))
                    .filter(file -> Stream.concat(
                                    families.stream(), Stream.of("acceptance", ".tests/", ".rules/", ".templates/"))
                            .noneMatch(file.toString()::contains))
                    .toList();
        }
        assertTrue(files.size() > 50);
        for (Path file : files) {
            String text = Checkout.text(file);
            String code = text.replaceAll("(?s)/\\*.*?\\*/|Export-Package:.*?\n(?! )", "");
            assertFalse(named.matcher(code).find(), file.toString());
            assertTrue(families.stream().noneMatch(code::contains), file.toString());
        }
    }

    /** From the ground up. A bundle may use those of its own floor and of the floors below. */
    private static final List<String> FLOORS = List.of(
            "units mechanics readers",
            "model checks solids materials members shafts springs boilers locomotive",
            "limits rules sections.checks members.checks shafts.checks springs.checks boilers.checks locomotive.checks",
            "evaluation studies api emf testkit",
            "documents formats boilers.sheet templates",
            "editing workspace cli launcher ui app");

    private static final String PREFIX = "org.staybolt.";

    private static List<String> clauses(Attributes headers, String header) {
        return Pattern.compile("([^,\"]|\"[^\"]*\")+")
                .matcher(Objects.toString(headers.getValue(header), ""))
                .results()
                .map(clause -> clause.group().strip())
                .toList();
    }

    private static String name(String clause) {
        return clause.split(";")[0];
    }

    private static Map<String, Attributes> shipped() throws IOException {
        Map<String, Attributes> all = Checkout.manifests();
        all.keySet().removeIf(bundle -> bundle.matches(".*(acceptance|tests)"));
        return all;
    }

    /** For each bundle, the bundles of Staybolt that it uses, and the packages or bundles of others. */
    private static Map<String, List<String>> requirements() throws IOException {
        Map<String, String> exporters = new HashMap<>();
        shipped()
                .forEach((bundle, headers) ->
                        clauses(headers, "Export-Package").forEach(clause -> exporters.put(name(clause), bundle)));
        Map<String, List<String>> all = new TreeMap<>();
        shipped()
                .forEach((bundle, headers) -> all.put(
                        bundle,
                        Stream.of("Require-Bundle", "Import-Package")
                                .flatMap(header -> clauses(headers, header).stream())
                                .map(clause -> exporters.getOrDefault(name(clause), name(clause)))
                                .toList()));
        return all;
    }

    private static int layer(String bundle) {
        return IntStream.range(0, FLOORS.size())
                .filter(row -> List.of(FLOORS.get(row).split(" ")).contains(bundle.substring(PREFIX.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " has no layer"));
    }

    @Test
    void dependenciesRunOneWay() throws IOException {
        requirements().forEach((bundle, needs) -> {
            int own = layer(bundle);
            needs.stream()
                    .filter(need -> need.startsWith(PREFIX))
                    .forEach(need -> assertTrue(layer(need) <= own, bundle + " requires " + need));
        });
    }

    @Test
    void onlyTheWorkbenchNeedsEclipseAndSolversNeedNoModel() throws IOException {
        requirements().forEach((bundle, needs) -> {
            String allowed = switch (bundle.substring(PREFIX.length())) {
                case "ui", "app" -> ".*";
                case "workspace" -> "org.eclipse.(core|emf).*";
                case "editing" -> "org.eclipse.(emf.*|core.commands|equinox.common)";
                case "launcher" -> "org.eclipse.osgi.*";
                case "readers", "units", "mechanics", "solids" -> "";
                default -> "org.eclipse.emf.*";
            };
            needs.stream()
                    .filter(need -> need.startsWith("org.eclipse."))
                    .forEach(need -> assertTrue(need.matches(allowed), bundle + " requires " + need));
        });
    }

    /** A bundle is required only if its packages have no versions. */
    @Test
    void everyDependencyHasARangeAndOurOwnAreImportedByPackage() throws IOException {
        shipped().forEach((bundle, headers) -> {
            for (String header : List.of("Import-Package", "Require-Bundle")) {
                clauses(headers, header)
                        .forEach(clause -> assertTrue(
                                clause.matches(".*version=\"\\[[\\d.]+,[\\d.]+\\)\".*"), bundle + ": " + clause));
            }
            clauses(headers, "Require-Bundle")
                    .forEach(clause -> assertTrue(
                            !clause.startsWith(PREFIX) && !clause.contains("reexport"), bundle + ": " + clause));
        });
    }

    /** They have what a stranger's bundle has, and besides that the solvers and each other's tables. */
    @Test
    void theFamiliesUseNoInternalsOfTheCore() throws IOException {
        List<String> open = shipped().values().stream()
                .flatMap(headers -> clauses(headers, "Export-Package").stream())
                .filter(clause -> !clause.contains("x-internal"))
                .map(ArchitectureTest::name)
                .toList();
        shipped()
                .forEach((bundle, headers) -> clauses(headers, "Import-Package").stream()
                        .map(ArchitectureTest::name)
                        .filter(used -> bundle.matches(PREFIX + "(\\w+\\.checks|rules\\..*)")
                                && used.startsWith(PREFIX)
                                && !open.contains(used))
                        .forEach(used -> assertTrue(
                                used.matches(PREFIX + "(mechanics.*|\\w+\\.checks.*|rules.ratings)")
                                        || bundle.endsWith("boilers.checks") && used.endsWith("formats.spreadsheet")
                                        || bundle.endsWith("sections.checks")
                                                && used.matches(
                                                        PREFIX + "(formats.dxf|units.quantity|solids.internal)"),
                                bundle + " imports " + used)));
    }

    @Test
    void theDiagramAndTheTableNameEveryBundle() throws IOException {
        String diagram = Checkout.text(Checkout.ROOT.resolve("docs/images/bundles.svg"));
        String page = Checkout.text(Checkout.ROOT.resolve("docs/architecture.md"));
        for (String bundle : shipped().keySet()) {
            Expect.assertContains(diagram, ">" + bundle.substring(PREFIX.length()) + "<");
            Expect.assertContains(page, "`" + bundle.substring(PREFIX.length()) + "`");
        }
    }
}
