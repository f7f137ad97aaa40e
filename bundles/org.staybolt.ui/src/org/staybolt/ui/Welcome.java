package org.staybolt.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.staybolt.documents.layout.Palette;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.wording.Working;
import org.staybolt.ui.editor.RecentFiles;
import org.staybolt.ui.manual.ManualWindow;
import org.staybolt.ui.widgets.FilePrompts;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.ui.widgets.Theme;

/** Shows the first page: what Staybolt is, and the ways to begin. */
@NonNullByDefault({})
public final class Welcome extends FixedPage {
    private static final String ID = "org.staybolt.ui.welcome";
    private static final int MOST_RECENT = 3;

    private Control first;

    public static void open() {
        open(ID, "Welcome");
    }

    static void close(IWorkbenchPage page) {
        page.closeEditors(page.findEditors(null, ID, IWorkbenchPage.MATCH_ID), false);
    }

    @Override
    public void createPartControl(Composite parent) {
        Palette palette = Theme.palette();
        Surface.Face face = Theme.face();
        ScrolledComposite scroller = Theme.onPaper(new ScrolledComposite(parent, SWT.V_SCROLL));
        Composite whole = Theme.panel(scroller, 1, 20);
        Composite page = Theme.panel(whole, 2, 0);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint((int) (52 * face.size()), SWT.DEFAULT)
                .applyTo(page);
        ((GridLayout) page.getLayout()).verticalSpacing = 10;
        ((GridLayout) page.getLayout()).horizontalSpacing = 16;
        Theme.paragraph(page, "Staybolt", face.scaled(2.4).inBold(), palette.accent(), 2);
        Theme.paragraph(
                page,
                "Model a machine as a tree of parts. Each part is checked by elasticity theory and by the rules of five"
                        + " 19th-century books, with the calculation shown.",
                face.scaled(1.1),
                palette.ink(),
                2);
        Theme.paragraph(
                page,
                Working.DISCLAIMER + " It does not replace an inspector or a pressure test.",
                face,
                palette.caution(),
                2);
        Theme.paragraph(page, "\nBegin", face.scaled(1.1).inBold(), palette.ink(), 2);
        first = offer(
                page,
                "New Engine…",
                "A whole engine or boiler from a few figures, sized to pass.",
                () -> NewWizard.open(NewWizard.Kind.TEMPLATE));
        offer(
                page,
                "Empty Machine…",
                "You add a boiler or any other part to it.",
                () -> NewWizard.open(NewWizard.Kind.MACHINE));
        offer(page, "Open File…", "A .machine file from anywhere on this computer.", Opener::askAndOpen);
        offer(
                page,
                "Example…",
                "A copy of a finished engine, boiler or mill to look into.",
                () -> NewWizard.open(NewWizard.Kind.EXAMPLE));
        offer(
                page,
                "Tutorial",
                "It is part of the manual, which F1 opens at any part.",
                () -> ManualWindow.show(MainWindow.shell(), "tutorial.md"));
        offerRecent(page);
        scroller.setContent(whole);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(whole.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private static void offerRecent(Composite page) {
        List<Path> recent = RecentFiles.all();
        if (!recent.isEmpty()) {
            Theme.paragraph(
                    page,
                    "\nOr go on with",
                    Theme.face().scaled(1.1).inBold(),
                    Theme.palette().ink(),
                    2);
        }
        recent.stream()
                .limit(MOST_RECENT)
                .forEach(file -> offer(
                        page,
                        FilePrompts.stem(file.getFileName().toString()).replace("&", "&&"),
                        file.getParent().toString(),
                        () -> Opener.open(file)));
    }

    private static Control offer(Composite page, String title, String words, Runnable action) {
        Button button = Theme.button(page, title, action);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
        ((GridData) Theme.paragraph(page, words, Theme.face(), Theme.palette().faint(), 1)
                        .getLayoutData())
                .verticalAlignment = SWT.CENTER;
        return button;
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }
}
