package org.staybolt.studies;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;

/**
 * A machine's binding checks at one value of a variable.
 *
 * @param checks by their full names: the part's path and the check's id
 * @param error the first, if the machine is invalid
 */
record TrialResult(double value, Map<String, PartCheck> checks, Optional<Problem> error, List<Problem> warnings) {
    TrialResult(double value, MachineResult result) {
        this(value, binding(result), firstError(result), result.warnings());
    }

    private static Map<String, PartCheck> binding(MachineResult result) {
        Map<String, PartCheck> checks = new LinkedHashMap<>();
        for (PartResult part : result.parts()) {
            for (CheckResult check : part.checks()) {
                if (check.binding()) {
                    PartCheck named = new PartCheck(part.path(), check);
                    checks.merge(
                            named.name(), named, (one, other) -> other.utilisation() > one.utilisation() ? other : one);
                }
            }
        }
        return checks;
    }

    static Optional<Problem> firstError(MachineResult result) {
        return result.verdict() != Verdict.INVALID
                ? Optional.empty()
                : result.problems().stream()
                        .filter(Problem::isError)
                        .min(Comparator.comparing(problem -> problem.kind() != Problem.Kind.ERROR));
    }

    boolean isValid() {
        return error.isEmpty();
    }

    /** Not a number if the check is not made here. */
    double utilisation(String name) {
        PartCheck check = checks.get(name);
        return check == null ? Double.NaN : check.utilisation();
    }

    /** A failing check before any that passes. Of two alike, the later: a seam before the shell that it limits. */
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

    /** The worst check if it fails, or else the first gap. */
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

    static boolean differ(double one, double other) {
        return !(Math.abs(one - other) <= 1e-9 * Math.abs(one));
    }

    /** Those of several trials, each once. */
    static List<Problem> warningsOf(Stream<TrialResult> trials) {
        return trials.flatMap(trial -> trial.warnings().stream()).distinct().toList();
    }
}
