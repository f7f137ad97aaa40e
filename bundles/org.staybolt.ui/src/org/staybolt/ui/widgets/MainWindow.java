package org.staybolt.ui.widgets;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Gives access to the workbench's one window. */
public final class MainWindow {
    private MainWindow() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    public static void showError(String title, Exception fault) {
        MessageDialog.openError(shell(), title, String.valueOf(fault.getMessage()));
    }
}
