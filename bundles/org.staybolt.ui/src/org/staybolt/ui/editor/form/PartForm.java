package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.staybolt.model.Mass;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.state.EditorEvent;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;

/** Shows the inputs of the selected element, built from its type. */
public final class PartForm {
    private final EditorState editing;
    private final ScrolledComposite scroller;
    private final Composite form;
    private final SpareRows spares;
    private FormContent content;
    /** These elements have fields. The form is built anew when they change. */
    private List<EObject> shown = List.of();
    /** The children of this row of a table are shown below it. */
    private @Nullable EObject openRow;

    /** Is true once the user has asked for the fields that move a part. */
    private boolean moving;

    private boolean showsPlace;

    public PartForm(Composite parent, EditorState editing) {
        this.editing = editing;
        scroller = Theme.onPaper(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        form = Theme.onPaper(new Composite(scroller, SWT.NONE));
        form.setLayout(new ThreeColumnLayout());
        scroller.setContent(form);
        spares = new SpareRows(form, editing);
        content = new FormContent(editing);
        scroller.addListener(SWT.Resize, event -> layOut());
        editing.events.listen(scroller, change -> {
            if (change != EditorEvent.FOCUS) {
                refresh();
            }
        });
        refresh();
    }

    private List<EObject> wanted() {
        List<EObject> wanted = new ArrayList<>();
        editing.selection.element().ifPresent(element -> addWithSingles(element, wanted));
        if (!wanted.isEmpty() && openRow != null && EcoreUtil.isAncestor(wanted.get(0), openRow)) {
            for (EObject row = openRow; row != null && row != wanted.get(0); row = row.eContainer()) {
                addWithSingles(row, wanted);
            }
        }
        editing.selection
                .element()
                .ifPresent(element -> element.eClass().getEAllContainments().stream()
                        .filter(FormBuilder::holdsAcceptances)
                        .forEach(kind -> wanted.addAll(Tree.children(element, kind))));
        return wanted;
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
        boolean changed = content.refresh();
        if (form.getLayoutDeferred() && editing.results.isCurrent()) {
            settle();
        } else if (changed) {
            layOut();
        }
    }

    private void build() {
        List<EObject> before = shown;
        shown = wanted();
        showsPlace = wantsPlace();
        releaseFocus();
        spares.clear(content.fields, content.tables);
        content = new FormBuilder(
                        form,
                        editing,
                        spares,
                        new FormBuilder.Callbacks(this::focus, this::layOut, this::open),
                        Optional.ofNullable(openRow),
                        showsPlace)
                .build();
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

    /** A Mass is of little use without one. */
    private boolean wantsPlace() {
        return moving
                || editing.selection
                        .element()
                        .filter(part -> part instanceof Mass
                                || FormBuilder.group(part, "place").stream()
                                        .anyMatch(input -> input.textOf(part) != null))
                        .isPresent();
    }

    private void open(EObject row) {
        if (row != openRow && !row.eClass().getEAllContainments().isEmpty()) {
            openRow = row;
            // New results may replace the table before its cell is asked for.
            Optional<ChildTable> from = content.tableOf(row);
            scroller.getDisplay().asyncExec(() -> {
                if (!scroller.isDisposed()) {
                    showOpenRow(row, from.flatMap(table -> table.cellOpenedIn(row)));
                }
            });
        }
    }

    /** The row's table is made anew, and the user goes on where they were in it. */
    private void showOpenRow(EObject row, Optional<String> cell) {
        editing.pending.commit();
        refresh();
        settle();
        content.tableOf(row)
                .ifPresent(table ->
                        scroller.showControl(cell.isPresent() ? table.edit(row, cell.get()) : table.select(row)));
    }

    private void fitHeight() {
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
    }

    private void layOut() {
        fitHeight();
        form.layout(true, true);
    }

    /** Puts the caret in an input; if none is named, in the first quantity that the element does not inherit. */
    public void focus(EObject element, String input) {
        if (!showsPlace
                && FormBuilder.group(element, "place").stream().map(Input::name).anyMatch(input::equals)) {
            moving = true;
            refresh();
        }
        settle();
        if (content.sheets.stream().anyMatch(sheet -> sheet.focus(element, input))) {
            return;
        }
        Optional<ChildTable> table = content.tableOf(element);
        if (table.isPresent()) {
            scroller.showControl(table.get().edit(element, input));
            return;
        }

        content.focusField(element, input);
    }
}
