package org.staybolt.ui.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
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
import org.staybolt.ui.widgets.PageCanvas;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.UnitSystem;

/** The manual's one window: its topics with a search, and a page. It stays open beside the work. */
public final class ManualWindow {
    private static @Nullable ManualWindow open;

    private final Manual manual;
    private final Shell shell;
    private final SortedTable<Manual.Topic> topics;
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
        topics = new SortedTable<>(left, Manual.Topic.class);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(topics.control());
        topics.column("Topic", 14, Manual.Topic::title);
        topics.table().setHeaderVisible(false);
        topics.onSelect(topic -> {
            if (!topic.file().equals(file)) {
                go(topic.file());
            }
        });
        page = new PageCanvas(sash);
        page.onLink(this::follow);
        sash.setWeights(26, 74);
        filter(search.getText());
        Rectangle around = parent.getBounds();
        int width = Math.min(1000, around.width);
        shell.setBounds(around.x + around.width - width, around.y + 30, width, around.height - 60);
    }

    /** @param address a page's file, with or without an anchor */
    public static void show(Shell parent, String address) {
        ManualWindow window = open;
        try {
            if (window == null || window.shell.isDisposed()) {
                window =
                        new ManualWindow(parent, new Manual(Path.of(System.getProperty("staybolt.home", "."), "docs")));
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
        topics.show(manual.found(search));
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
                        MarkdownPage.of(text, manual.folder(), new TextPage(fonts, Theme.look(UnitSystem.SI), width)),
                true);
        page.scrollTo(anchor);
        manual.found("").stream().filter(topic -> topic.file().equals(file)).forEach(topics::select);
    }
}
