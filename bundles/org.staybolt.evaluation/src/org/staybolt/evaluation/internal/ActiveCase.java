package org.staybolt.evaluation.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Material;
import org.staybolt.model.schema.Input;

/** The load case that an evaluation is in. Entering and leaving one forgets only the figures that it reaches. */
final class ActiveCase {
    /**
     * An input that is changed.
     *
     * @param text as it is typed
     * @param outcome that of a quantity as it is typed
     */
    private record Changed(
            CaseReader.Assignment by, @Nullable String text, Object outcome) {}

    /** The file's cases. */
    final List<Node> all;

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

    boolean isProof() {
        if (!all.isEmpty()) {
            evaluation.readers.read(kind);
        }
        return proof;
    }

    boolean isIn(Node loadCase) {
        evaluation.readers.read(choice);
        return active == loadCase;
    }

    /** @return what the case sets */
    List<CaseReader.Assignment> enter(Node loadCase) {
        leave();
        List<CaseReader.Assignment> assignments = CaseReader.read(loadCase, new PartProblems());
        changed = assignments.stream().map(this::asTyped).toList();
        assignments.forEach(each -> each.target().retype(each.slot().name(), each.text()));
        become(loadCase, CaseReader.isProof(loadCase));
        return assignments;
    }

    private Changed asTyped(CaseReader.Assignment assignment) {
        InputSlot slot = assignment.slot();
        return new Changed(
                assignment,
                assignment.target().typed(slot),
                slot.input.kind() == Input.Kind.QUANTITY ? figure(assignment.target(), slot) : AbsentFigure.PLAIN);
    }

    /** A material has the properties of its base too. */
    private Object figure(Node node, InputSlot slot) {
        try {
            return node.element instanceof Material
                    ? evaluation.materials.property(evaluation.materials.of(node), slot.name())
                    : evaluation.outcome(node, slot);
        } catch (InputFault | AbsentFigure spoilt) {
            return spoilt;
        }
    }

    /** Goes back to the machine as typed. */
    void leave() {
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

    /** The {@link Outcome} that an input has as typed; null if the case does not change it. */
    @Nullable
    Object typedOutcome(Node node, String input) {
        Changed found = find(node, input);
        return found == null ? null : found.outcome();
    }

    /** Whether a figure is one that the case sets, or is worked out from one. */
    boolean reaches(Figure figure) {
        evaluation.readers.read(choice);
        List<Object> set = changed.stream().map(this::now).toList();
        return !set.isEmpty() && figure.follows(set::contains);
    }

    private Object now(Changed input) {
        return input.by().slot().input.kind() == Input.Kind.QUANTITY
                ? figure(input.by().target(), input.by().slot())
                : AbsentFigure.PLAIN;
    }

    /** The figure that the case puts in place of one as typed, unless the given assignment does that itself. */
    Figure replaced(Figure asTyped, CaseReader.Assignment asker) {
        return changed.stream()
                .filter(each -> each.outcome() == asTyped && each.by().row() != asker.row())
                .map(this::now)
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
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
    InputFault placed(InputFault fault) {
        Changed found = find(fault.node, fault.input);
        return found == null ? fault : InputFault.inInput(found.by().row(), "value", fault.message);
    }
}
