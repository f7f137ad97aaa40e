package org.staybolt.checks.studies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.checks.results.Origin;
import org.staybolt.checks.results.Problem;
import org.staybolt.checks.results.Verdict;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;

/** Warns where a parameter that is set or varied does not reach all that the user would expect. */
public final class Reach {
    private Reach() {}

    /** Inner parameters of the same name, which the parts around them use in its place. */
    public static List<Problem> hiders(Parameter parameter) {
        String name = Tree.name(parameter);
        List<Problem> warnings = new ArrayList<>();
        parameter.eContainer().eAllContents().forEachRemaining(element -> {
            if (element != parameter
                    && element instanceof Parameter
                    && Tree.name(element).equals(name)) {
                warnings.add(warning(
                        parameter,
                        "the parameter " + Tree.path(element) + " hides it, so it does not reach the parts in "
                                + Tree.path(element.eContainer())));
            }
        });
        return warnings;
    }

    /** Those, and a warning if no input reads it, directly or through other parameters. */
    public static List<Problem> of(Parameter parameter, MachineResult result) {
        List<Problem> warnings = new ArrayList<>();
        if (result.verdict() != Verdict.INVALID && !isUsed(Tree.path(parameter), result)) {
            warnings.add(warning(parameter, "nothing uses this parameter, so its new value changes no result"));
        }
        warnings.addAll(hiders(parameter));
        return warnings;
    }

    /** A parameter has no measure, since only its dimension is known. */
    private static boolean isUsed(String path, MachineResult result) {
        Deque<Figure> open = result.root().withInnerParts().stream()
                .flatMap(part -> part.inputs().stream())
                .filter(input -> input.measure() != null)
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<Figure> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!open.isEmpty()) {
            Figure figure = open.pop();
            if (figure.measure() == null && figure.path().equals(path)) {
                return true;
            }
            if (figure.origin() instanceof Origin.Typed typed) {
                typed.operands().stream()
                        .map(Origin.Operand::figure)
                        .filter(seen::add)
                        .forEach(open::push);
            }
        }
        return false;
    }

    private static Problem warning(Parameter parameter, String message) {
        return new Problem(Problem.Kind.WARNING, Tree.path(parameter), "", 0, message);
    }
}
