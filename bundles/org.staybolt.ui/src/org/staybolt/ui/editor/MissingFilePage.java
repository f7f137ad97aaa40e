package org.staybolt.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.staybolt.ui.widgets.Theme;

/** Shows what a tab shows if its file has gone, as after a restart with a drive unplugged. */
final class MissingFilePage {
    private MissingFilePage() {}

    static void show(Composite parent, MachineEditor editor, String trouble) {
        IEditorInput input = editor.getEditorInput();
        IWorkbenchPage window = editor.getSite().getPage();
        Composite page = Theme.panel(Theme.panel(parent, 1, 20), 2, 0);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint((int) (40 * Theme.face().size()), SWT.DEFAULT)
                .applyTo(page);
        ((GridLayout) page.getLayout()).verticalSpacing = 12;
        Theme.paragraph(
                page,
                input.getName() + " cannot be opened",
                Theme.face().scaled(1.4).inBold(),
                Theme.palette().ink(),
                2);
        Theme.paragraph(
                page,
                input.getToolTipText() + ": " + trouble + ".",
                Theme.face(),
                Theme.palette().ink(),
                2);
        Theme.paragraph(
                page,
                "It may have been moved or deleted, or lie on a drive that is not connected.",
                Theme.face(),
                Theme.palette().faint(),
                2);
        Theme.button(
                page,
                "Try Again",
                () -> page.getDisplay().asyncExec(() -> {
                    window.closeEditor(editor, false);
                    MachineEditor.open(((MachineInput) input).file());
                }));
        Theme.button(
                page, "Close This Tab", () -> page.getDisplay().asyncExec(() -> window.closeEditor(editor, false)));
    }
}
