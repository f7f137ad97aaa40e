package org.staybolt.studies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.messages.Message;

/** Warns where a parameter that is set or varied does not reach all that the user would expect. */
public final class ParameterWarnings {
    private ParameterWarnings() {}

    /** Warns of each inner parameter of the same name, which the parts around it use in this one's place. */
    static List<Problem> hiddenWarnings(Parameter parameter, List<Parameter> setToo) {
        String name = Tree.name(parameter);
        List<Problem> warnings = new ArrayList<>();
        parameter.eContainer().eAllContents().forEachRemaining(element -> {
            if (element != parameter
                    && !setToo.contains(element)
                    && element instanceof Parameter
                    && Tree.name(element).equals(name)) {
                warnings.add(warning(
                        parameter,
                        CheckMessage.PARAMETER_HIDDEN.with(Tree.path(element), Tree.path(element.eContainer()))));
            }
        });
        return warnings;
    }

    /**
     * Gives a gap for each parameter that was set for one run and is hidden, or that no input reads, directly or
     * through others.
     */
    public static List<Problem> of(List<Parameter> set, MachineResult result) {
        List<Problem> warnings = new ArrayList<>();
        for (Parameter parameter : set.stream().distinct().toList()) {
            if (result.verdict() != Verdict.INVALID && !isUsed(Tree.path(parameter), result)) {
                warnings.add(warning(parameter, CheckMessage.PARAMETER_UNUSED.with()));
            }
            warnings.addAll(hiddenWarnings(parameter, set));
        }
        return warnings.stream()
                .map(each -> new Problem(
                        each.kind(),
                        each.path(),
                        "",
                        0,
                        each.cause(),
                        "unused-" + each.path(),
                        "",
                        "",
                        Optional.empty()))
                .toList();
    }

    /** A parameter has no measure, since only its dimension is known. */
    private static boolean isUsed(String path, MachineResult result) {
        Deque<Figure> open = Stream.concat(
                        Stream.of(result.root()), result.cases().stream().map(CaseResult::root))
                .flatMap(root -> root.withInnerParts().stream())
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

    private static Problem warning(Parameter parameter, Message message) {
        return new Problem(Problem.Kind.WARNING, Tree.path(parameter), "", 0, message);
    }
}
