package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/** Shows the open gaps of an element and of all that is in it, each with a button that fills it and one that accepts it. */
final class GapRows {
    private static final int MOST = 8;

    private final EditorState editing;
    private final EObject element;
    private final Composite form;
    private final BiConsumer<EObject, String> focus;

    /** The rows go before this label, which is never seen. */
    private final Label end;

    private final List<Control> controls = new ArrayList<>();
    private List<OpenGap> shown = List.of();

    /** @param part is the path of the part that lists it, and that would accept it */
    private record OpenGap(String part, String id, String subject, String sentence, Optional<Remedy> remedy) {}

    /** @param focus puts the caret into an input of an element that the form shows */
    GapRows(Composite form, EditorState editing, EObject element, BiConsumer<EObject, String> focus) {
        this.editing = editing;
        this.element = element;
        this.form = form;
        this.focus = focus;
        end = new Label(form, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(end);
        Theme.setShown(end, false);
        refresh();
    }

    /** Tells whether the form must be laid out again. */
    boolean refresh() {
        List<OpenGap> gaps = new ArrayList<>();
        Optional.ofNullable(editing.results.byPart().get(Ancestors.partOf(element)))
                .ifPresent(result -> gather(result, gaps));
        if (gaps.equals(shown)) {
            return false;
        }
        shown = gaps;
        Control focused = form.getDisplay().getFocusControl();
        if (focused != null && controls.contains(focused.getParent())) {
            // GTK would hand the focus to the first field, where the next key would replace the part's name.
            form.getParent().forceFocus();
        }
        controls.forEach(Control::dispose);
        controls.clear();
        gaps.forEach(this::addRow);
        controls.forEach(control -> control.moveAbove(end));
        return true;
    }

    /** The machine lists the gaps of its materials and load cases, and each of those shows only its own. */
    private void gather(PartResult part, List<OpenGap> gaps) {
        String path = Tree.path(element);
        boolean isPart = Ancestors.partOf(element) == element;
        part.problems().stream()
                .filter(problem ->
                        problem.isGap() && !problem.closesByItself() && (isPart || Tree.isWithin(problem.path(), path)))
                .limit(MOST - gaps.size())
                .forEach(gap -> gaps.add(
                        new OpenGap(part.path(), gap.gap(), gap.subject(), sentence(gap, part), gap.remedy())));
        for (PartResult inner : isPart ? part.parts() : List.<PartResult>of()) {
            if (inner.standing().gaps() > 0 && gaps.size() < MOST) {
                gather(inner, gaps);
            }
        }
    }

    private String sentence(Problem gap, PartResult part) {
        String words = new Glossary(Machines.checker(), part.type()).words(gap.message());
        String path = Tree.path(element);
        return gap.path().equals(path)
                ? Character.toUpperCase(words.charAt(0)) + words.substring(1) + "."
                : gap.path().substring(path.isEmpty() ? 0 : path.length() + 1) + ": " + words + ".";
    }

    private void addRow(OpenGap gap) {
        Label label =
                Theme.line(form, "", Theme.face().scaled(0.88), Theme.palette().caution());
        ThreeColumnLayout.say(label, "⚠ " + gap.sentence(), Theme.palette().caution());
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 8).applyTo(label);
        Composite buttons = Theme.onPaper(new Composite(form, SWT.NONE));
        RowLayoutFactory.fillDefaults().wrap(true).spacing(4).applyTo(buttons);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(buttons);
        // Either button builds the form anew, so it waits until its event is over.
        gap.remedy()
                .ifPresent(remedy -> Theme.button(
                        buttons,
                        label(remedy).replace("&", "&&"),
                        () -> form.getDisplay().asyncExec(() -> fill(remedy))));
        Theme.button(buttons, "Accept…", () -> form.getDisplay().asyncExec(() -> accept(gap)));
        controls.addAll(List.of(label, buttons));
    }

    private static String label(Remedy remedy) {
        if (remedy instanceof Remedy.Retype retype) {
            String input = label(retype.element(), retype.input());
            return retype.text().isEmpty() ? "Leave " + input + " Out" : "Set " + input + " to " + retype.text();
        }
        return remedy instanceof Remedy.Ask ask
                ? "Enter " + label(ask.element(), ask.input())
                : "Add " + Types.label(((Remedy.Add) remedy).type());
    }

    private static String label(EObject owner, String input) {
        EAttribute attribute = Types.attribute(owner.eClass(), input);
        return "“" + (attribute == null ? input : Input.of(attribute).label()) + "”";
    }

    private void fill(Remedy remedy) {
        editing.pending.commit();
        editing.attempt(() -> {
            EObject edited = editing.edits.fill(remedy);
            if (!(remedy instanceof Remedy.Retype)) {
                editing.selection.select(Ancestors.rowOf(edited));
                focus.accept(edited, remedy instanceof Remedy.Ask ask ? ask.input() : firstLacking(edited));
            }
        });
    }

    private static String firstLacking(EObject added) {
        return Types.inputs(added.eClass()).stream()
                .filter(input -> input.textOf(added) == null
                        && !input.optional()
                        && input.otherwise() == null
                        && input.inherits() == null)
                .map(Input::name)
                .findFirst()
                .orElse("");
    }

    @NonNullByDefault({})
    private void accept(OpenGap gap) {
        InputDialog dialog = new InputDialog(
                editing.shell(),
                "Accept the Gap",
                gap.sentence().replace("&", "&&")
                        + "\n\nWhy is this sound as it stands? The report prints your reason.",
                "",
                reason -> reason.isBlank() ? "Give a reason." : null);
        if (dialog.open() == Window.OK) {
            editing.document
                    .machine()
                    .flatMap(machine ->
                            gap.part().isEmpty() ? Optional.<EObject>of(machine) : Tree.find(machine, gap.part()))
                    .ifPresent(part -> editing.attempt(
                            () -> editing.edits.accept(part, gap.id(), gap.subject(), dialog.getValue())));
        }
    }
}
