package org.staybolt.ui.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;

/** Handles a command for the active machine editor, and is disabled while there is none. */
@NonNullByDefault({})
abstract class EditorHandler extends AbstractHandler {
    abstract void run(MachineEditor editor, ExecutionEvent event);

    boolean appliesTo(EditorState editing) {
        return true;
    }

    private static Optional<MachineEditor> editorIn(Object context) {
        return HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof MachineEditor editor
                        && editor.isOpen()
                ? Optional.of(editor)
                : Optional.empty();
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
