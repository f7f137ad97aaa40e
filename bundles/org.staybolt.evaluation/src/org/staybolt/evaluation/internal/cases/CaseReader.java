package org.staybolt.evaluation.internal.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.checks.PartProblems;
import org.staybolt.evaluation.internal.figures.CaseChange;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.sheets.InputGap;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.messages.Message;
import org.staybolt.units.messages.Spelling;

/** Finds the inputs that a load case sets, by the paths that {@code --set} takes. */
public final class CaseReader {
    private static final int MOST_HINTS = 200;

    private final Node root;

    private final List<CaseChange> changes = new ArrayList<>();

    private CaseReader(Node root) {
        this.root = root;
    }

    /** Lists the changes that are sound. The faults of the others are added to the findings. */
    static List<CaseChange> read(Node loadCase, PartProblems findings) {
        CaseReader reader = new CaseReader(Objects.requireNonNull(loadCase.parent));
        loadCase.children().forEach(row -> findings.attempt(row, () -> reader.add(row)));
        return reader.changes;
    }

    /** Puts an evaluation into a load case, and gives what the case sets. */
    public static List<CaseChange> enter(Evaluation evaluation, Node loadCase) {
        evaluation.loadCase.leave();
        List<CaseChange> changes = read(loadCase, new PartProblems());
        evaluation.loadCase.enter(loadCase, changes, isProof(loadCase));
        return changes;
    }

    public static boolean isProof(Node loadCase) {
        return "proof"
                .equalsIgnoreCase(Objects.toString(loadCase.typed("kind"), "").strip());
    }

    /** Tells the findings all that is wrong with the case that the evaluation is in. */
    public static void verify(Evaluation evaluation, Node loadCase, PartProblems findings) {
        for (CaseChange change : read(loadCase, findings)) {
            findings.attempt(change.row(), () -> oldValue(evaluation, change).ifPresent(findings::gap));
            if (change.target().element instanceof Parameter) {
                findHiders(change, Objects.requireNonNull(change.target().parent), findings);
            }
        }
        if (loadCase.children().isEmpty() && loadCase.isWhole()) {
            findings.faults.add(new InputFault(loadCase, "", CheckMessage.EMPTY_CASE.with()));
        }
        if (loadCase.name.equalsIgnoreCase(CaseResult.AS_TYPED)) {
            findings.faults.add(InputFault.inInput(loadCase, "name", CheckMessage.RESERVED_CASE_NAME.with()));
        }
    }

    /** A value that names another input of the same case could mean that input's old value or its new one. */
    private static Optional<Gap> oldValue(Evaluation evaluation, CaseChange change) {
        if (change.slot().input.kind() != Input.Kind.QUANTITY
                || !(evaluation.outcome(change.target(), change.slot()) instanceof Outcome.Known<Figure> known)) {
            return Optional.empty();
        }
        Figure old = known.value();
        UnaryOperator<Figure> renewal = figure -> evaluation.loadCase.replaced(figure, change);
        return old.origin().operands().stream()
                .filter(named ->
                        renewal.apply(named.figure()).value() != named.figure().value())
                .findFirst()
                .map(named -> {
                    Message.Amount fresh = evaluation.amount(
                            evaluation.inputs.read(change.target(), change.slot(), change.text(), renewal));
                    return Gap.in(
                            change.row(),
                            InputGap.OLD,
                            "value",
                            CheckMessage.OLD_VALUE_IN_CASE.with(named.letter(), evaluation.amount(old), fresh),
                            new Remedy.Retype(change.row().element, "value", fresh.words()));
                });
    }

    /** Gives the gap of a change that does not reach the parts that it was meant for. */
    public static Gap unused(CaseChange change, Message message) {
        return Gap.in(change.row(), InputGap.UNUSED, "path", message, new Remedy.Ask(change.row().element, "path"));
    }

    private static void findHiders(CaseChange change, Node around, PartProblems findings) {
        for (Node child : around.children()) {
            if (child.part == child) {
                findHiders(change, child, findings);
            } else if (child != change.target()
                    && child.element instanceof Parameter
                    && child.name.equals(change.target().name)) {
                findings.gap(unused(change, CheckMessage.PARAMETER_HIDDEN.with(child.path, around.path)));
            }
        }
    }

    private static String text(Node row, String input) {
        String text = row.typed(input);
        if (text == null || text.isBlank()) {
            row.requireSound();
            throw InputFault.missing(row, input);
        }
        return text;
    }

    private void add(Node row) {
        List<String> steps = Tree.steps(text(row, "path"));
        Node named = find(root, steps);
        boolean parameter = named != null && named.element instanceof Parameter;
        String input = parameter ? "value" : steps.get(steps.size() - 1);
        Node target = named != null && parameter ? named : owner(row, steps.subList(0, steps.size() - 1), input);
        if (input.equals("name") || input.equals("notes") || target == root && input.equals("units")) {
            throw InputFault.inInput(row, "path", CheckMessage.FIXED_INPUT.with(input));
        }
        if (changes.stream().anyMatch(other -> other.sets(target, input))) {
            throw InputFault.inInput(row, "path", CheckMessage.SET_TWICE.with(String.join(".", steps)));
        }
        changes.add(new CaseChange(
                row, target, Objects.requireNonNull(target.rules.inputs.get(input)), text(row, "value")));
    }

    /** A material may have the name of a part. */
    private Node owner(Node row, List<String> steps, String input) {
        String path = String.join(".", steps);
        List<Node> owners = Stream.of(Optional.ofNullable(find(root, steps)), Optional.ofNullable(root.material(path)))
                .flatMap(Optional::stream)
                .toList();
        if (owners.isEmpty()) {
            throw InputFault.inInput(row, "path", CheckMessage.UNKNOWN_PART.with(path, hint(path)));
        }
        return owners.stream()
                .filter(owner -> owner.rules.inputs.containsKey(input))
                .findFirst()
                .orElseThrow(() -> unknownInput(row, owners.get(0), input));
    }

    private static InputFault unknownInput(Node row, Node owner, String input) {
        List<String> names = new ArrayList<>(owner.rules.inputs.keySet());
        owner.children().stream()
                .filter(child -> child.element instanceof Parameter)
                .limit(MOST_HINTS)
                .forEach(child -> names.add(child.name));
        return InputFault.inInput(
                row,
                "path",
                CheckMessage.UNKNOWN_INPUT_IN_CASE.with(
                        owner.path.isEmpty() ? "the machine" : owner.path,
                        input,
                        owner.rules.values.containsKey(input)
                                ? "; that is a result, and only an input can be set"
                                : Spelling.hint(input, names)));
    }

    private String hint(String path) {
        List<Node> near = new ArrayList<>(root.children());
        for (int i = 0; i < near.size() && near.size() < MOST_HINTS; i++) {
            near.addAll(near.get(i).children());
        }
        List<String> paths =
                near.stream().limit(MOST_HINTS).map(node -> node.path).toList();
        return paths.stream()
                .filter(known -> known.endsWith("." + path))
                .findFirst()
                .map(Spelling::offer)
                .orElseGet(() -> Spelling.hint(path, paths));
    }

    /** A dot is taken as part of a name only if the path leads nowhere otherwise. */
    private static @Nullable Node find(Node from, List<String> steps) {
        Node found = steps.isEmpty() ? from : null;
        for (int used = 1; used <= steps.size() && found == null; used++) {
            Node child = from.child(String.join(".", steps.subList(0, used)));
            found = child == null || child.element instanceof LoadCase
                    ? null
                    : find(child, steps.subList(used, steps.size()));
        }
        return found;
    }
}
