package org.staybolt.benchmark;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** This Equinox application does nothing. A command's start is compared with its start. */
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
