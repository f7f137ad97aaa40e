package org.staybolt.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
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
        return Staybolt.run(() -> checker(bundle, console), version, console, arguments);
    }

    private static Checker checker(Bundle bundle, Console console) {
        Checker checker = Checker.fromServices(bundle.getBundleContext());
        checker.troubles()
                .forEach(trouble -> console.message(Style.PLAIN.paint("staybolt: warning: " + trouble, false)));
        return checker;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
