package org.staybolt.studies;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tries the values of one search, each once, and learns which parts keep the machine from passing.
 *
 * <p>Those parts, in the load cases in which they did so, are the suspects. Checking them alone is quick, and can show that a value
 * does not pass. Only a check of the whole machine can show that it does.
 */
final class TrialCache {
    /** These are the names of the checks and the keys of the gaps that do not count. */
    final Set<String> ignored;

    private final Variable variable;
    private final Map<Double, TrialResult> full = new HashMap<>();
    private final Map<Double, TrialResult> partial = new HashMap<>();
    private final Set<String> suspectParts = new HashSet<>();
    private final Set<String> suspectCases = new HashSet<>();

    TrialCache(Variable variable, Set<String> ignored) {
        this.variable = variable;
        this.ignored = ignored;
    }

    void remember(TrialResult wholeMachine) {
        full.put(wholeMachine.value(), wholeMachine);
    }

    Collection<TrialResult> fullTrials() {
        return full.values();
    }

    /** Checks the whole machine. */
    TrialResult full(double value) {
        return full.computeIfAbsent(value, variable::trial);
    }

    /** Checks the suspects alone, unless the whole machine has been checked at this value. That they pass proves nothing. */
    TrialResult partial(double value) {
        TrialResult known = full.get(value);
        return known != null
                ? known
                : partial.computeIfAbsent(value, key -> variable.trial(key, suspectParts, suspectCases::contains));
    }

    /** Checks the suspects, and if they pass, the whole machine. */
    TrialResult screened(double value) {
        TrialResult trial = partial(value);
        if (trial.passes(ignored)) {
            trial = full(value);
        }
        suspect(trial);
        return trial;
    }

    /** Adds whatever keeps a trial from passing to the suspects, and tells whether any of that is new. */
    boolean suspect(TrialResult trial) {
        int before = suspectCount();
        for (PartCheck check : trial.checks().values()) {
            if (check.fails() && !ignored.contains(check.name())) {
                suspect(check.part(), check.loadCase());
            }
        }
        trial.partsByProblem().forEach((problem, part) -> {
            if (problem.isGap()
                    ? !ignored.contains(new OpenGap(problem).key())
                    : trial.error().equals(Optional.of(problem))) {
                suspect(part, problem.loadCase());
            }
        });
        return suspectCount() > before;
    }

    private void suspect(String part, String loadCase) {
        if (suspectParts.add(part) | suspectCases.add(loadCase)) {
            partial.clear();
        }
    }

    int suspectCount() {
        return suspectParts.size() + suspectCases.size();
    }
}
