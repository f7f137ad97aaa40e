package org.staybolt.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at whichever machine editor is active. */
@NonNullByDefault({})
public final class MachineContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof MachineEditor machine && machine.isOpen()) {
            machine.activate();
        }
    }
}
