package org.staybolt.ui.editor.state;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.editing.Document;
import org.staybolt.editing.Edit;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Change;
import org.staybolt.model.LoadCase;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.widgets.DisplayThread;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.FileWatcher;
import org.staybolt.workspace.Machines;

/** Holds the latest results of one editor, with the load case and the units in which they are shown. */
public final class EditorResults {
    private final Document document;
    private final Control home;
    private final EditorEvents events;
    private final LiveCheck check;
    private final Map<EClass, Glossary> glossaries = new HashMap<>();
    private Session.Results outcome = new Session.Results(
            MachineResult.refused(new Problem(Problem.Kind.ERROR, "", "", 0, CheckMessage.CHECK_PENDING.with())),
            Map.of());
    private @Nullable UnitSystem chosenUnits;

    EditorResults(Document document, Control home, Supplier<Path> location, EditorEvents events) {
        this.document = document;
        this.home = home;
        this.events = events;
        check = new LiveCheck(home, location, this::checked);
        check.restart(document.content());
        check.hurry();
        home.addDisposeListener(event -> FileWatcher.shared().forget(this));
    }

    void follow(List<Edit> made) {
        check.follow(made, document.content());
        if (made.stream().anyMatch(Edit::isStructural)) {
            check.hurry();
        }
    }

    /** Checks the machine from the start, because something outside the document has changed. */
    public void recheck() {
        check.restart(document.content());
    }

    private void checked(Session.Results fresh) {
        outcome = fresh;
        FileWatcher.shared().watch(this, fresh.machine().attachments(), DisplayThread.later(home, this::recheck));
        // A case that has been renamed or deleted must not come back unasked.
        if (fresh.machine().shownCase().isEmpty()) {
            check.forgetCase();
        }
        events.fire(EditorEvent.RESULTS);
    }

    /** Tells whether the results are those of the document as it is now. */
    public boolean isCurrent() {
        return check.isCurrent();
    }

    public MachineResult machine() {
        return outcome.machine();
    }

    public Map<EObject, PartResult> byPart() {
        return outcome.parts();
    }

    /** Returns the result of the part that holds an element. For a load case, it is that of the whole machine in this case. */
    public Optional<PartResult> of(EObject element) {
        EObject loadCase = element instanceof Change ? element.eContainer() : element;
        return loadCase instanceof LoadCase
                ? machine().cases().stream()
                        .filter(each -> each.name().equals(Tree.name(loadCase)))
                        .findFirst()
                        .map(CaseResult::root)
                : Optional.ofNullable(outcome.parts().get(Ancestors.partOf(element)));
    }

    /** Returns the session unless a check is running in it, so that drawing never waits for one. */
    public Optional<Session> idleSession() {
        return check.idleSession();
    }

    /**
     * Shows one load case alone on all pages. Markers, studies and exports always take the worst of all.
     *
     * @param name is empty for the machine as typed, and null for the worst of all cases
     */
    public void showCase(@Nullable String name) {
        check.show(name);
    }

    public UnitSystem units() {
        UnitSystem chosen = chosenUnits;
        return chosen == null ? machine().units() : chosen;
    }

    public void showIn(UnitSystem units) {
        chosenUnits = units;
        events.fire(EditorEvent.RESULTS);
    }

    public DrawingStyle style() {
        return Theme.style(units());
    }

    public Glossary glossary(EObject element) {
        return glossaries.computeIfAbsent(
                Ancestors.partOf(element).eClass(), type -> new Glossary(Machines.checker(), Types.id(type)));
    }
}
