package org.staybolt.ui.editor.form;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.staybolt.editing.CaseTargets;
import org.staybolt.editing.Completions;
import org.staybolt.model.Change;
import org.staybolt.model.Element;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.ui.widgets.PasteGuard;
import org.staybolt.workspace.Machines;

/** Edits one input of a table's rows. */
@NonNullByDefault({})
final class CellField extends EditingSupport {
    private final EditorState editing;
    private final String name;
    private final RowCommands commands;
    private CellEditor editor;
    private EObject row;
    /** The cell held this text when it was opened. */
    private String before = "";
    /** The keys typed in one visit to a cell are undone together. */
    private Object visit = new Object();

    CellField(TableViewer viewer, EditorState editing, String name, RowCommands commands) {
        super(viewer);
        this.editing = editing;
        this.name = name;
        this.commands = commands;
    }

    boolean wasLastOpenedIn(EObject element) {
        return row == element;
    }

    /** Rows of different types have different inputs. */
    static Optional<Input> input(EObject element, String name) {
        return Optional.ofNullable(Types.attribute(element.eClass(), name)).map(Input::of);
    }

    /** The list of completions takes the focus without ending the edit. */
    private final class Completing extends TextCellEditor {
        private final ContentProposalAdapter proposals;
        private boolean showing;

        Completing(Composite table) {
            super(table);
            text.addListener(SWT.Modify, event -> {
                if (!showing) {
                    typed(text.getText());
                }
            });
            text.addListener(SWT.Traverse, this::leaveAfterLastCell);
            PasteGuard.guard(text, () -> showing);
            FieldAids.addStudyMenu(text, editing, () -> input(row, name).map(input -> new FormField(row, input)));
            proposals = FieldAids.addCompletion(
                    text,
                    () -> input(row, name)
                            .filter(input -> input.kind() != Input.Kind.TEXT || row instanceof Change)
                            .map(input -> new Completions(Machines.checker(), row, input)));
        }

        /** The table would stay in its last cell, and the next size would run into this one. */
        private void leaveAfterLastCell(Event event) {
            if ((event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)
                    && !proposals.isProposalPopupOpen()) {
                Object left = visit;
                int direction = event.detail;
                event.display.asyncExec(() -> {
                    if (visit == left && isActivated()) {
                        getViewer().applyEditorValue();
                        getViewer().getControl().setFocus();
                        getViewer().getControl().traverse(direction);
                    }
                });
            }
        }

        /** The second click of a double click would close the cell that the first has opened. */
        @Override
        protected int getDoubleClickTimeout() {
            return 0;
        }

        @Override
        protected void doSetValue(Object value) {
            showing = true;
            super.doSetValue(value);
            showing = false;
        }

        @Override
        protected void keyReleaseOccured(KeyEvent event) {
            if (event.character == SWT.ESC && editing.document.isInRun(visit)) {
                editing.document.undo();
            }
            super.keyReleaseOccured(event);
        }

        @Override
        public void deactivate() {
            super.deactivate();
            if (text != null && !text.isDisposed()) {
                editing.pending.setTyping(text, false);
            }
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

    /** A name is taken only when it is finished, since expressions are rewritten for it. */
    private void typed(String text) {
        EAttribute attribute = input(row, name).orElseThrow().attribute();
        if (attribute == ModelPackage.Literals.ELEMENT__NAME) {
            editing.pending.setTyping(editor.getControl(), !text.equals(getValue(row)));
        } else {
            editing.document.type(row, attribute, withUnit(text, row), visit);
        }
    }

    @Override
    protected CellEditor getCellEditor(Object element) {
        if (editor == null) {
            editor = new Completing((Composite) getViewer().getControl());
            editor.getControl().setData(FieldRow.INPUT, name);
            commands.serve(editor.getControl());
            editing.pending.onCommit(editor.getControl(), getViewer()::applyEditorValue);
        }
        row = (EObject) element;
        visit = new Object();
        before = (String) getValue(element);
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

    /** All but a name is in the document from the first key on. Writing it again would take back what has changed it since. */
    @Override
    protected void setValue(Object element, Object typed) {
        if (input((EObject) element, name).orElseThrow().attribute() == ModelPackage.Literals.ELEMENT__NAME
                && !typed.equals(before)) {
            editing.attempt(() -> editing.edits.rename((Element) element, (String) typed));
        }
    }

    /** A bare number keeps the unit that the cell had, or else that of the input which a load case sets. */
    private String withUnit(String text, EObject element) {
        Input input = input(element, name).orElseThrow();
        Optional<Assignment.Target> target =
                element instanceof Change change && input.attribute() == ModelPackage.Literals.CHANGE__VALUE
                        ? CaseTargets.of(change)
                        : Optional.empty();
        Input meant = target.map(found -> Input.of(found.attribute())).orElse(input);
        if (meant.kind() != Input.Kind.QUANTITY) {
            return text;
        }
        String replaced = target.map(found -> Objects.toString(meant.textOf(found.element()), ""))
                .orElse("");
        return Completions.withUnit(
                Completions.withUnitOf(Completions.withUnitOf(text, before), replaced), meant, editing.results.units());
    }
}
