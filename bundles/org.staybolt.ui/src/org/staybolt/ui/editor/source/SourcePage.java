package org.staybolt.ui.editor.source;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DefaultTextDoubleClickStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.editing.DocumentContent;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;

/** Shows the XML, to read and to edit. An edit reaches the document after a short pause, as one step to undo. */
public final class SourcePage {
    private static final int PAUSE = 500;

    public final FindBar find;
    private final SourceViewer viewer;
    private final StyledText text;
    private final EditorState editing;
    private final Runnable commit = this::commit;
    private boolean showing;
    private boolean pending;

    public SourcePage(Composite page, EditorState editing) {
        this.editing = editing;
        Composite bar = Theme.panel(page, 6, 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        viewer = viewer(page);
        find = new FindBar(bar, viewer);
        text = Theme.onPaper(viewer.getTextWidget());
        text.addLineBackgroundListener(event -> {
            if (text.getLineAtOffset(event.lineOffset) + 1 == faultyLine()) {
                event.lineBackground = Theme.colour(Theme.palette().of(UtilisationBand.UNKNOWN));
            }
        });
        XmlColours colours = new XmlColours(text);
        viewer.addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                colours.findComments(viewer.getDocument().get());
                text.redraw();
                typed();
            }
        });
        editing.pending.onCommit(text, commit);
        editing.events.listen(text, change -> {
            if (text.isVisible() && (change == EditorEvent.TEXT || change == EditorEvent.STRUCTURE)) {
                refresh();
            }
        });
    }

    /** It has no undo of its own, since the document has one for all pages. */
    private static SourceViewer viewer(Composite page) {
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setFont(JFaceResources.getTextFont());
        numbers.setForeground(Theme.colour(Theme.palette().faint()));
        numbers.setBackground(Theme.colour(Theme.palette().paper()));
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        SourceViewer viewer = new SourceViewer(page, ruler, SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.getTextWidget().setFont(JFaceResources.getTextFont());
        viewer.getTextWidget().setLeftMargin(10);
        viewer.prependAutoEditStrategy(new DefaultIndentLineAutoEditStrategy(), IDocument.DEFAULT_CONTENT_TYPE);
        viewer.setIndentPrefixes(new String[] {"  ", "\t", ""}, IDocument.DEFAULT_CONTENT_TYPE);
        viewer.setTextDoubleClickStrategy(new DefaultTextDoubleClickStrategy(), IDocument.DEFAULT_CONTENT_TYPE);
        viewer.activatePlugins();
        viewer.setDocument(new org.eclipse.jface.text.Document());
        return viewer;
    }

    private void typed() {
        if (!showing) {
            pending = true;
            text.getDisplay().timerExec(PAUSE, commit);
            editing.pending.setTyping(text, true);
        }
    }

    private int faultyLine() {
        return editing.document.content() instanceof DocumentContent.Broken broken
                ? broken.fault().line()
                : 0;
    }

    private void commit() {
        if (pending && !text.isDisposed()) {
            pending = false;
            editing.document.replaceText(viewer.getDocument().get());
            editing.pending.setTyping(text, false);
        }
    }

    /** The view stays where it is, and the caret goes to the line that differs. */
    public void refresh() {
        DocumentContent content = editing.document.content();
        viewer.setEditable(!(content instanceof DocumentContent.Broken broken
                && broken.fault().isNewer()));
        String now = content.text();
        int differs =
                Arrays.mismatch(now.toCharArray(), viewer.getDocument().get().toCharArray());
        if (!pending && differs >= 0) {
            int top = text.getTopPixel();
            showing = true;
            viewer.getDocument().set(now);
            showing = false;
            text.setTopPixel(top);
            text.setCaretOffset(text.getOffsetAtLine(text.getLineAtOffset(Math.min(differs, now.length()))));
        }
        text.redraw();
    }

    public boolean hasFocus() {
        return text.isFocusControl();
    }

    public void focus() {
        text.setFocus();
    }

    public void goTo(int line) {
        int index = Math.max(0, Math.min(text.getLineCount(), line) - 1);
        text.setSelection(text.getOffsetAtLine(index));
        viewer.setTopIndex(Math.max(0, index - 8));
        text.setFocus();
    }
}
