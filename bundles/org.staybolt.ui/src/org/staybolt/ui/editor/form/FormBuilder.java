package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.documents.layout.Palette;
import org.staybolt.editing.DesignConverter;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Outline;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.ui.widgets.Theme;

/** Fills a form with the rows of one element, in the order in which a user would type them. */
final class FormBuilder {
    /** The rows call these to put the caret in an input, to have the form laid out again, and to show the children of a table's row. */
    record Callbacks(BiConsumer<EObject, String> focus, Runnable layOut, Consumer<EObject> open) {}

    private final Composite form;
    private final EditorState editing;
    private final SpareRows spares;
    private final Callbacks callbacks;
    private final Optional<EObject> openRow;
    private final boolean showsPlace;
    private final FormContent content;

    /**
     * @param openRow is the row of a table whose own children are shown below it
     * @param showsPlace tells whether the fields that move a part are shown, and not a button that asks for them
     */
    FormBuilder(
            Composite form,
            EditorState editing,
            SpareRows spares,
            Callbacks callbacks,
            Optional<EObject> openRow,
            boolean showsPlace) {
        this.form = form;
        this.editing = editing;
        this.spares = spares;
        this.callbacks = callbacks;
        this.openRow = openRow;
        this.showsPlace = showsPlace;
        content = new FormContent(editing);
    }

    FormContent build() {
        editing.selection.element().ifPresent(element -> {
            addHeading(element);
            addElement(element);
        });
        return content;
    }

    private void addHeading(EObject element) {
        Palette palette = Theme.palette();
        boolean unknown = element instanceof UnknownPart;
        spares.paragraph(
                unknown ? "Unknown type" : Types.label(element.eClass()),
                Theme.face().scaled(1.25).inBold(),
                palette.ink(),
                0);
        spares.paragraph(
                (unknown
                        ? "It is kept as it is; see the Source page."
                        : editing.results.glossary(element).words(Types.help(element.eClass()))),
                Theme.face().scaled(0.88),
                palette.faint(),
                0);
        DesignConverter.target(element.eClass())
                .ifPresent(type -> GridDataFactory.swtDefaults()
                        .span(3, 1)
                        .indent(0, 6)
                        .applyTo(Theme.button(form, "Make It a " + Types.label(type), () -> editing.realise(element))));
        spares.paragraph("", Theme.face().scaled(0.4), 0, 0);
    }

    /** The name and the sizes lead, then the material and the children. The rules and the notes come last. */
    private void addElement(EObject element) {
        List<Input> inputs = new ArrayList<>(group(element, ""));
        Predicate<Input> general = input -> input.attribute().getEContainingClass() == ModelPackage.Literals.GROUP
                || input.attribute() == ModelPackage.Literals.PART__TEMPERATURE
                || input.attribute() == ModelPackage.Literals.ELEMENT__NOTES;
        // Where there are children to fill in, inputs that may be left out wait until after them.
        boolean hasOwnChildren = element.eClass().getEAllContainments().stream().anyMatch(EReference::isRequired);
        Predicate<Input> late = general.or(input -> hasOwnChildren
                && (input.optional() || input.otherwise() != null)
                && input.attribute().getEContainingClass().getEPackage() != ModelPackage.eINSTANCE);
        inputs.sort(Comparator.comparing(input -> input.attribute() == ModelPackage.Literals.PART__MATERIAL));
        inputs.stream().filter(late.negate()).forEach(input -> addInput(element, input));
        if (Ancestors.rowOf(element) == element) {
            content.gaps.add(new GapRows(form, editing, element, callbacks.focus()));
        }
        if (element instanceof Outline outline) {
            new LayerPicker(form, editing, outline, callbacks.layOut());
        }
        addChildren(element);
        inputs.stream()
                .filter(late)
                .sorted(Comparator.comparing(input -> general.test(input) ? input.kind() : Input.Kind.QUANTITY))
                .forEach(input -> addInput(element, input));
        addGroup(element, "shape", "Sizes for its solid");
        addPlace(element);
    }

    /** A range of cells has its spreadsheet above it. */
    private void addInput(EObject element, Input input) {
        if (input.form().equals("cells")) {
            List<Input> inputs = Types.inputs(element.eClass());
            Optional<FormField> grid = Optional.of(inputs.get(Math.max(0, inputs.indexOf(input) - 1)))
                    .filter(before -> SheetTable.standsFor(element, before))
                    .map(before -> new FormField(element, before));
            content.sheets.add(new SheetTable(form, editing, new FormField(element, input), grid));
        }
        if (!SheetTable.standsFor(element, input)) {
            content.fields.add(spares.take(element, input));
        }
    }

    private void addPlace(EObject element) {
        if (showsPlace) {
            addGroup(element, "place", "Place");
        } else if (!group(element, "place").isEmpty()) {
            GridDataFactory.swtDefaults().span(3, 1).indent(0, 10).applyTo(Theme.button(form, "Move or Turn…", () -> {
                form.getDisplay().asyncExec(() -> {
                    if (!form.isDisposed()) {
                        callbacks.focus().accept(element, "x");
                    }
                });
            }));
        }
    }

    static List<Input> group(EObject element, String group) {
        return Types.inputs(element.eClass()).stream()
                .filter(input -> input.group().equals(group))
                .toList();
    }

    private void addGroup(EObject element, String group, String title) {
        List<Input> inputs = group(element, group);
        if (!inputs.isEmpty()) {
            spares.paragraph(title, Theme.face().inBold(), Theme.palette().ink(), 12);
            inputs.forEach(input -> addInput(element, input));
        }
    }

    private void addChildren(EObject element) {
        for (EReference kind : element.eClass().getEAllContainments()) {
            if (!kind.isMany()) {
                addSingle(element, kind);
            } else if (holdsAcceptances(kind)) {
                if (element.eIsSet(kind)) {
                    content.tables.add(spares.table(element, kind, callbacks.open()));
                }
            } else if (!Ancestors.hasRows(kind)) {
                content.tables.add(spares.table(element, kind, callbacks.open()));
                for (EObject row : Tree.children(element, kind).stream()
                        .filter(child -> openRow.filter(open -> EcoreUtil.isAncestor(child, open))
                                .isPresent())
                        .toList()) {
                    spares.paragraph(
                            "In " + Tree.name(row),
                            Theme.face().inBold(),
                            Theme.palette().ink(),
                            0);
                    addChildren(row);
                }
            }
        }
    }

    private void addSingle(EObject owner, EReference kind) {
        List<EClass> types = editing.document.types().fitting(kind);
        Theme.label(
                form,
                Character.toUpperCase(kind.getName().charAt(0)) + kind.getName().substring(1),
                Theme.face().inBold(),
                Theme.palette().ink());
        Combo choice = Theme.combo(
                form,
                SWT.READ_ONLY,
                Stream.concat(
                                types.stream().map(Types::label),
                                Stream.of("None").filter(none -> !kind.isRequired()))
                        .toList());
        choice.select(types.size());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(choice);
        spares.paragraph("", Theme.face().scaled(0.4), 0, 0);
        for (EObject child : Tree.children(owner, kind)) {
            choice.select(types.indexOf(child.eClass()));
            addElement(child);
        }
        choice.addListener(
                SWT.Selection,
                event -> editing.attempt(() -> {
                    if (choice.getSelectionIndex() == types.size()) {
                        editing.edits.removeSingle(owner, kind);
                    } else {
                        editing.edits.changeType(owner, kind, types.get(choice.getSelectionIndex()));
                    }
                }));
    }

    static boolean holdsAcceptances(EReference kind) {
        return kind.getEReferenceType() == ModelPackage.Literals.ACCEPTED_GAP;
    }
}
