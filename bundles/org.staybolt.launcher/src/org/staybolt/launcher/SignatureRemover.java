package org.staybolt.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Java checks a signed jar on the class path at every start, and keeps its classes out of a class archive. */
public final class SignatureRemover {
    private SignatureRemover() {}

    /** @param arguments pairs of a jar and the place for its copy, which has no signature */
    public static void main(String[] arguments) throws IOException {
        for (int i = 0; i < arguments.length; i += 2) {
            copy(Path.of(arguments[i]), Path.of(arguments[i + 1]));
        }
    }

    private static void copy(Path jar, Path copy) throws IOException {
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar));
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(0);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName();
                if (name.equals(JarFile.MANIFEST_NAME)) {
                    Manifest manifest = new Manifest(in);
                    manifest.getEntries().clear();
                    out.putNextEntry(new ZipEntry(name));
                    manifest.write(out);
                } else if (!name.matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
                    out.putNextEntry(new ZipEntry(name));
                    in.transferTo(out);
                }
            }
        }
    }
}
