package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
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
        List<EClass> types = Bench.CHECKER.types().all().stream()
                .filter(type -> type.getEPackage() != ModelPackage.eINSTANCE)
                .toList();
        Set<String> families = types.stream()
                .map(type -> "org.staybolt." + type.getEPackage().getName())
                .collect(Collectors.toSet());
        Pattern named =
                Pattern.compile(types.stream().map(EClass::getName).collect(Collectors.joining("|", "\\b(", ")\\b")));
        List<Path> files;
        try (Stream<Path> all = Files.walk(Bench.ROOT.resolve("bundles"))) {
            files = all.filter(file -> file.toString().matches(".*/(src/.*\\.java|org\\.[^/]*/META-INF/MANIFEST.MF)"))
                    .filter(file -> Stream.concat(families.stream(), Stream.of("acceptance", ".tests/", ".rules."))
                            .noneMatch(file.toString()::contains))
                    .toList();
        }
        assertTrue(files.size() > 50);
        for (Path file : files) {
            String text = Bench.text(file);
            String code = text.replaceAll("(?s)/\\*.*?\\*/|Export-Package:.*?\n(?! )", "");
            assertFalse(named.matcher(code).find(), file.toString());
            assertTrue(families.stream().noneMatch(code::contains), file.toString());
        }
    }

    /** A bundle may require only those in rows above its own. */
    private static final List<String> LAYERS = List.of(
            "units mechanics launcher",
            "model",
            "checks dxf members springs boilers",
            "shafts locomotive sections.checks",
            "members.checks",
            "shafts.checks springs.checks boilers.checks locomotive.checks rules.heritage",
            "report editing",
            "drawing workspace",
            "documents",
            "exchange",
            "cli ui",
            "app");

    private static Map<String, List<String>> requirements() throws IOException {
        Map<String, List<String>> all = new TreeMap<>();
        Bench.manifests()
                .forEach((bundle, headers) -> all.put(
                        bundle,
                        Stream.of("Require-Bundle", "Import-Package")
                                .map(headers::getValue)
                                .filter(Objects::nonNull)
                                .flatMap(list -> Stream.of(list.split(",")))
                                .map(entry -> entry.split(";")[0].strip())
                                .toList()));
        all.keySet().removeIf(bundle -> bundle.matches(".*(acceptance|tests)"));
        return all;
    }

    private static int layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(row -> List.of(LAYERS.get(row).split(" ")).contains(bundle.substring("org.staybolt.".length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " has no layer"));
    }

    @Test
    void dependenciesRunOneWay() throws IOException {
        requirements().forEach((bundle, needs) -> {
            int own = layer(bundle);
            needs.stream()
                    .filter(need -> need.startsWith("org.staybolt.") && !need.contains(".wrapped."))
                    .forEach(need -> assertTrue(layer(need) < own, bundle + " requires " + need));
        });
    }

    @Test
    void onlyTheWorkbenchNeedsEclipseAndSolversNeedNoModel() throws IOException {
        requirements().forEach((bundle, needs) -> {
            String allowed = bundle.matches(".*\\.(ui|app)")
                    ? ".*"
                    : bundle.endsWith(".workspace")
                            ? "org.eclipse.core.*"
                            : bundle.endsWith(".model")
                                    ? "org.eclipse.emf.*"
                                    : bundle.endsWith(".launcher") ? "org.eclipse.osgi.*" : "";
            needs.stream()
                    .filter(need -> need.startsWith("org.eclipse."))
                    .forEach(need -> assertTrue(need.matches(allowed), bundle + " requires " + need));
        });
    }
}
