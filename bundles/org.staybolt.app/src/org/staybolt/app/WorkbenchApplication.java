package org.staybolt.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.workspace.Machines;

/** Starts the workbench, or hands the file over to the one that is already running on this workspace. */
public final class WorkbenchApplication implements IApplication {
    private static final int UNUSABLE = 2;

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        Location workspace = Platform.getInstanceLocation();
        // The address is not encoded, and on Windows its path begins with a slash before the drive, which only File
        // accepts.
        Path folder = new File(workspace.getURL().getPath()).toPath();
        OpenRequests requests = new OpenRequests(folder);
        try {
            requests.post(System.getProperty("staybolt.open", ""));
            if (!workspace.lock()) {
                System.err.println("staybolt: the workbench is already open, and has been told");
                return EXIT_OK;
            }
        } catch (IOException e) {
            System.err.println("staybolt: cannot use the workspace " + folder + ": " + e
                    + ". Set STAYBOLT_WORKSPACE to another folder.");
            return UNUSABLE;
        }
        try {
            Display.setAppName("Staybolt");
            Display.getDefault();
        } catch (SWTError | LinkageError e) {
            System.err.println("staybolt: cannot open a window. The workbench needs a display and, on Linux, GTK 3: "
                    + e.getMessage());
            return UNUSABLE;
        }
        FailureLog.sendTo(Platform.getLog(WorkbenchApplication.class)::error);
        // The families load first, since the menus need the drop-ins and two threads must not set up EMF at once.
        Machines.checker();
        Display display = PlatformUI.createDisplay();
        try {
            Appearance.chosen().apply();
            return PlatformUI.createAndRunWorkbench(display, new Advisor(requests)) == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // The workbench is closed from its window.
    }
}
