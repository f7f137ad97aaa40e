package org.staybolt.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.checks.engine.Checker;
import org.staybolt.report.Style;

/** The command as the launcher calls it: from the arguments to the exit status. */
public final class Application implements ToIntFunction<String[]> {
    @Override
    public int applyAsInt(String[] arguments) {
        Bundle bundle = FrameworkUtil.getBundle(Application.class);
        String version = bundle.getVersion().getMajor() + "."
                + bundle.getVersion().getMinor() + "." + bundle.getVersion().getMicro();
        Console console = new Console(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("staybolt.colour"));
        // The families are loaded on another core while the arguments are read.
        FutureTask<Checker> loading = new FutureTask<>(() -> Checker.fromServices(bundle.getBundleContext()));
        if (arguments.length > 1 && !arguments[0].equals("materials")) {
            new Thread(loading, "Loading").start();
        }
        return Staybolt.run(() -> checker(loading, console), version, console, arguments);
    }

    private static Checker checker(FutureTask<Checker> loading, Console console) {
        loading.run();
        try {
            Checker checker = loading.get();
            checker.troubles()
                    .forEach(trouble -> console.message(Style.PLAIN.paint("staybolt: warning: " + trouble, false)));
            return checker;
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(String.valueOf(e.getCause()), e);
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
