package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.staybolt.editing.Completions;
import org.staybolt.evaluation.Glossary;
import org.staybolt.model.Element;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Input;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.ui.widgets.PasteGuard;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/** Shows one input in a form of three columns: its label, its field and its value, with help or the error underneath. */
final class FieldRow {
    /** A field holds its input's name under this key. */
    static final String INPUT = "org.staybolt.input";

    /** Rows with the same shape have the same controls. */
    record Shape(Input.Kind kind, String form, boolean notes) {
        static Shape of(Input input) {
            return new Shape(input.kind(), input.form(), input.attribute() == ModelPackage.Literals.ELEMENT__NOTES);
        }
    }

    final Control field;

    private final FieldWidget widget;
    private final EditorState editing;
    private final Label label;
    private final Label value;
    private final Label message;
    private final List<Control> controls = new ArrayList<>();
    private EObject element;
    private Input input;
    private boolean used;

    /** The keys typed in one visit to the field are undone together. */
    private Object visit = new Object();

    private boolean showing;
    private String shown = "";
    private String refusal = "";
    private Optional<ContentProposalAdapter> proposals = Optional.empty();

    FieldRow(Composite form, EditorState editing, EObject element, Input input) {
        this.editing = editing;
        this.element = element;
        this.input = input;
        label = Theme.line(form, "", Theme.face(), Theme.palette().ink());
        widget = FieldWidget.of(form, input);
        field = widget.control();

        boolean valued = input.kind() == Input.Kind.QUANTITY;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(valued || input.form().equals("file") || input.kind() == Input.Kind.MATERIAL ? 1 : 2, 1)
                .hint(60, hasLines() ? 64 : SWT.DEFAULT)
                .applyTo(field);
        addButton(form);
        value = Theme.line(form, "", Theme.face(), Theme.palette().accent());
        GridDataFactory.swtDefaults().exclude(!valued).applyTo(value);

        message =
                Theme.line(form, "", Theme.face().scaled(0.88), Theme.palette().faint());
        GridDataFactory.fillDefaults().span(3, 1).applyTo(message);
        Stream.of(label, field, value).forEach(control -> {
            GridData data = control.getLayoutData() instanceof GridData given ? given : new GridData();
            data.verticalIndent = 7;
            control.setLayoutData(data);
        });
        controls.addAll(
                Stream.of(form.getChildren()).dropWhile(child -> child != label).toList());
        serve(element, input);
        connect();
    }

    /** Turns the row to an input of its shape. */
    void serve(EObject owner, Input wanted) {
        element = owner;
        input = wanted;
        Theme.show(label, input.label(), Theme.palette().ink());
        label.setToolTipText("In expressions: " + input.name());
        field.setData(INPUT, input.name());
        showing = true;
        widget.offer(editing, element, input);
        showing = false;
        shown = Objects.toString(input.textOf(element), "");
        if (!text().equals(shown)) {
            show(shown);
        }
        refresh();
    }

    EObject element() {
        return element;
    }

    Input input() {
        return input;
    }

    List<Control> controls() {
        return controls;
    }

    /** Tells whether it has had the caret, a click or an edit. */
    boolean isUsed() {
        return used || field.isFocusControl();
    }

    private void addButton(Composite form) {
        if (field instanceof Text text && input.form().equals("file")) {
            FileButton.add(text, editing);
        } else if (input.kind() == Input.Kind.MATERIAL) {
            GridDataFactory.swtDefaults().indent(0, 7).applyTo(Theme.button(form, "Library…", () -> {
                editing.selection.focus(new FormField(element, input));
                Commands.run(Commands.PREFIX + "showMaterials", Map.of());
            }));
        }
    }

    private boolean hasLines() {
        return isNotes() || input.form().equals("grid");
    }

    private boolean isNotes() {
        return Shape.of(input).notes();
    }

    private boolean isName() {
        return input.attribute() == ModelPackage.Literals.ELEMENT__NAME;
    }

    private void connect() {
        for (int touch : new int[] {SWT.FocusIn, SWT.MouseDown, SWT.MenuDetect}) {
            controls.forEach(control -> control.addListener(touch, event -> used = true));
        }
        field.addListener(SWT.FocusIn, event -> {
            visit = new Object();
            editing.selection.focus(new FormField(element, input));
            // What is typed after a Tab replaces the old size, and does not run into it.
            if (field instanceof Text text && !hasLines()) {
                text.selectAll();
            }
        });
        field.addListener(SWT.Modify, event -> modified());
        field.addListener(SWT.FocusOut, event -> field.getDisplay().asyncExec(this::left));
        field.addListener(SWT.DefaultSelection, event -> commit());
        field.addListener(SWT.Traverse, event -> {
            event.doit |= hasLines() && event.character == SWT.TAB;
            if (event.detail == SWT.TRAVERSE_ESCAPE
                    && proposals
                            .filter(ContentProposalAdapter::isProposalPopupOpen)
                            .isEmpty()) {
                cancel();
            }
        });
        editing.pending.onCommit(field, this::commit);
        if (field instanceof Text text) {
            addAids(text);
        }
    }

    private void left() {
        commit();
        // GTK would go on showing the selection. A menu that has taken the focus needs it, though.
        if (field instanceof Text text
                && !text.isDisposed()
                && text.getDisplay().getFocusControl() instanceof Text other
                && other != text) {
            text.clearSelection();
        }
    }

    private void modified() {
        used |= !showing;
        if (isName()) {
            editing.pending.setTyping(field, !text().equals(shown));
        } else if (!showing) {
            // A bare number counts with its unit from the first key on, though the field shows that only when it is
            // left.
            shown = text().isBlank() ? "" : Completions.withUnit(text(), input, editing.results.units());
            editing.document.type(element, input.attribute(), shown, visit);
        }
    }

    private void addAids(Text text) {
        if (!hasLines()) {
            PasteGuard.guard(text, () -> showing);
        }
        if (input.kind() == Input.Kind.QUANTITY) {
            FieldAids.addStudyMenu(text, editing, () -> Optional.of(new FormField(element, input)));
        }
        if (input.kind() == Input.Kind.QUANTITY || input.kind() == Input.Kind.PART) {
            proposals = Optional.of(FieldAids.addCompletion(
                    text, () -> Optional.of(new Completions(Machines.checker(), element, input))));
        }
    }

    private String text() {
        return widget.text();
    }
    /** Takes back what was typed in this visit, unless it has been saved since. */
    private void cancel() {
        if (isName()) {
            refusal = "";
            show(shown);
            refresh();
        } else if (editing.document.isInRun(visit)) {
            editing.document.undo();
        }
    }

    /** A name is taken when it is finished, and a bare number that was just typed gets its unit. */
    private void commit() {
        if (field.isDisposed()) {
            return;
        }
        if (isName() && !text().equals(shown)) {
            String wanted = text();
            show(shown);
            try {
                refusal = "";
                editing.edits.rename((Element) element, wanted);
            } catch (EditRefused refused) {
                refusal = String.valueOf(refused.getMessage());
                refresh();
                field.requestLayout();
                tellIfGone(refusal);
            }
        } else if (editing.document.isInRun(visit)
                && !Completions.withUnit(text(), input, editing.results.units()).equals(text())) {
            show(Completions.withUnit(text(), input, editing.results.units()));
        }
    }

    /** The user has clicked elsewhere, and the form may be replaced before its message is read. */
    private void tellIfGone(String words) {
        Control focus = field.getDisplay().getFocusControl();
        Shell shell = field.getShell();
        if (focus != null && focus.getShell() == shell && focus.getParent() != field.getParent()) {
            shell.getDisplay().asyncExec(() -> MessageDialog.openInformation(shell, "The name was not changed", words));
        }
    }

    private void show(String text) {
        showing = true;
        widget.setText(text);
        showing = false;
    }

    void showText() {
        String typed = Objects.toString(input.textOf(element), "");
        if (!typed.equals(shown)) {
            shown = typed;
            show(typed);
        }
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        showText();
        FieldState state = FieldState.of(editing, element, input);
        boolean inherited = !state.inherited().isEmpty();
        Theme.setFace(value, inherited ? Theme.face().inItalic() : Theme.face());
        if (field instanceof Text text && input.kind() == Input.Kind.QUANTITY) {
            text.setMessage(Objects.requireNonNullElse(input.otherwise(), inherited ? "inherited" : hint()));
        }
        boolean valued = input.kind() == Input.Kind.QUANTITY && !state.value().isEmpty();
        return Theme.show(
                        value,
                        valued ? "= " + state.value() : "",
                        inherited ? Theme.palette().faint() : Theme.palette().accent())
                | showMessage(state);
    }

    /** Returns the hint for an empty field, which is the unit that a bare number would get. */
    private String hint() {
        String unit = Completions.withUnit("1", input, editing.results.units())
                .substring(1)
                .strip();
        return input.optional() ? (unit + " (optional)").strip() : unit;
    }

    private boolean showMessage(FieldState state) {
        Optional<String> error = refusal.isEmpty() ? state.cause() : Optional.of(refusal);
        if (error.isPresent()) {
            return shown.isEmpty() && refusal.isEmpty() && state.isMissing()
                    ? showMessage(
                            "Needed. " + state.glossary().words(input.help()),
                            Theme.palette().accent())
                    : showMessage("✕ " + error.get(), Theme.palette().bad());
        }
        Optional<String> overridden = FieldState.setByShownCase(editing, element, input);
        return overridden.isPresent()
                ? showMessage(overridden.get(), Theme.palette().caution())
                : showMessage(
                        state.glossary().words(help(state)), Theme.palette().faint());
    }

    private String help(FieldState state) {
        if (input.otherwise() != null && input.kind() == Input.Kind.CHOICE) {
            return input.help() + " The default is “" + Glossary.option(String.valueOf(input.otherwise())) + "”.";
        }
        if (state.inherited().isEmpty() || input.otherwise() != null) {
            return isNotes() || isName() ? "" : input.help();
        }
        String what = input.kind() == Input.Kind.QUANTITY ? input.help() + " Now " : "Now " + state.value() + ", ";
        return what + state.inherited() + ".";
    }

    private boolean showMessage(String words, int colour) {
        ((GridData) message.getLayoutData()).heightHint = words.isEmpty() ? 0 : SWT.DEFAULT;
        return ThreeColumnLayout.say(message, words, colour);
    }
}
