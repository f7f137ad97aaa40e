package org.staybolt.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the failing checks that a variable has no effect on. It checks only their parts wherever that is enough to tell. */
final class ConstantFailures {
    /** The start and the step to each side of it are this many values. */
    private static final int NEAREST = 3;

    private final Variable variable;
    private final TrialCache trials;
    private final TrialResult first;

    /** @param first the trial in which the checks fail */
    ConstantFailures(Variable variable, TrialCache trials, TrialResult first) {
        this.variable = variable;
        this.trials = trials;
        this.first = first;
    }

    /**
     * A check that changes beside the start depends on the variable. One that is the same there and at the least and the greatest value
     * does not. Any other is compared at every value at which the machine has no error.
     *
     * @param values the steps of a search, the nearest to its start first
     */
    List<PartCheck> among(List<Double> values) {
        List<PartCheck> constant = new ArrayList<>(first.checks().values());
        constant.removeIf(check -> !check.fails());
        Set<PartCheck> doubtful = Collections.newSetFromMap(new IdentityHashMap<>());
        for (double value : values.subList(0, Math.min(NEAREST, values.size()))) {
            TrialResult parts = partsOf(constant, value);
            if (parts.isValid()) {
                constant.removeIf(parts::differsFrom);
            } else {
                constant.stream().filter(parts::differsFrom).forEach(doubtful::add);
            }
        }
        for (double value : List.of(Collections.min(values), Collections.max(values))) {
            constant.stream().filter(partsOf(constant, value)::differsFrom).forEach(doubtful::add);
        }
        for (double value : values) {
            List<PartCheck> open = constant.stream().filter(doubtful::contains).toList();
            TrialResult parts = partsOf(open, value);
            if (parts.isValid()
                    && open.stream().anyMatch(parts::differsFrom)
                    && trials.full(value).isValid()) {
                constant.removeIf(trials.full(value)::differsFrom);
            }
        }
        return constant;
    }

    private TrialResult partsOf(List<PartCheck> checks, double value) {
        return checks.isEmpty() || value == first.value()
                ? first
                : variable.trial(
                        value, checks.stream().map(PartCheck::part).collect(Collectors.toSet()), loadCase -> true);
    }
}
