package org.staybolt.launcher;

import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs a command on Equinox, without the extension registry and the rest of the Eclipse runtime. */
public final class Main {
    /** This status says that a check fails. Java ends with it too if it cannot start, so a script may ask for another in its place. */
    private static final int FAILS = 1;

    private static final int UNUSABLE = 2;
    private static final long WATCH_MILLISECONDS = 2000;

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

    /** Ends the command when the start script is gone, since a script that is killed outright cannot pass the signal on. */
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
                            WATCH_MILLISECONDS,
                            WATCH_MILLISECONDS);
        }
    }

    private static int run(String[] arguments) throws Exception {
        @SuppressWarnings("unchecked")
        Callable<Integer> command = (Callable<Integer>) Objects.requireNonNull(SignedJars.loaderWith("org.eclipse.osgi")
                .loadClass("org.staybolt.launcher.CommandRun")
                .getConstructor(String[].class)
                .newInstance((Object) arguments));
        return command.call();
    }
}
