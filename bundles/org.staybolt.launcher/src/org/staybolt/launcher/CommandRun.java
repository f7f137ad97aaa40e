package org.staybolt.launcher;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** Starts Equinox, runs one command in it, and returns the exit status. {@link Main} loads this class together with Equinox's jar. */
public final class CommandRun implements Callable<Integer> {
    private final String[] arguments;

    public CommandRun(String[] arguments) {
        this.arguments = arguments.clone();
    }

    @Override
    public Integer call() throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
        Path home =
                Path.of(System.getProperty("staybolt.home")).toAbsolutePath().normalize();
        Path cache = Path.of(System.getProperty("staybolt.cache"));
        Framework framework = new Installation(home, cache).start();
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (Installation.COMMAND_BUNDLE.equals(bundle.getSymbolicName())) {
                @SuppressWarnings("unchecked")
                ToIntFunction<String[]> command = (ToIntFunction<String[]>)
                        Objects.requireNonNull(bundle.loadClass(Installation.COMMAND_BUNDLE + ".internal.Application")
                                .getConstructor()
                                .newInstance());
                return command.applyAsInt(arguments);
            }
        }
        throw new NoSuchFileException(
                home.resolve("plugins").resolve(Installation.COMMAND_BUNDLE).toString());
    }
}
