package org.staybolt.evaluation.internal.figures;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.messages.Spelling;
import org.staybolt.units.quantity.QuantityMessage;

/** Finds the part that an input names. The first step is looked up as in an expression: from the nearest assembly outward. */
public final class NamedParts {
    private static final int MOST_HINTS = 200;
    private static final int MOST_NAMED = 4;

    private NamedParts() {}

    /** Lists the parts that an input could mean, as its provider sees it, or none if it is typed. */
    static List<Node> candidates(Evaluation evaluation, Node user, String input) {
        RuleSheet.Finder finder = user.rules.finders.get(input);
        if (finder == null || user.typed(input) != null) {
            return List.of();
        }
        return new NodeSubject(evaluation, user, finder.sheet(), null)
                .shared(finder.candidates()).stream()
                        .map(part -> ((NodeSubject) part).node)
                        .distinct()
                        .toList();
    }

    /** Gives the words of a gap, if several parts fit an input that is left out. */
    static Optional<String> doubt(NodeSubject user, String input) {
        List<Node> fitting = candidates(user.evaluation, user.node, input);
        return fitting.size() < 2
                ? Optional.empty()
                : Optional.of(input + " could mean "
                        + fitting.stream()
                                .limit(MOST_NAMED)
                                .map(part -> part.path)
                                .collect(Collectors.joining(" or "))
                        + (fitting.size() > MOST_NAMED ? " or another" : "") + "; name one, as in " + input + "=\""
                        + fitting.get(0).path + "\"");
    }

    /** Finds the part, or gives null if an optional input is left out and not exactly one part fits. */
    public static @Nullable Node find(Evaluation evaluation, Node user, Input input) {
        String text = user.typed(input.name());
        if (text == null) {
            user.requireSound();
            if (!input.optional()) {
                throw InputFault.missing(user, input.name());
            }
            List<Node> fitting = candidates(evaluation, user, input.name());
            return fitting.size() == 1 ? fitting.get(0) : null;
        }
        if (text.isBlank()) {
            throw InputFault.inInput(user, input.name(), QuantityMessage.EMPTY_INPUT.with());
        }
        Node found = follow(user, input, Tree.steps(text));
        if (found == user.part) {
            throw InputFault.inInput(user, input.name(), CheckMessage.PART_NAMES_ITSELF.with());
        }
        if (found.element instanceof UnknownPart) {
            throw found.flaws.get(0);
        }
        if (!input.mayName(found.element.eClass())) {
            throw InputFault.inInput(
                    user,
                    input.name(),
                    CheckMessage.WRONG_PART.with(
                            found.path, input.partType().isEmpty() ? "a part" : "of the type " + input.partType()));
        }
        return found;
    }

    private static Node follow(Node user, Input input, List<String> steps) {
        Node found = References.nearestChild(user, steps.get(0));
        if (found == null) {
            // A part further down is usually what is meant, and its path is the answer.
            Node top = user;
            for (Node around = user.parent; around != null; around = around.parent) {
                top = around;
            }
            throw unknown(user, input, steps.get(0), top);
        }
        for (String step : steps.subList(1, steps.size())) {
            Node inner = found.child(step);
            if (inner == null) {
                throw unknown(user, input, step, found);
            }
            found = inner;
        }
        return found;
    }

    private static InputFault unknown(Node user, Input input, String name, Node around) {
        Map<String, String> paths = new LinkedHashMap<>();
        Deque<Node> open = new ArrayDeque<>(List.of(around));
        while (!open.isEmpty() && paths.size() < MOST_HINTS) {
            List<Node> parts = open.pop().children().stream()
                    .limit(MOST_HINTS)
                    .filter(child -> child.part == child)
                    .toList();
            open.addAll(parts);
            parts.forEach(part -> paths.putIfAbsent(part.name, part.path));
        }
        String hint = Spelling.nearest(name, paths.keySet())
                .map(near -> Spelling.offer(String.valueOf(paths.get(near))))
                .orElse("");
        return InputFault.inInput(user, input.name(), CheckMessage.UNKNOWN_PART.with(name, hint));
    }
}
