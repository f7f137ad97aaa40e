package org.staybolt.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A step of the build. Java must read a bundle's class before it may take that class from an archive, and reads it sooner if it is not
 * compressed. Signatures stay valid, since no entry changes.
 */
public final class Uncompressor {
    /** The other bundles are not needed for a start. */
    private static final String AT_THE_START =
            "(?!.*wrapped\\.(poi|xmlbeans))(org\\.(eclipse|staybolt|osgi|apache\\.felix)\\.|picocli).*\\.jar";

    private Uncompressor() {}

    /** @param arguments one folder, in which the installations are looked for */
    public static void main(String[] arguments) throws IOException {
        List<Path> jars;
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            jars = files.filter(file -> String.valueOf(file.getFileName()).matches(AT_THE_START))
                    .toList();
        }
        for (Path jar : jars) {
            Path copy = jar.resolveSibling("uncompressed.new");
            copy(jar, copy);
            Files.move(copy, jar, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void copy(Path jar, Path copy) throws IOException {
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            for (ZipEntry entry : in.stream().map(ZipEntry::new).toList()) {
                ZipEntry fresh = new ZipEntry(entry.getName());
                fresh.setTime(entry.getTime());
                if (entry.getName().matches(".*\\.(class|xml)")) {
                    fresh.setMethod(ZipEntry.STORED);
                    fresh.setSize(entry.getSize());
                    fresh.setCrc(entry.getCrc());
                }
                out.putNextEntry(fresh);
                try (InputStream content = in.getInputStream(entry)) {
                    content.transferTo(out);
                }
            }
        }
    }
}
