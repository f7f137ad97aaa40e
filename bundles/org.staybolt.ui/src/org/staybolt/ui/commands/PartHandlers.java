package org.staybolt.ui.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.api.internal.Exporters;
import org.staybolt.editing.DesignConverter;
import org.staybolt.editing.TreeEdits;
import org.staybolt.formats.text.Explanation;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.studies.FieldStudies;
import org.staybolt.ui.export.Exports;
import org.staybolt.ui.export.ReportDialog;
import org.staybolt.ui.widgets.ClipboardText;

/** Holds the handlers of the commands for an open machine and its selected part. */
@NonNullByDefault({})
public final class PartHandlers {
    private PartHandlers() {}

    static TreeEdits.Place placeOf(EditorState editing, ExecutionEvent event) {
        EObject selection = editing.selection.element().orElseThrow();
        return "after".equals(event.getParameter("place")) && selection.eContainer() != null
                ? TreeEdits.Place.after(selection)
                : TreeEdits.Place.at(selection);
    }

    /** Adds an element of the parameter {@code type}. The parameter {@code place} is {@code inside} or {@code after} the selection. */
    public static final class Add extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            EditorState editing = editor.editing();
            TreeEdits.Place place = placeOf(editing, event);
            editing.document.types().named(event.getParameter("type")).stream()
                    .findFirst()
                    .ifPresent(type -> editor.commands().add(type, place));
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection.element().isPresent();
        }
    }

    /** Opens the tree's context menu. */
    public static final class ShowMenu extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.commands().showMenu();
        }
    }

    /** Duplicates the selected parts. */
    public static final class Duplicate extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.commands().duplicate();
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection
                    .element()
                    .filter(element -> element.eContainer() != null)
                    .isPresent();
        }
    }

    /** Deletes the selected parts. */
    public static final class Delete extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.commands().delete();
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection
                    .element()
                    .filter(element -> element.eContainer() != null)
                    .isPresent();
        }
    }

    /** Puts the caret in the name. */
    public static final class Rename extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.commands().rename();
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection.element().isPresent();
        }
    }

    /** Replaces a design by the part that it describes. */
    public static final class Realise extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.editing().realise(editor.editing().selection.element().orElseThrow());
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection
                    .element()
                    .flatMap(element -> DesignConverter.target(element.eClass()))
                    .isPresent();
        }
    }

    /** Sizes the current field. */
    public static final class Size extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            new FieldStudies(editor.editing()).size();
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection.element().isPresent();
        }
    }

    /** Sweeps the current field. */
    public static final class Sweep extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            new FieldStudies(editor.editing()).sweep();
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection.element().isPresent();
        }
    }

    /** Copies the selected part's results and calculation as text. */
    public static final class CopyResults extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            EditorState editing = editor.editing();
            editing.selection
                    .element()
                    .flatMap(editing.results::of)
                    .ifPresent(part -> ClipboardText.put(
                            String.join("\n", Explanation.lines(part, editing.results.units(), false, true))));
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection.element().isPresent();
        }
    }

    /** Runs the exporter that its parameter names, on the selected part if the parameter {@code scope} is {@code part}. */
    public static final class Export extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            Exporters.withId(event.getParameter("exporter"))
                    .ifPresent(exporter -> new Exports(editor)
                            .ask(exporter, exporter.takesPart() && "part".equals(event.getParameter("scope"))));
        }
    }

    /** Asks what a report is to hold, and writes it. */
    public static final class Report extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            ReportDialog.ask(editor);
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection.element().isPresent();
        }
    }

    /** Offers the versions that saving has replaced. */
    public static final class EarlierVersions extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            editor.offerEarlierVersions();
        }
    }
}
