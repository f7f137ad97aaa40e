package org.staybolt.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.staybolt.documents.layout.Palette;
import org.staybolt.editing.DesignConverter;
import org.staybolt.model.Mass;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Outline;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.widgets.Theme;

/** The inputs of the selected element, built from its type. */
final class PartForm {
    private final EditorState editing;
    private final ScrolledComposite scroller;
    private final List<FieldRow> fields = new ArrayList<>();
    private final List<ChildTable> tables = new ArrayList<>();
    private final List<SheetTable> sheets = new ArrayList<>();
    private final List<GapRows> gaps = new ArrayList<>();
    private final Composite form;
    private final SpareRows spares;
    /** The elements that have fields. The form is built anew when they change. */
    private List<EObject> shown = List.of();
    /** The row of a table whose own children are shown below it. */
    private @Nullable EObject openRow;

    /** Whether the user has asked for the fields that move a part. */
    private boolean moving;

    private boolean showsPlace;

    PartForm(Composite parent, EditorState editing) {
        this.editing = editing;
        scroller = Theme.onPaper(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        form = Theme.onPaper(new Composite(scroller, SWT.NONE));
        form.setLayout(new FormRows());
        scroller.setContent(form);
        spares = new SpareRows(form, editing);
        scroller.addListener(SWT.Resize, event -> layOut());
        editing.listen(scroller, news -> {
            if (news != EditorState.News.FOCUS) {
                refresh();
            }
        });
        refresh();
    }

    private List<EObject> wanted() {
        List<EObject> wanted = new ArrayList<>();
        editing.selection().ifPresent(element -> addWithSingles(element, wanted));
        if (!wanted.isEmpty() && openRow != null && EcoreUtil.isAncestor(wanted.get(0), openRow)) {
            for (EObject row = openRow; row != null && row != wanted.get(0); row = row.eContainer()) {
                addWithSingles(row, wanted);
            }
        }
        editing.selection()
                .ifPresent(element -> element.eClass().getEAllContainments().stream()
                        .filter(PartForm::holdsAcceptances)
                        .forEach(kind -> wanted.addAll(Tree.children(element, kind))));
        return wanted;
    }

    private static boolean holdsAcceptances(EReference kind) {
        return kind.getEReferenceType() == ModelPackage.Literals.ACCEPTED_GAP;
    }

    private static void addWithSingles(EObject element, List<EObject> all) {
        all.add(element);
        element.eContents().stream()
                .filter(child -> !child.eContainmentFeature().isMany())
                .forEach(child -> addWithSingles(child, all));
    }

    private void refresh() {
        if (!wanted().equals(shown) || !showsPlace && wantsPlace()) {
            build();
            return;
        }
        boolean changed = refreshRows();
        if (form.getLayoutDeferred() && editing.isChecked()) {
            settle();
        } else if (changed) {
            layOut();
        }
    }

    /** Tells whether the form must be laid out again. */
    private boolean refreshRows() {
        boolean changed = false;
        for (FieldRow field : fields) {
            // Older results would lack a part that has just been renamed, and its rows would jump.
            if (editing.isChecked()) {
                changed |= field.refresh();
            } else {
                field.showText();
            }
        }
        for (ChildTable table : tables) {
            changed |= table.refresh();
        }
        for (SheetTable sheet : sheets) {
            changed |= sheet.refresh();
        }
        for (GapRows rows : gaps) {
            changed |= rows.refresh();
        }
        return changed;
    }

    private void build() {
        List<EObject> before = shown;
        shown = wanted();
        showsPlace = wantsPlace();
        releaseFocus();
        spares.clear(fields, tables);
        fields.clear();
        tables.clear();
        sheets.clear();
        gaps.clear();
        editing.selection().ifPresent(element -> {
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
                            : editing.glossary(element).words(Types.help(element.eClass()))),
                    Theme.face().scaled(0.88),
                    palette.faint(),
                    0);
            DesignConverter.target(element.eClass())
                    .ifPresent(type -> GridDataFactory.swtDefaults()
                            .span(3, 1)
                            .indent(0, 6)
                            .applyTo(Theme.button(
                                    form, "Make It a " + Types.label(type), () -> editing.realise(element))));
            spares.paragraph("", Theme.face().scaled(0.4), 0, 0);
            addElement(element);
        });
        spares.hideRest();
        if (before.isEmpty() || shown.isEmpty() || before.get(0) != shown.get(0)) {
            scroller.setOrigin(0, 0);
        }
        // The results of an edit are ready by now. Waiting for them saves moving every row twice.
        if (!form.getLayoutDeferred()) {
            form.setLayoutDeferred(true);
            form.getDisplay().asyncExec(this::settle);
        }
    }

    /** GTK would hand it to the first field, where the next key would replace the part's name. */
    private void releaseFocus() {
        for (Control around = form.getDisplay().getFocusControl(); around != null; around = around.getParent()) {
            if (around == form) {
                scroller.forceFocus();
            }
        }
    }

    private void settle() {
        if (!form.isDisposed() && form.getLayoutDeferred()) {
            layOut();
            form.setLayoutDeferred(false);
        }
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
        if (PartTree.rowOf(element) == element) {
            gaps.add(new GapRows(form, editing, element, this::focus));
        }
        if (element instanceof Outline outline) {
            new LayerPicker(form, editing, outline, this::layOut);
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
            Optional<Field> grid = Optional.of(inputs.get(Math.max(0, inputs.indexOf(input) - 1)))
                    .filter(before -> SheetTable.standsFor(element, before))
                    .map(before -> new Field(element, before));
            sheets.add(new SheetTable(form, editing, new Field(element, input), grid));
        }
        if (!SheetTable.standsFor(element, input)) {
            fields.add(spares.take(element, input));
        }
    }

    private void addPlace(EObject element) {
        if (showsPlace) {
            addGroup(element, "place", "Place");
        } else if (!group(element, "place").isEmpty()) {
            GridDataFactory.swtDefaults().span(3, 1).indent(0, 10).applyTo(Theme.button(form, "Move or Turn…", () -> {
                scroller.getDisplay().asyncExec(() -> {
                    if (!scroller.isDisposed()) {
                        focus(element, "x");
                    }
                });
            }));
        }
    }

    private static List<Input> group(EObject element, String group) {
        return Types.inputs(element.eClass()).stream()
                .filter(input -> input.group().equals(group))
                .toList();
    }

    /** A Mass is of little use without one. */
    private boolean wantsPlace() {
        return moving
                || editing.selection()
                        .filter(part -> part instanceof Mass
                                || group(part, "place").stream().anyMatch(input -> input.textOf(part) != null))
                        .isPresent();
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
                    tables.add(spares.table(element, kind, this::open));
                }
            } else if (!PartTree.shows(kind)) {
                tables.add(spares.table(element, kind, this::open));
                for (EObject row : Tree.children(element, kind).stream()
                        .filter(child -> openRow != null && EcoreUtil.isAncestor(child, openRow))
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

    private void open(EObject row) {
        if (row != openRow && !row.eClass().getEAllContainments().isEmpty()) {
            openRow = row;
            // New results may replace the table before its cell is asked for.
            Optional<ChildTable> from = tableOf(row);
            scroller.getDisplay().asyncExec(() -> {
                if (!scroller.isDisposed()) {
                    showOpenRow(row, from.flatMap(table -> table.cellOpenedIn(row)));
                }
            });
        }
    }

    /** The row's table is made anew, and the user goes on where they were in it. */
    private void showOpenRow(EObject row, Optional<String> cell) {
        editing.commit();
        refresh();
        settle();
        tableOf(row)
                .ifPresent(table ->
                        scroller.showControl(cell.isPresent() ? table.edit(row, cell.get()) : table.select(row)));
    }

    private Optional<ChildTable> tableOf(EObject row) {
        return tables.stream()
                .filter(table -> table.owner() == row.eContainer() && table.kind == row.eContainmentFeature())
                .findFirst();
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

    private void fitHeight() {
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
    }

    private void layOut() {
        fitHeight();
        form.layout(true, true);
    }

    /** Puts the caret in an input; if none is named, in the first quantity that the element does not inherit. */
    void focus(EObject element, String input) {
        if (!showsPlace && group(element, "place").stream().map(Input::name).anyMatch(input::equals)) {
            moving = true;
            refresh();
        }
        settle();
        if (sheets.stream().anyMatch(sheet -> sheet.focus(element, input))) {
            return;
        }
        Optional<ChildTable> table = tableOf(element);
        if (table.isPresent()) {
            scroller.showControl(table.get().edit(element, input));
            return;
        }
        fields.stream()
                .filter(row -> input.isEmpty()
                        ? row.input().kind() == Input.Kind.QUANTITY
                        : row.element() == element && row.input().name().equals(input))
                .min(Comparator.comparing(row -> row.input().inherits() != null))
                .ifPresent(row -> {
                    row.field.setFocus();
                    if (row.field instanceof Text text) {
                        text.selectAll();
                    }
                });
    }
}
