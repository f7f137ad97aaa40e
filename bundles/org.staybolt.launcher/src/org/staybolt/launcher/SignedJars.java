package org.staybolt.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Loads Eclipse's signed jars through a class loader of their own, which verifies them as the class path would. They are kept off the class path
 * because Java 17 crashes when it writes a class archive with the lambdas of a signed jar that is on it.
 */
final class SignedJars {
    private SignedJars() {}

    /** Returns a loader for the launcher's own jar, which is the whole class path, and the jar of the given bundle beside it. */
    static ClassLoader loaderWith(String bundle) throws IOException {
        Path launcher = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        URL[] jars = {launcher.toUri().toURL(), jarOf(bundle, launcher).toUri().toURL()};
        return new URLClassLoader(jars, ClassLoader.getPlatformClassLoader());
    }

    private static Path jarOf(String bundle, Path launcher) throws IOException {
        String prefix = bundle.concat("_");
        try (DirectoryStream<Path> plugins = Files.newDirectoryStream(launcher.getParent())) {
            for (Path jar : plugins) {
                if (String.valueOf(jar.getFileName()).startsWith(prefix)) {
                    return jar;
                }
            }
        }
        throw new NoSuchFileException(launcher.resolveSibling(bundle).toString());
    }
}
