package org.staybolt.app;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.staybolt.api.internal.Exporters;
import org.staybolt.api.internal.Templates;
import org.staybolt.ui.Opener;
import org.staybolt.ui.ProblemsWatch;
import org.staybolt.ui.Welcome;
import org.staybolt.workspace.FileWatcher;
import org.staybolt.workspace.Machines;

/** Says what the workbench does as it starts and stops. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {

    private static final int ALARM = 50;
    /** The new window gets this many milliseconds before all files are checked. */
    private static final int FIRST_CHECK = 500;

    private final OpenRequests requests;

    Advisor(OpenRequests requests) {
        this.requests = requests;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    /** The platform's wait for the restored windows can miss its wake-up, and would then sleep until the mouse moves. */
    @Override
    public boolean openWindows() {
        Display display = Display.getCurrent();
        Runnable alarm = new Runnable() {
            @Override
            public void run() {
                display.timerExec(ALARM, this);
            }
        };
        alarm.run();
        try {
            return super.openWindows();
        } finally {
            display.timerExec(-1, alarm);
        }
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.staybolt.app.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        // A window that is restored with nothing open in it is set up only when it is first asked for.
        PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        ProblemsWatch.start();
        Opener.recover();
        serve();
        if (window().getActivePage().getEditorReferences().length == 0) {
            Welcome.open();
        }
        // Files may have changed since the last run, and so may the checks.
        Job.create("Checking machines", monitor -> {
                    tellOfExtensions();
                    Machines.root().refreshLocal(IResource.DEPTH_INFINITE, null);
                    ResourcesPlugin.getWorkspace().build(IncrementalProjectBuilder.FULL_BUILD, monitor);
                })
                .schedule(FIRST_CHECK);
    }

    private static void tellOfExtensions() {
        // Loading these now lets the dialog name any that is left out.
        Exporters.all();
        Templates.all();
        if (!Machines.loadProblems().isEmpty() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> MessageDialog.openWarning(
                            window().getShell(),
                            "Extensions",
                            String.join("\n\n", Machines.loadProblems())
                                    + "\n\nParts that need them show as not checked, and are kept when you save."));
        }
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    private void serve() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            Display display = Display.getCurrent();
            for (String file : requests.take(() -> display.asyncExec(this::serve))) {
                window().getShell().forceActive();
                if (!file.isEmpty()) {
                    Opener.open(Path.of(file));
                }
            }
        }
    }

    @Override
    public void postShutdown() {
        try {
            FileWatcher.shared().stop();
        } catch (IOException e) {
            Platform.getLog(Advisor.class).error("Cannot stop watching files", e);
        }
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            Platform.getLog(Advisor.class).log(e.getStatus());
        }
    }
}
