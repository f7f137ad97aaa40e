package org.staybolt.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.formats.text.Style;

/** Runs a command for the launcher, and returns its exit status. */
public final class Application implements ToIntFunction<String[]> {
    private final Set<String> told = new HashSet<>();

    @Override
    public int applyAsInt(String[] arguments) {
        Bundle bundle = FrameworkUtil.getBundle(Application.class);
        String version = bundle.getVersion().getMajor() + "."
                + bundle.getVersion().getMinor() + "." + bundle.getVersion().getMicro();
        Console console = new Console(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("staybolt.colour"));
        LogFile log = new LogFile(Path.of(System.getProperty("staybolt.cache", "."), "staybolt.log"));
        FailureLog.sendTo(log);
        int status = StayboltCommand.run(() -> checker(console), version, console, arguments);
        log.save(console);
        // Whatever has thrown may have left something out of the result, so the command has not succeeded.
        return status == 0 && !log.isEmpty() ? StayboltCommand.INVALID : status;
    }

    private Checker checker(Console console) {
        Extensions extensions = Extensions.installed();
        reportProblems(extensions, console);
        return extensions.checker();
    }

    /** Reports each problem once, however often a command asks for the checker. */
    private void reportProblems(Extensions extensions, Console console) {
        extensions.problems().stream()
                .filter(told::add)
                .forEach(problem -> console.message(Style.PLAIN.paint("staybolt: warning: " + problem, false)));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
