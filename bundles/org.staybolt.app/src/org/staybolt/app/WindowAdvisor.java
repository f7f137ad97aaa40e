package org.staybolt.app;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.staybolt.ui.editor.MachineEditor;

/** Gives the window its size, and a title that names the file. Its menus are in plugin.xml. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(1560, screen.width), Math.min(980, screen.height)));
        configurer.setShowCoolBar(false);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(false);
        configurer.setTitle("Staybolt");
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        IPropertyListener renamed = (source, property) -> showTitle();
        page.addPartListener(new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                part.addPropertyListener(renamed);
                showTitle();
            }

            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partVisible(part);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                showTitle();
            }
        });
        Arrays.stream(page.getEditorReferences()).forEach(editor -> editor.addPropertyListener(renamed));
        showTitle();
    }

    private void showTitle() {
        Display.getCurrent().asyncExec(() -> {
            IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
            if (page != null) {
                getWindowConfigurer()
                        .setTitle((MachineEditor.active().isPresent()
                                        ? page.getActiveEditor().getTitle() + " – "
                                        : "") + "Staybolt");
            }
        });
    }
}
