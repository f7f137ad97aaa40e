package org.staybolt.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.checks.engine.Checker;

/** The headless Equinox application. */
public final class Application implements IApplication {
    /** The start script puts this before each argument, so that Equinox takes none for its own. */
    private static final String GUARD = ":";

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        String[] arguments = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> argument.startsWith(GUARD))
                .map(argument -> argument.substring(GUARD.length()))
                .toArray(String[]::new);
        Bundle bundle = FrameworkUtil.getBundle(Application.class);
        String version = bundle.getVersion().getMajor() + "."
                + bundle.getVersion().getMinor() + "." + bundle.getVersion().getMicro();
        Console console = new Console(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("staybolt.colour"));
        return Staybolt.run(() -> Checker.fromServices(bundle.getBundleContext()), version, console, arguments);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }

    @Override
    public void stop() {
        // A command runs to its end.
    }
}
