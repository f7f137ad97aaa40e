package org.staybolt.studies;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartFindings;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;

/**
 * Holds the binding checks and the problems of a machine, or of some of its parts, at one value of a variable.
 *
 * @param checks the checks by their full names: the part's path and the check's id
 * @param error the first error, if there is one
 * @param partsByProblem for each gap and error, the path of the part that lists it
 */
record TrialResult(
        double value,
        Map<String, PartCheck> checks,
        Optional<Problem> error,
        List<Problem> warnings,
        Map<Problem, String> partsByProblem) {
    static TrialResult of(double value, MachineResult machine) {
        return ofParts(
                value,
                Stream.concat(Stream.of(machine.root()), machine.parts().stream())
                        .map(PartFindings::of)
                        .toList());
    }

    static TrialResult ofParts(double value, List<PartFindings> parts) {
        Map<String, PartCheck> checks = new LinkedHashMap<>();
        List<Problem> warnings = new ArrayList<>();
        Map<Problem, String> partsByProblem = new LinkedHashMap<>();
        for (PartFindings part : parts) {
            addBinding(part, checks);
            for (Problem problem : part.problems()) {
                if (!problem.isError()) {
                    warnings.add(problem);
                }
                if (problem.isError() || problem.isGap()) {
                    partsByProblem.putIfAbsent(problem, part.path());
                }
            }
        }
        return new TrialResult(value, checks, firstError(partsByProblem.keySet()), warnings, partsByProblem);
    }

    private static void addBinding(PartFindings part, Map<String, PartCheck> checks) {
        for (CheckResult check : part.checks()) {
            if (check.binding()) {
                PartCheck named = new PartCheck(part.path(), check);
                checks.merge(
                        named.name(), named, (one, other) -> other.utilisation() > one.utilisation() ? other : one);
            }
        }
    }

    /** Prefers an error at its own place to one that only follows from it. */
    static Optional<Problem> firstError(Collection<Problem> problems) {
        return problems.stream()
                .filter(Problem::isError)
                .min(Comparator.comparing(problem -> problem.kind() != Problem.Kind.ERROR));
    }

    boolean isValid() {
        return error.isEmpty();
    }

    /** Returns the utilisation of a check, or NaN if it is not made here. */
    double utilisation(String name) {
        PartCheck check = checks.get(name);
        return check == null ? Double.NaN : check.utilisation();
    }

    /**
     * Finds the worst check, a failing one before any that passes. Of two alike it takes the later, which is a seam
     * before its shell.
     */
    Optional<PartCheck> worst(Set<String> without) {
        PartCheck worst = null;
        for (Map.Entry<String, PartCheck> entry : checks.entrySet()) {
            PartCheck check = entry.getValue();
            if (!without.contains(entry.getKey())
                    && (worst == null
                            || (check.fails() == worst.fails()
                                    ? check.utilisation() > worst.utilisation() * (1 - 1e-13)
                                    : check.fails()))) {
                worst = check;
            }
        }
        return Optional.ofNullable(worst);
    }

    boolean passes(Set<String> without) {
        return isValid() && obstacle(without).isEmpty();
    }

    Stream<OpenGap> gaps() {
        return warnings.stream().filter(Problem::isGap).map(OpenGap::new);
    }

    /** Returns the worst check if it fails, or else the first gap. */
    Optional<Obstacle> obstacle(Set<String> without) {
        return worst(without)
                .filter(PartCheck::fails)
                .<Obstacle>map(check -> check)
                .or(() -> gaps().filter(gap -> !without.contains(gap.key())).findFirst());
    }

    boolean has(OpenGap gap) {
        return gaps().anyMatch(own -> own.key().equals(gap.key()));
    }

    Verdict verdict() {
        if (!isValid()) {
            return Verdict.INVALID;
        }
        return obstacle(Set.of())
                .map(found -> found instanceof PartCheck ? Verdict.FAIL : Verdict.INCOMPLETE)
                .orElse(Verdict.PASS);
    }

    /** Tells whether a check has another utilisation here, or is not made. */
    boolean differsFrom(PartCheck check) {
        return differ(check.utilisation(), utilisation(check.name()));
    }

    static boolean differ(double one, double other) {
        return !(Math.abs(one - other) <= 1e-9 * Math.abs(one));
    }

    /** Returns the warnings of several trials, each once. */
    static List<Problem> warningsOf(Stream<TrialResult> trials) {
        return trials.flatMap(trial -> trial.warnings().stream()).distinct().toList();
    }
}
