package org.staybolt.ui.editor.source;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Theme;

/** Finds and replaces text in the source, in any letter case. */
public final class FindBar {
    private final SourceViewer viewer;
    private final Text words;
    private final Text replacement;
    private final Label count;

    FindBar(Composite bar, SourceViewer viewer) {
        this.viewer = viewer;
        words = Theme.search(bar, "Find (Ctrl+F)", typed -> step(0));
        words.addListener(SWT.DefaultSelection, event -> step(1));
        ToolBar tools = Actions.toolBar(bar);
        Actions.tool(tools, SWT.PUSH, Icons.DOWN, "", "Find the next (Enter)", () -> step(1));
        Actions.tool(tools, SWT.PUSH, Icons.UP, "", "Find the one before", () -> step(-1));
        count = Theme.paragraph(bar, "", Theme.face(), Theme.palette().faint(), 1);
        ((GridData) count.getLayoutData()).verticalAlignment = SWT.CENTER;
        replacement = Theme.text(bar, SWT.BORDER);
        replacement.setMessage("Replace with");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(replacement);
        Theme.button(bar, "Replace", this::replace);
        Theme.button(bar, "Replace All", this::replaceAll);
    }

    public void focus() {
        words.setFocus();
        words.selectAll();
    }

    private Matcher matcher() {
        return Pattern.compile(words.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(viewer.getDocument().get());
    }

    private List<MatchResult> hits() {
        return words.getText().isEmpty() ? List.of() : matcher().results().toList();
    }

    /** @param way 0 stays on the selection if that is a hit. The search goes round the ends. */
    private void step(int way) {
        List<MatchResult> hits = hits();
        Point selection = viewer.getSelectedRange();
        int from = selection.x + (way > 0 ? selection.y : 0);
        if (hits.isEmpty()) {
            Theme.show(
                    count,
                    words.getText().isEmpty() ? "" : "Not found",
                    Theme.palette().bad());
            return;
        }
        int index = Math.floorMod(
                (int) hits.stream().filter(hit -> hit.start() < from).count() + Math.min(0, way), hits.size());
        viewer.setSelectedRange(hits.get(index).start(), hits.get(index).group().length());
        viewer.revealRange(hits.get(index).start(), hits.get(index).group().length());
        Theme.show(count, index + 1 + " of " + hits.size(), Theme.palette().faint());
    }

    private void replace() {
        StyledText text = viewer.getTextWidget();
        Point selection = viewer.getSelectedRange();
        if (viewer.isEditable() && selection.y > 0 && text.getSelectionText().equalsIgnoreCase(words.getText())) {
            text.replaceTextRange(selection.x, selection.y, replacement.getText());
            viewer.setSelectedRange(selection.x + replacement.getText().length(), 0);
        }
        step(0);
    }

    private void replaceAll() {
        int hits = hits().size();
        if (viewer.isEditable() && hits > 0) {
            int top = viewer.getTopIndex();
            viewer.getDocument().set(matcher().replaceAll(Matcher.quoteReplacement(replacement.getText())));
            viewer.setTopIndex(top);
            Theme.show(count, hits + " replaced", Theme.palette().faint());
        }
    }
}
