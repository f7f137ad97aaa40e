package org.staybolt.ui.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.staybolt.documents.layout.TextPage;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.PageCanvas;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.ui.widgets.TreeContent;
import org.staybolt.units.quantity.UnitSystem;

/** Shows the manual's one window: its topics with a search, and a page. It stays open beside the work. */
public final class ManualWindow {
    private static @Nullable ManualWindow open;

    private final Manual manual;
    private final Shell shell;
    private final TreeViewer contents;
    private final PageCanvas page;
    private final ToolItem back;
    private final Deque<String> visited = new ArrayDeque<>();
    private String file = "";

    private ManualWindow(Shell parent, Manual manual) {
        this.manual = manual;
        shell = Theme.onPaper(new Shell(parent, SWT.SHELL_TRIM));
        shell.setText("Staybolt Manual");
        shell.setLayout(new FillLayout());
        SashForm sash = Theme.sash(shell, SWT.HORIZONTAL);
        Composite left = Theme.panel(sash, 2, 4);
        back = Actions.tool(
                Actions.toolBar(left), SWT.PUSH, Icons.UNDO, "Back", "The page that you came from", this::goBack);
        Text search = Theme.search(left, "Search", this::filter);
        contents = new TreeViewer(left, SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(Theme.onPaper(contents.getTree()));
        contents.setContentProvider(new TreeContent(
                row -> row instanceof String words
                        ? manual.found(words)
                        : row instanceof Contents.Chapter chapter ? chapter.topics() : List.of(),
                row -> Optional.empty()));
        contents.setLabelProvider(new Labels<>(
                        Object.class,
                        row -> row instanceof Contents.Chapter chapter
                                ? chapter.title()
                                : ((Contents.Topic) row).title())
                .withFace(row -> row instanceof Contents.Chapter ? Theme.face().inBold() : Theme.face()));
        contents.addSelectionChangedListener(event -> {
            if (contents.getStructuredSelection().getFirstElement() instanceof Contents.Topic topic
                    && !manual.topic(file).equals(Optional.of(topic))) {
                go(topic.file());
            }
        });
        page = new PageCanvas(sash);
        page.onLink(this::follow);
        sash.setWeights(30, 70);
        filter(search.getText());
        Rectangle around = parent.getBounds();
        int width = Math.min(1000, around.width);
        shell.setBounds(around.x + around.width - width, around.y + 30, width, around.height - 60);
    }

    /** @param address is a page's file, with or without an anchor */
    public static void show(Shell parent, String address) {
        ManualWindow window = open;
        try {
            if (window == null || window.shell.isDisposed()) {
                window = new ManualWindow(parent, new Manual(Path.of(System.getProperty("staybolt.home", "."))));
                open = window;
            }
            window.go(address);
            window.shell.open();
            window.page.control().setFocus();
        } catch (IOException e) {
            MessageDialog.openError(parent, "Manual", "The manual cannot be read: " + AtomicFile.cause(e) + ".");
        }
    }

    private void filter(String search) {
        contents.setInput(search);
        contents.expandAll();
    }

    private void follow(String link) {
        if (link.matches("https?://.*")) {
            Program.launch(link);
        } else {
            go(link.startsWith("#") ? file + link : link);
        }
    }

    private void goBack() {
        visited.pop();
        go(visited.pop());
    }

    private void go(String address) {
        String[] parts = address.split("#", 2);
        String anchor = parts.length > 1 ? parts[1] : "";
        file = parts[0];
        visited.push(address);
        back.setEnabled(visited.size() > 1);
        String text = manual.text(file, anchor);
        page.show(
                (fonts, width) ->
                        MarkdownPage.of(text, manual.folder(), new TextPage(fonts, Theme.style(UnitSystem.SI), width)),
                true);
        page.scrollTo(anchor);
        manual.topic(file).ifPresent(topic -> contents.setSelection(new StructuredSelection(topic), true));
    }
}
