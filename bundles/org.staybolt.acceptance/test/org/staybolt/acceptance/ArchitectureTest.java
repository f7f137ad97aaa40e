package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
                    .filter(file -> Stream.concat(families.stream(), Stream.of("acceptance", ".tests/"))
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
}
