package org.staybolt.ui.editor;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.editing.Completions;
import org.staybolt.model.Element;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.workspace.Machines;

/** Edits one input of a table's rows. */
@NonNullByDefault({})
final class CellField extends EditingSupport {
    private final Editing editing;
    private final String name;
    private final CellEditor editor;
    private EObject row;

    CellField(TableViewer viewer, Editing editing, String name) {
        super(viewer);
        this.editing = editing;
        this.name = name;
        editor = new Completing(viewer.getTable());
        editor.getControl().setData(FieldRow.INPUT, name);
    }

    /** Rows of different types have different inputs. */
    static Optional<Input> input(EObject element, String name) {
        return Optional.ofNullable(Types.attribute(element.eClass(), name)).map(Input::of);
    }

    /** The list of completions takes the focus without ending the edit. */
    private final class Completing extends TextCellEditor {
        private final ContentProposalAdapter proposals;

        Completing(Composite table) {
            super(table);
            editing.studies.equip(text, () -> input(row, name).map(input -> Map.entry(row, input)));
            proposals = Proposals.install(
                    text,
                    () -> input(row, name)
                            .filter(input -> input.kind() != Input.Kind.TEXT)
                            .map(input -> new Completions(Machines.checker(), row, input)));
        }

        @Override
        protected void focusLost() {
            if (!proposals.isProposalPopupOpen()) {
                super.focusLost();
            }
        }

        @Override
        protected boolean dependsOnExternalFocusListener() {
            return false;
        }
    }

    @Override
    protected CellEditor getCellEditor(Object element) {
        row = (EObject) element;
        return editor;
    }

    @Override
    protected boolean canEdit(Object element) {
        return input((EObject) element, name).isPresent();
    }

    @Override
    protected Object getValue(Object element) {
        return Objects.toString(input((EObject) element, name).orElseThrow().textOf((EObject) element), "");
    }

    @Override
    protected void setValue(Object element, Object typed) {
        if (typed.equals(getValue(element))) {
            return;
        }
        Input input = input((EObject) element, name).orElseThrow();
        if (input.attribute() == ModelPackage.Literals.ELEMENT__NAME) {
            editing.attempt(() -> editing.edits.rename((Element) element, (String) typed));
        } else {
            editing.document.type(
                    (EObject) element,
                    input.attribute(),
                    Completions.withUnit((String) typed, input, editing.units()),
                    null);
        }
    }
}
