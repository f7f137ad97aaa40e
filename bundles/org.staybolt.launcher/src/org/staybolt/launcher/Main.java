package org.staybolt.launcher;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.ToIntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/** Runs a command on Equinox, without the extension registry and the rest of the Eclipse runtime. */
public final class Main {
    /** Java ends with this too if it cannot start, so a script may ask for another status in its place. */
    private static final int FAILS = 1;

    private static final int UNUSABLE = 2;
    /** In milliseconds. */
    private static final long WATCH = 2000;

    private Main() {}

    public static void main(String[] arguments) {
        int status = UNUSABLE;
        // If a thread dies for want of memory, another may wait for it for ever.
        Thread.setDefaultUncaughtExceptionHandler(new Thread.UncaughtExceptionHandler() {
            @Override
            @NonNullByDefault({})
            public void uncaughtException(Thread thread, Throwable fault) {
                try {
                    System.err.println("staybolt: could not finish: " + fault);
                } finally {
                    Runtime.getRuntime().halt(UNUSABLE);
                }
            }
        });
        try {
            endWithTheScript();
            status = run(arguments);
        } catch (Throwable e) {
            // Java's own status for this would be 1, which means that a check fails.
            System.err.println("staybolt: could not finish: " + e);
        }
        // The framework has nothing to save, so it is not stopped.
        System.exit(status == FAILS ? Integer.getInteger("staybolt.fails", FAILS) : status);
    }

    /** A script that is killed outright cannot pass that on. */
    private static void endWithTheScript() {
        long script = Long.getLong("staybolt.script", 0);
        if (script > 0) {
            new Timer(true)
                    .schedule(
                            new TimerTask() {
                                @Override
                                public void run() {
                                    if (ProcessHandle.of(script).isEmpty()) {
                                        System.exit(UNUSABLE);
                                    }
                                }
                            },
                            WATCH,
                            WATCH);
        }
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
