package org.staybolt.launcher;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** Runs a command on Equinox, without the extension registry and the rest of the Eclipse runtime. */
public final class Main {
    private static final int UNUSABLE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        int status = UNUSABLE;
        try {
            status = run(arguments);
        } catch (Throwable e) {
            // Java's own status for this would be 1, which means that a check fails.
            System.err.println("staybolt: could not finish: " + e);
        }
        // The framework has nothing to save, so it is not stopped.
        System.exit(status);
    }

    private static int run(String[] arguments)
            throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
        Path home =
                Path.of(System.getProperty("staybolt.home")).toAbsolutePath().normalize();
        Path cache = Path.of(System.getProperty("staybolt.cache"));
        Framework framework = new Installation(home, cache).start();
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (Installation.COMMAND.equals(bundle.getSymbolicName())) {
                @SuppressWarnings("unchecked")
                ToIntFunction<String[]> command = (ToIntFunction<String[]>)
                        Objects.requireNonNull(bundle.loadClass(Installation.COMMAND + ".internal.Application")
                                .getConstructor()
                                .newInstance());
                return command.applyAsInt(arguments);
            }
        }
        throw new NoSuchFileException(
                home.resolve("plugins").resolve(Installation.COMMAND).toString());
    }
}
