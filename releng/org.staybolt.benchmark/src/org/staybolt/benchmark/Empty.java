package org.staybolt.benchmark;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** An Equinox application that does nothing, as the floor for the command's start. */
public final class Empty implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // It has ended by then.
    }
}
