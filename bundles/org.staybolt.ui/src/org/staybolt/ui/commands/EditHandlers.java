package org.staybolt.ui.commands;

import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.ClipboardTarget;

/** Holds the handlers of the platform's commands for editing and saving, while a machine editor is active. */
@NonNullByDefault({})
public final class EditHandlers {
    private EditHandlers() {}

    /** The platform's own handler can stay disabled after a dialog has been open, and Ctrl+S then does nothing. */
    public static final class Save extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.getSite().getPage().saveEditor(editor, false);
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.isDirty();
        }
    }

    /** Replaces the platform's handler for the same reason as {@link Save}. */
    public static final class SaveAll extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.getSite().getPage().saveAllEditors(false);
        }
    }

    /** Undoes the last step. */
    public static final class Undo extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.editing().history.undo();
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.history.canUndo();
        }
    }

    /** Redoes the last step that was undone. */
    public static final class Redo extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.editing().history.redo();
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.history.canRedo();
        }
    }

    /** Cuts text or parts. */
    public static final class Cut extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            byFocus(Text::cut, Combo::cut, StyledText::cut, editor.commands()::cut, ClipboardTarget::cut);
        }
    }

    /** Copies text or parts. */
    public static final class Copy extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            byFocus(Text::copy, Combo::copy, StyledText::copy, editor.commands()::copy, ClipboardTarget::copy);
        }
    }

    /** Puts the caret in the search field of the page that is on view. */
    public static final class Find extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.find();
        }
    }

    /** Pastes text or parts. */
    public static final class Paste extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            byFocus(
                    text -> ClipboardTarget.at(text).ifPresentOrElse(rows -> rows.pasteInto(text), text::paste),
                    Combo::paste,
                    StyledText::paste,
                    editor.commands()::paste,
                    ClipboardTarget::paste);
        }
    }

    private static void byFocus(
            Consumer<Text> inText,
            Consumer<Combo> inCombo,
            Consumer<StyledText> inSource,
            Runnable inTree,
            Consumer<ClipboardTarget> inTable) {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof Text text) {
            inText.accept(text);
        } else if (focus instanceof Combo combo) {
            inCombo.accept(combo);
        } else if (focus instanceof StyledText source) {
            inSource.accept(source);
        } else if (focus instanceof org.eclipse.swt.widgets.Tree) {
            inTree.run();
        } else {
            ClipboardTarget.at(focus).ifPresent(inTable);
        }
    }
}
