package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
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
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.jar.Attributes;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    /** The floors, from the ground up. A bundle may use those of its own floor and of the floors below. */
    private enum Floor {
        GROUND("units mechanics readers"),
        CONTRACT("model checks solids materials members shafts springs boilers locomotive"),
        PROVIDERS(
                "limits rules sections.checks members.checks shafts.checks springs.checks boilers.checks locomotive.checks"),
        ENGINE("evaluation studies api emf testkit"),
        OUTPUT("documents formats boilers.sheet templates"),
        FRONT("editing workspace cli launcher ui app");

        private final List<String> bundles;

        Floor(String bundles) {
            this.bundles = List.of(bundles.split(" "));
        }

        static Floor of(String bundle) {
            return Stream.of(values())
                    .filter(floor -> floor.bundles.contains(bundle.substring(PREFIX.length())))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(bundle + " has no floor"));
        }
    }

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

    private static void forEachUse(BiConsumer<String, String> userAndUsed) throws IOException {
        requirements()
                .forEach((bundle, needs) -> needs.stream()
                        .filter(need -> need.startsWith(PREFIX))
                        .forEach(need -> userAndUsed.accept(bundle, need)));
    }

    @Test
    void noBundleUsesAFloorAboveItsOwn() throws IOException {
        forEachUse((bundle, used) ->
                assertTrue(Floor.of(used).compareTo(Floor.of(bundle)) <= 0, bundle + " uses " + used));
    }

    /** The floors above find them as services, just as they find a stranger's. */
    @Test
    void onlyAProviderUsesAProvider() throws IOException {
        forEachUse((bundle, used) -> assertTrue(
                Floor.of(used) != Floor.PROVIDERS || Floor.of(bundle) == Floor.PROVIDERS, bundle + " uses " + used));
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

    /** For each package that is not public, the bundles that its export names as friends. */
    private static Map<String, Set<String>> friends() throws IOException {
        Map<String, Set<String>> friends = new TreeMap<>();
        shipped().values().stream()
                .flatMap(headers -> clauses(headers, "Export-Package").stream())
                .filter(clause -> clause.contains(";x-"))
                .forEach(clause -> friends.put(
                        name(clause),
                        Set.of(clause.replaceAll(".*x-friends:=\"|\"$", "").split(",\\s*"))));
        return friends;
    }

    @Test
    void anInternalPackageIsOpenOnlyToTheBundlesThatImportIt() throws IOException {
        Map<String, Set<String>> importers = new TreeMap<>();
        Checkout.manifests()
                .forEach((bundle, headers) -> clauses(headers, "Import-Package")
                        .forEach(clause -> importers
                                .computeIfAbsent(name(clause), key -> new TreeSet<>())
                                .add(bundle)));
        friends().forEach((internal, friends) -> assertEquals(importers.get(internal), friends, internal));
    }

    /** So a stranger could have written any of them. */
    @Test
    void aProviderUsesOnlyPublicPackagesOfTheFloorsBelow() throws IOException {
        Map<String, Set<String>> friends = friends();
        shipped()
                .forEach((bundle, headers) -> clauses(headers, "Export-Package").stream()
                        .filter(clause -> Floor.of(bundle) != Floor.PROVIDERS)
                        .map(ArchitectureTest::name)
                        .forEach(exported -> friends.getOrDefault(exported, Set.of()).stream()
                                .filter(friend -> !friend.endsWith(".tests"))
                                .forEach(friend -> assertNotEquals(
                                        Floor.PROVIDERS, Floor.of(friend), friend + " imports " + exported))));
    }

    /** A public package is left out, since its factories make the classes that implement its interfaces. */
    @Test
    void theInternalPackagesStandInOneOrder() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> all = Files.walk(Checkout.ROOT.resolve("bundles"))) {
            all.filter(file -> file.toString().matches(".*/src/.*\\.java"))
                    .map(Checkout::text)
                    .forEach(text -> {
                        List<String> packages = Pattern.compile(
                                        "(?m)^(?:package|import(?: static)?) (org\\.staybolt(?:\\.[a-z0-9]+)+)")
                                .matcher(text)
                                .results()
                                .map(found -> found.group(1))
                                .toList();
                        packages.stream()
                                .filter(used -> !used.equals(packages.get(0)))
                                .forEach(uses.computeIfAbsent(packages.get(0), key -> new TreeSet<>())::add);
                    });
        }
        shipped().values().stream()
                .flatMap(headers -> clauses(headers, "Export-Package").stream())
                .filter(clause -> !clause.contains(";x-"))
                .forEach(clause -> uses.remove(name(clause)));
        assertTrue(uses.size() > 40);
        int before;
        do {
            before = uses.size();
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            uses.values().removeIf(Set::isEmpty);
        } while (uses.size() < before);
        assertEquals(Map.of(), uses, "these packages are in a cycle, or use one that is");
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
