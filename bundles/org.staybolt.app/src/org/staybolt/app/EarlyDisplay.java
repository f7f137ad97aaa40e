package org.staybolt.app;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.runnable.StartupMonitor;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Opens the display while the platform's bundles start. The main thread, which the display must belong to, would only wait for them, and
 * calls a {@link StartupMonitor} meanwhile. The product therefore starts this bundle first.
 */
@NonNullByDefault({})
public final class EarlyDisplay implements BundleActivator, StartupMonitor {
    /** It is tried once only, since GTK complains of a second try. */
    private static final FutureTask<Display> OPENING = new FutureTask<>(() -> {
        Display.setAppName("Staybolt");
        return Display.getDefault();
    });

    /**
     * Opens the display now, if that has not been tried.
     *
     * @throws ExecutionException with the reason that there is none
     */
    static void require() throws ExecutionException, InterruptedException {
        OPENING.run();
        OPENING.get();
    }

    @Override
    public void start(BundleContext context) {
        context.registerService(StartupMonitor.class, this, null);
    }

    @Override
    public void update() {
        OPENING.run();
    }

    @Override
    public void applicationRunning() {
        // There is no splash screen to take down.
    }

    @Override
    public void stop(BundleContext context) {
        // The application disposes of the display.
    }
}
