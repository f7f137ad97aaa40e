package org.staybolt.ui.editor.form;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.staybolt.editing.Completions;
import org.staybolt.ui.editor.state.EditorMenus;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;

/** Adds completion and a context menu to the text fields of forms and tables. */
final class FieldAids {
    private static final int PAUSE = 500;

    private FieldAids() {}

    /** Completes names and units on Ctrl+Space, or by itself after a pause. */
    static ContentProposalAdapter addCompletion(Text text, Supplier<Optional<Completions>> completions) {
        ContentProposalAdapter adapter = new ContentProposalAdapter(
                text,
                new TextContentAdapter(),
                (typed, caret) -> completions.get().stream()
                        .flatMap(source -> source.at(typed, caret).stream())
                        .map(each -> new ContentProposal(
                                each.text(), each.word() + "   –  " + each.meaning(), null, each.caret()))
                        .toArray(IContentProposal[]::new),
                KeyStroke.getInstance(SWT.CTRL, ' '),
                ".abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".toCharArray());
        adapter.setAutoActivationDelay(PAUSE);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        adapter.setPopupSize(new Point(380, 190));
        return adapter;
    }

    /** Gives the field of a quantity its context menu, whose Size and Sweep act on the field that the caret was last in. */
    static void addStudyMenu(Text text, EditorState editing, Supplier<Optional<FormField>> target) {
        Runnable note = () -> target.get().ifPresent(editing.selection::focus);
        text.addListener(SWT.FocusIn, event -> note.run());
        text.addListener(SWT.MenuDetect, event -> note.run());
        editing.menus.attach(text, EditorMenus.FIELD);
    }
}
