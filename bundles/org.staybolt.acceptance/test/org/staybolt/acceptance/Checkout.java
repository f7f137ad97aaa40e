package org.staybolt.acceptance;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The files of this checkout. */
public final class Checkout {
    private Checkout() {}

    public static final Path ROOT = root();
    public static final Path EXAMPLE = ROOT.resolve("examples/locomotive.machine");
    public static final Path OTHER_PARTS = ROOT.resolve("bundles/org.staybolt.model/test/format-1-parts.machine");

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The examples, and a file with every type that they lack. */
    public static List<Path> machines() {
        try (Stream<Path> files = Files.list(EXAMPLE.getParent())) {
            return Stream.concat(
                            files.filter(file -> file.toString().endsWith(".machine"))
                                    .sorted(),
                            Stream.of(OTHER_PARTS))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The headers of each bundle, by its name. */
    public static Map<String, java.util.jar.Attributes> manifests() throws IOException {
        Map<String, java.util.jar.Attributes> all = new TreeMap<>();
        for (File bundle : ROOT.resolve("bundles")
                .toFile()
                .listFiles(file -> file.getName().startsWith("org."))) {
            try (InputStream in = Files.newInputStream(bundle.toPath().resolve("META-INF/MANIFEST.MF"))) {
                all.put(bundle.getName(), new Manifest(in).getMainAttributes());
            }
        }
        return all;
    }

    /** Maven and the IDEs start the tests in different folders. */
    private static Path root() {
        Path folder = Path.of("").toAbsolutePath();
        while (!Files.exists(folder.resolve("releng/staybolt.target"))) {
            folder = folder.getParent();
        }
        return folder;
    }
}
