package org.staybolt.ui.editor;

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

/** Completion of names and units in a text field: on Ctrl+Space, or by itself after a pause. */
final class Proposals {
    private static final int PAUSE = 500;

    private Proposals() {}

    static ContentProposalAdapter install(Text text, Supplier<Optional<Completions>> completions) {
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
}
