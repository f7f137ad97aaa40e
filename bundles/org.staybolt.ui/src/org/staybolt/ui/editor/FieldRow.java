package org.staybolt.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.staybolt.checks.Basis;
import org.staybolt.editing.Completions;
import org.staybolt.editing.EditRefused;
import org.staybolt.model.Element;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/** One input in a form of three columns: its label, its field and its value, with help or the error underneath. */
final class FieldRow {
    /** The key under which a field holds its input's name. */
    static final String INPUT = "org.staybolt.input";

    final EObject element;
    final Input input;
    final Control field;

    private final EditorState editing;
    private final Label value;
    private final Label message;
    /** The keys typed in one visit to the field are undone together. */
    private Object visit = new Object();

    private boolean showing;
    private String shown = "";
    private String refusal = "";

    FieldRow(Composite form, EditorState editing, EObject element, Input input) {
        this.editing = editing;
        this.element = element;
        this.input = input;
        Label label =
                Theme.label(form, input.label(), Theme.face(), Theme.palette().ink());
        label.setToolTipText("In expressions: " + input.name());
        field = switch (input.kind()) {
            case CHOICE ->
                Theme.combo(
                        form,
                        SWT.READ_ONLY,
                        Stream.concat(Stream.of(""), input.choices().stream()).toList());
            case MATERIAL -> Theme.combo(form, SWT.NONE, materials());
            case RULES ->
                Theme.combo(
                        form,
                        SWT.NONE,
                        Machines.checker().bases().stream()
                                .filter(id -> !id.equals(Basis.THEORY.id()))
                                .toList());
            case QUANTITY, TEXT, PART -> new Text(form, textStyle());
        };
        field.setData(INPUT, input.name());
        boolean valued = input.kind() == Input.Kind.QUANTITY;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(valued || input.form().equals("file") ? 1 : 2, 1)
                .hint(60, hasLines() ? 64 : SWT.DEFAULT)
                .applyTo(field);
        if (field instanceof Text text && input.form().equals("file")) {
            FileButton.add(text, editing);
        }
        value = Theme.label(form, "", Theme.face(), Theme.palette().accent());
        GridDataFactory.swtDefaults().exclude(!valued).applyTo(value);
        GridDataFactory.swtDefaults().hint(0, 0).applyTo(Theme.label(form, "", Theme.face(), 0));
        message = Theme.paragraph(
                form, "", Theme.face().scaled(0.88), Theme.palette().faint(), 2);
        Stream.of(label, field, value).forEach(control -> {
            GridData data = control.getLayoutData() instanceof GridData given ? given : new GridData();
            data.verticalIndent = 5;
            control.setLayoutData(data);
        });
        refresh();
        connect();
    }

    private int textStyle() {
        return SWT.BORDER
                | (hasLines() ? SWT.MULTI | SWT.V_SCROLL | (isNotes() ? SWT.WRAP : SWT.H_SCROLL) : SWT.SINGLE);
    }

    private boolean hasLines() {
        return isNotes() || input.form().equals("grid");
    }

    private boolean isNotes() {
        return input.attribute() == ModelPackage.Literals.ELEMENT__NOTES;
    }

    private boolean isName() {
        return input.attribute() == ModelPackage.Literals.ELEMENT__NAME;
    }

    private List<String> materials() {
        Stream<String> own = editing.document.machine().stream()
                .flatMap(machine -> machine.getMaterials().stream())
                .map(Tree::name);
        return Stream.concat(own, Machines.checker().library().names().stream())
                .distinct()
                .toList();
    }

    private void connect() {
        field.addListener(SWT.FocusIn, event -> {
            visit = new Object();
            editing.studies.focused(element, input);
            // What is typed after a Tab replaces the old size, and does not run into it.
            if (field instanceof Text text && !hasLines()) {
                text.selectAll();
            }
        });
        field.addListener(SWT.Modify, event -> {
            if (!showing && !isName()) {
                shown = text().isBlank() ? "" : text();
                editing.document.type(element, input.attribute(), text(), visit);
            } else if (isName()) {
                editing.setTyping(field, !text().equals(shown));
            }
        });
        field.addListener(SWT.FocusOut, event -> field.getDisplay().asyncExec(this::commit));
        field.addListener(SWT.DefaultSelection, event -> commit());
        field.addListener(SWT.Traverse, event -> event.doit |= hasLines() && event.character == SWT.TAB);
        editing.onCommit(field, this::commit);
        if (field instanceof Text text) {
            addAids(text);
        }
    }

    private void addAids(Text text) {
        if (input.kind() == Input.Kind.QUANTITY) {
            editing.studies.equip(text, () -> Optional.of(Map.entry(element, input)));
        }
        if (input.kind() == Input.Kind.QUANTITY || input.kind() == Input.Kind.PART) {
            Proposals.install(text, () -> Optional.of(new Completions(Machines.checker(), element, input)));
        }
    }

    private String text() {
        return field instanceof Text text ? text.getText() : ((Combo) field).getText();
    }

    private void setText(String typed) {
        if (field instanceof Text text) {
            text.setText(typed);
            text.setSelection(text.isFocusControl() ? typed.length() : 0);
        } else if (field instanceof Combo combo) {
            if (input.kind() == Input.Kind.CHOICE && combo.indexOf(typed) < 0) {
                combo.add(typed);
            }
            combo.setText(typed);
        }
    }

    /** A name is taken when it is finished, and a bare number that was just typed gets its unit. */
    private void commit() {
        if (field.isDisposed()) {
            return;
        }
        if (isName() && !text().equals(shown)) {
            String wanted = text();
            setText(shown);
            try {
                refusal = "";
                editing.edits.rename((Element) element, wanted);
            } catch (EditRefused refused) {
                refusal = String.valueOf(refused.getMessage());
                refresh();
                field.requestLayout();
            }
        } else if (editing.document.isInRun(visit)
                && !Completions.withUnit(text(), input, editing.units()).equals(text())) {
            setText(Completions.withUnit(text(), input, editing.units()));
        }
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        String typed = Objects.toString(input.textOf(element), "");
        if (!typed.equals(shown)) {
            showing = true;
            shown = typed;
            setText(typed);
            showing = false;
        }
        FieldState state = FieldState.of(editing, element, input);
        boolean inherited = !state.inherited().isEmpty();
        value.setFont(Theme.font(inherited ? Theme.face().inItalic() : Theme.face()));
        if (field instanceof Text text && input.kind() == Input.Kind.QUANTITY) {
            text.setMessage(Objects.requireNonNullElse(
                    input.otherwise(), inherited ? "inherited" : input.optional() ? "optional" : ""));
        }
        boolean valued = input.kind() == Input.Kind.QUANTITY && !state.value().isEmpty();
        return Theme.show(
                        value,
                        valued ? "= " + state.value() : "",
                        inherited ? Theme.palette().faint() : Theme.palette().accent())
                | showMessage(state);
    }

    private boolean showMessage(FieldState state) {
        Optional<String> error = refusal.isEmpty() ? state.cause() : Optional.of(refusal);
        if (error.isPresent()) {
            boolean missing = shown.isEmpty() && refusal.isEmpty() && state.isMissing();
            return showMessage(
                    "✕ " + (missing ? "Needed. " + input.help() : error.get()),
                    Theme.palette().bad());
        }
        return showMessage(help(state), Theme.palette().faint());
    }

    private String help(FieldState state) {
        if (input.otherwise() != null && input.kind() == Input.Kind.CHOICE) {
            return input.help() + " The default is " + input.otherwise() + ".";
        }
        if (state.inherited().isEmpty() || input.otherwise() != null) {
            return isNotes() || isName() ? "" : input.help();
        }
        String what = input.kind() == Input.Kind.QUANTITY ? input.help() + " Now " : "Now " + state.value() + ", ";
        return what + state.inherited() + ".";
    }

    private boolean showMessage(String words, int colour) {
        ((GridData) message.getLayoutData()).heightHint = words.isEmpty() ? 0 : SWT.DEFAULT;
        return Theme.show(message, words, colour);
    }
}
