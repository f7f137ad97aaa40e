package org.staybolt.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.EditorState;

/** Handles a command for the active machine editor, and is disabled while there is none. */
@NonNullByDefault({})
abstract class EditorHandler extends AbstractHandler {
    abstract void run(MachineEditor editor, ExecutionEvent event);

    boolean appliesTo(EditorState editing) {
        return true;
    }

    private static Optional<MachineEditor> editorIn(Object context) {
        return MachineEditor.ifOpen(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME));
    }

    @Override
    public final void setEnabled(Object context) {
        setBaseEnabled(
                editorIn(context).filter(editor -> appliesTo(editor.editing())).isPresent());
    }

    @Override
    public final Object execute(ExecutionEvent event) {
        editorIn(event.getApplicationContext()).ifPresent(editor -> run(editor, event));
        return null;
    }
}
