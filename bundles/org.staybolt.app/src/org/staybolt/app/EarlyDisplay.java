package org.staybolt.app;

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
    private boolean tried;

    @Override
    public void start(BundleContext context) {
        context.registerService(StartupMonitor.class, this, null);
    }

    @Override
    public void update() {
        if (!tried) {
            tried = true;
            try {
                Display.setAppName(WorkbenchApplication.NAME);
                Display.getDefault();
            } catch (org.eclipse.swt.SWTError | LinkageError e) {
                // The application meets the same fault when it asks for the display, and tells the user.
            }
        }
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
