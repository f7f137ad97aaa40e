package org.staybolt.launcher;

import java.io.IOException;

/** Starts the workbench through Eclipse's own launcher, which gets the arguments as they are. */
public final class WorkbenchMain {
    private WorkbenchMain() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        SignedJars.loaderWith("org.eclipse.equinox.launcher")
                .loadClass("org.eclipse.equinox.launcher.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }
}
