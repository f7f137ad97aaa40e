package org.staybolt.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPartSite;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.editing.Document;
import org.staybolt.editing.Edit;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Change;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.FileWatcher;
import org.staybolt.workspace.Machines;

/** What the pages of one editor share: the document, its latest results, the selection and the units. */
public final class EditorState {
    /** What has changed. */
    enum News {

        /** The tree, a name, or the whole text. */
        STRUCTURE,
        TEXT,
        RESULTS,
        SELECTION,
        /** The field that the caret is in. */
        FOCUS
    }

    final Document document;
    final TreeEdits edits;
    final Studies studies = new Studies(this);
    final EditorSelection published = new EditorSelection(this);
    final EditorMenus menus;

    private final Control home;
    private final LiveCheck check;
    private final Supplier<Path> place;
    private final Runnable typed;
    private final Set<Control> typing = new HashSet<>();
    private final List<Consumer<News>> listeners = new ArrayList<>();
    private final List<Runnable> pending = new ArrayList<>();
    private Session.Outcome outcome = new Session.Outcome(
            MachineResult.refused(new Problem(Problem.Kind.ERROR, "", "", 0, CheckMessage.CHECK_PENDING.with())),
            Map.of());
    private @Nullable EObject selection;
    private String selectedPath = "";
    private @Nullable Field focused;
    private final Map<EClass, Glossary> glossaries = new HashMap<>();
    private List<Edit> structuralEdits = List.of();
    private List<Edit> latest = List.of();
    private @Nullable UnitSystem chosenUnits;

    /**
     * @param place of its file, from which other files are named
     * @param typed told when {@link #isTyping} may have changed
     */
    EditorState(Document document, IWorkbenchPartSite site, Control home, Supplier<Path> place, Runnable typed) {
        this.typed = typed;
        this.document = document;
        this.home = home;
        this.place = place;
        edits = new TreeEdits(document);
        menus = new EditorMenus(site, home, published);
        check = new LiveCheck(home, place, this::checked);
        check.restart(document.content());
        check.hurry();
        selection = document.machine().isPresent() ? document.machine().get() : null;
        document.onChange(this::changed);
        home.addDisposeListener(event -> FileWatcher.shared().forget(this));
    }

    /** Lets another thread have work done for a control, unless that has gone by then. */
    static Runnable onDisplay(Control control, Runnable work) {
        Display display = control.getDisplay();
        return () -> display.asyncExec(() -> {
            if (!control.isDisposed()) {
                work.run();
            }
        });
    }

    /** From the start, since something outside the document has changed. */
    void recheck() {
        check.restart(document.content());
    }

    Shell shell() {
        return home.getShell();
    }

    public Document document() {
        return document;
    }

    /** The listener is dropped with its control. */
    void listen(Control control, Consumer<News> listener) {
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    private void tell(News news) {
        for (Consumer<News> listener : List.copyOf(listeners)) {
            if (listeners.contains(listener)) {
                listener.accept(news);
            }
        }
    }

    /** For a field whose text reaches the document only when it is left. */
    void onCommit(Control control, Runnable commit) {
        pending.add(commit);
        control.addDisposeListener(event -> {
            pending.remove(commit);
            typing.remove(control);
        });
    }

    /** Says whether such a field now holds text that the document lacks, which counts as an edit all the same. */
    void setTyping(Control control, boolean isTyping) {
        if (isTyping ? typing.add(control) : typing.remove(control)) {
            typed.run();
        }
    }

    boolean isTyping() {
        return !typing.isEmpty();
    }

    /** Of its file. */
    Path place() {
        return place.get();
    }

    /** Brings what is being typed into the document. */
    void commit() {
        List.copyOf(pending).stream().filter(pending::contains).forEach(Runnable::run);
    }

    private void changed(List<Edit> made) {
        check.follow(made, document.content());
        latest = made;
        if (made.stream().noneMatch(Edit::isStructural)) {
            tell(News.TEXT);
            return;
        }
        structuralEdits = made;
        check.hurry();
        EObject before = selection;
        Optional<Machine> machine = document.machine();
        if (machine.isEmpty()) {
            selection = null;
        } else if (before == null || !EcoreUtil.isAncestor(machine.get(), before)) {
            selection = nearest(machine.get(), selectedPath);
        }
        selectedPath = selection().map(Tree::path).orElse(selectedPath);
        tell(News.STRUCTURE);
    }

    /** Those behind the latest news of the structure. */
    List<Edit> structuralEdits() {
        return structuralEdits;
    }

    /** The element at a path, or else the nearest around it. */
    static EObject nearest(Machine machine, String path) {
        return path.isEmpty()
                ? machine
                : Tree.find(machine, path)
                        .orElseGet(() -> nearest(machine, path.substring(0, Math.max(0, path.lastIndexOf('.')))));
    }

    private void checked(Session.Outcome fresh) {
        outcome = fresh;
        FileWatcher.shared().watch(this, fresh.machine().attachments(), onDisplay(home, this::recheck));
        // A case that has been renamed or deleted must not come back unasked.
        if (fresh.machine().shownCase().isEmpty()) {
            check.forgetCase();
        }
        tell(News.RESULTS);
    }

    /** Whether the results are those of the document as it is now. */
    public boolean isChecked() {
        return check.isCurrent();
    }

    public MachineResult result() {
        return outcome.machine();
    }

    /** The part, or the machine, that lists an element's figures. */
    static EObject partOf(EObject element) {
        return element instanceof Part || element.eContainer() == null ? element : partOf(element.eContainer());
    }

    /** Within a load case, that of the whole machine in this case. */
    Optional<PartResult> resultOf(EObject element) {
        EObject loadCase = element instanceof Change ? element.eContainer() : element;
        return loadCase instanceof LoadCase
                ? result().cases().stream()
                        .filter(each -> each.name().equals(Tree.name(loadCase)))
                        .findFirst()
                        .map(CaseResult::root)
                : Optional.ofNullable(outcome.parts().get(partOf(element)));
    }

    Map<EObject, PartResult> results() {
        return outcome.parts();
    }

    /** Empty while a check is running, so that drawing never waits for one. */
    Optional<Session> session() {
        return check.idleSession();
    }

    public Optional<EObject> selection() {
        return Optional.ofNullable(selection);
    }

    public void select(EObject element) {
        if (element != selection) {
            commit();
            selection = element;
            selectedPath = Tree.path(element);
            tell(News.SELECTION);
        }
    }

    /** Just before a change of the tree, whose news the pages get in place of this. The check then runs while they follow. */
    void selectWithEdit(EObject element) {
        selection = element;
    }

    void focus(Field field) {
        focused = field;
        tell(News.FOCUS);
    }

    /** The field that the caret was last in, if it is one of the selected part. */
    Optional<Field> focused() {
        return Optional.ofNullable(focused)
                .filter(field -> selection()
                        .filter(shown -> partOf(field.element()) == partOf(shown))
                        .isPresent());
    }

    Glossary glossary(EObject element) {
        return glossaries.computeIfAbsent(
                partOf(element).eClass(), type -> new Glossary(Machines.checker(), Types.id(type)));
    }

    void select(String path) {
        document.machine().ifPresent(machine -> select(nearest(machine, path)));
    }

    /**
     * Shows one load case alone on all pages. Markers, studies and exports always take the worst of all.
     *
     * @param name empty for the machine as typed; null for the worst of all
     */
    public void showCase(@Nullable String name) {
        check.show(name);
    }

    UnitSystem units() {
        UnitSystem chosen = chosenUnits;
        return chosen == null ? result().units() : chosen;
    }

    void showIn(UnitSystem units) {
        chosenUnits = units;
        tell(News.RESULTS);
    }

    DrawingStyle look() {
        return Theme.look(units());
    }

    public void undo() {
        commit();
        latest = List.of();
        document.undo();
        // The edits are taken back last first.
        showPlaceOf(latest.stream().reduce((first, second) -> second));
    }

    public void redo() {
        commit();
        latest = List.of();
        document.redo();
        showPlaceOf(latest.stream().findFirst());
    }

    /** Selects a part that has come back, or else the one that an edit was made in. */
    private void showPlaceOf(Optional<Edit> edit) {
        Stream<EObject> restored = latest.stream()
                .flatMap(each ->
                        each instanceof Edit.Splice splice && splice.in() ? Stream.of(splice.child()) : Stream.empty());
        Stream<EObject> edited = edit.stream()
                .flatMap(each -> each instanceof Edit.Retype retype
                        ? Stream.of(retype.element())
                        : each instanceof Edit.Splice splice ? Stream.of(splice.parent()) : Stream.empty());
        document.machine()
                .flatMap(machine -> Stream.concat(restored, edited)
                        .filter(element -> EcoreUtil.isAncestor(machine, element))
                        .findFirst())
                .map(PartTree::rowOf)
                .ifPresent(this::select);
    }

    /** Does an edit, and tells the user if it is refused. */
    void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (EditRefused refusal) {
            MessageDialog.openInformation(home.getShell(), "Nothing was changed", refusal.getMessage());
        }
    }

    /** Replaces a design by the part that it describes. */
    void realise(EObject design) {
        commit();
        attempt(() -> {
            PartResult result = resultOf(design)
                    .filter(any -> isChecked())
                    .orElseThrow(() -> new EditRefused("The design is still being worked out. Try again in a moment."));
            select(edits.realise(design, result, units()));
        });
    }
}
