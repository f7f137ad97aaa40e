package org.staybolt.evaluation.internal.figures;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.Dependencies;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Material;
import org.staybolt.model.schema.Input;

/** The load case that an evaluation is in. Entering and leaving one forgets only the figures that it reaches. */
public final class ActiveCase {
    /**
     * An input that is changed.
     *
     * @param text as it is typed
     * @param outcome that of a quantity as it is typed
     */
    private record Changed(CaseChange by, @Nullable String text, Outcome<Figure> outcome) {}

    /** These are the file's load cases. */
    public final List<Node> all;

    private final Evaluation evaluation;
    private final Dependencies.Watched kind = new Dependencies.Watched();
    private List<Changed> changed = List.of();
    private boolean proof;
    private final Dependencies.Watched choice = new Dependencies.Watched();
    private @Nullable Node active;

    ActiveCase(Evaluation evaluation, Node root) {
        this.evaluation = evaluation;
        all = root.children().stream()
                .filter(child -> child.element instanceof LoadCase)
                .toList();
    }

    public boolean isProof() {
        if (!all.isEmpty()) {
            evaluation.readers.read(kind);
        }
        return proof;
    }

    public boolean isIn(Node loadCase) {
        evaluation.readers.read(choice);
        return active == loadCase;
    }

    /** Makes the changes of a case. The evaluation must be in no other. */
    public void enter(Node loadCase, List<CaseChange> changes, boolean proofTest) {
        changed = changes.stream().map(this::asTyped).toList();
        changes.forEach(each -> each.target().retype(each.slot().name(), each.text()));
        become(loadCase, proofTest);
    }

    private Changed asTyped(CaseChange assignment) {
        return new Changed(assignment, assignment.target().typed(assignment.slot()), now(assignment));
    }

    /** A material has the properties of its base too. */
    private Outcome<Figure> figure(Node node, InputSlot slot) {
        try {
            return node.element instanceof Material
                    ? evaluation.materials.property(evaluation.materials.of(node), slot.name())
                    : evaluation.outcome(node, slot);
        } catch (InputFault fault) {
            return Outcome.faulty(fault);
        } catch (AbsentFigure absent) {
            return Outcome.absent(absent);
        }
    }

    /** Goes back to the machine as typed. */
    public void leave() {
        changed.forEach(each -> each.by().target().retype(each.by().slot().name(), each.text()));
        changed = List.of();
        become(null, false);
    }

    private void become(@Nullable Node loadCase, boolean now) {
        if (active != loadCase) {
            active = loadCase;
            Dependencies.changed(choice);
        }
        if (proof != now) {
            proof = now;
            Dependencies.changed(kind);
        }
    }

    private @Nullable Changed find(Node node, String input) {
        for (int i = 0; i < changed.size(); i++) {
            if (changed.get(i).by().sets(node, input)) {
                return changed.get(i);
            }
        }
        return null;
    }

    boolean sets(Node node, String input) {
        return find(node, input) != null;
    }

    /** Gives the outcome that an input has as typed, or null if the case does not change it. */
    @Nullable
    Outcome<Figure> typedOutcome(Node node, String input) {
        Changed found = find(node, input);
        return found == null ? null : found.outcome();
    }

    /** Tells whether a figure is one that the case sets, or is worked out from one. */
    boolean reaches(Figure figure) {
        evaluation.readers.read(choice);
        List<Figure> set = changed.stream()
                .flatMap(each -> now(each.by()).known().stream())
                .toList();
        return !set.isEmpty() && figure.follows(set::contains);
    }

    private Outcome<Figure> now(CaseChange change) {
        return change.slot().input.kind() == Input.Kind.QUANTITY
                ? figure(change.target(), change.slot())
                : Outcome.absent(AbsentFigure.PLAIN);
    }

    /** Gives the figure that the case puts in place of one as typed, unless the given assignment does that itself. */
    public Figure replaced(Figure asTyped, CaseChange asker) {
        return changed.stream()
                .filter(each -> each.outcome().known().equals(Optional.of(asTyped))
                        && each.by().row() != asker.row())
                .flatMap(each -> now(each.by()).known().stream())
                .findFirst()
                .orElse(asTyped);
    }

    /** Gives an input another text: in the case, if that has set it. */
    Remedy retyping(Node node, String input, String text) {
        Changed found = find(node, input);
        return found == null
                ? new Remedy.Retype(node.element, input, text)
                : new Remedy.Retype(found.by().row().element, "value", text);
    }

    /** A fault in a value that the case has set is mended in the case. */
    public InputFault placed(InputFault fault) {
        Changed found = find(fault.node, fault.input);
        return found == null ? fault : InputFault.inInput(found.by().row(), "value", fault.message);
    }
}
