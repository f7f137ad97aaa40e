package org.staybolt.evaluation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.CheckResult;

/**
 * Finds the factor on some inputs at which the first check reaches its limit. It works with the harm, which is that factor or its
 * inverse, and steps as if the utilisation were a power of it; so one trial is enough where the two are in proportion.
 */
final class HeadroomSearch {
    /** The worst check at one harm. */
    record Worst(double factor, Node part, CheckResult check, double utilisation) {}

    private static final double CLOSE = 1e-7;
    private static final double WIDEST = 1e6;
    private static final int MOST_TRIALS = 80;

    private final Evaluation evaluation;
    private final Node scope;
    private final BiPredicate<Node, InputSlot> scaled;
    private final boolean raising;
    private List<Node> parts = List.of();
    private Map<List<Object>, CheckResult> present = Map.of();

    /** @param raising whether a larger factor does harm, and not a smaller */
    HeadroomSearch(Evaluation evaluation, Node scope, BiPredicate<Node, InputSlot> scaled, boolean raising) {
        this.evaluation = evaluation;
        this.scope = scope;
        this.scaled = scaled;
        this.raising = raising;
    }

    /** With the check as it is now, and not as in the trial. */
    Optional<Worst> over(List<Node> judged) {
        parts = judged;
        Optional<Map<List<Object>, CheckResult>> now = evaluation.trial == null ? checks() : Optional.empty();
        if (now.isEmpty() || now.get().isEmpty()) {
            return Optional.empty();
        }
        present = now.get();
        return search().map(found -> new Worst(
                found.factor(),
                found.part(),
                present.getOrDefault(List.of(found.part(), found.check().id()), found.check()),
                found.utilisation()));
    }

    /** Empty if a part has an error. */
    private Optional<Map<List<Object>, CheckResult>> checks() {
        Map<List<Object>, CheckResult> all = new LinkedHashMap<>();
        PartProblems findings = new PartProblems();
        for (Node part : parts) {
            findings.faults.addAll(part.flaws);
            CheckEvaluation.ofMargin(evaluation, part, findings)
                    .forEach(check -> all.put(List.of(part, check.id()), check));
        }
        return findings.faults.isEmpty() ? Optional.of(all) : Optional.empty();
    }

    /** Null where the inputs are impossible, or no check follows them. */
    private @Nullable Worst at(double harm) {
        double factor = raising ? harm : 1 / harm;
        Map<List<Object>, CheckResult> checks = harm == 1
                ? present
                : new Trial(evaluation, scope, scaled, factor).run(this::checks).orElse(Map.of());
        Worst worst = null;
        for (Map.Entry<List<Object>, CheckResult> entry : checks.entrySet()) {
            double utilisation = utilisation(entry.getKey(), entry.getValue(), harm);
            // Of two alike the later is taken: a seam before the shell that it limits.
            if (utilisation > 0 && (worst == null || utilisation > worst.utilisation() * (1 - 1e-12))) {
                worst = new Worst(factor, (Node) entry.getKey().get(0), entry.getValue(), utilisation);
            }
        }
        return worst;
    }

    private double utilisation(List<Object> key, CheckResult check, double harm) {
        CheckResult before = present.get(key);
        if (before == null || before.utilisation() != check.utilisation()) {
            return check.utilisation();
        }
        return raising ? Math.max(1, harm) * check.utilisation() : 0;
    }

    private Optional<Worst> search() {
        Bracket bracket = new Bracket();
        // Only a trial shows which checks follow one input.
        double harm = raising ? 1 : 1.25;
        for (int trial = 0; trial < MOST_TRIALS && harm > 1 / WIDEST && harm < WIDEST; trial++) {
            Worst worst = at(harm);
            if (worst != null && Math.abs(worst.utilisation() - 1) < 1e-12) {
                return Optional.of(worst);
            }
            harm = bracket.next(harm, worst, trial % 5 == 4);
            if (bracket.high < bracket.low * (1 + CLOSE)) {
                return bracket.result();
            }
        }
        return Optional.empty();
    }

    /** The largest harm that has passed, and the least that has failed. */
    private static final class Bracket {
        private double low;
        private double high = Double.POSITIVE_INFINITY;
        private double lastHarm = Double.NaN;
        private double lastUtilisation = Double.NaN;
        private @Nullable Worst passing;
        private @Nullable Worst failing;

        double next(double harm, @Nullable Worst worst, boolean halve) {
            double utilisation = worst == null ? Double.NaN : worst.utilisation();
            if (utilisation <= 1) {
                low = harm;
                passing = worst;
            } else {
                high = harm;
                failing = worst;
            }
            double power = Math.log(utilisation / lastUtilisation) / Math.log(harm / lastHarm);
            lastHarm = harm;
            lastUtilisation = utilisation;
            double next = harm / Math.pow(utilisation, 1 / (power > 0.2 ? power : 1));
            return next > low && next < high && !halve ? away(next, harm) : middle();
        }

        /** A step that is too small to close the bracket is lengthened. */
        private static double away(double next, double harm) {
            return Math.abs(next / harm - 1) < CLOSE / 2 ? harm * (1 + Math.copySign(CLOSE / 2, next - harm)) : next;
        }

        private double middle() {
            return low == 0 ? high / 4 : Double.isInfinite(high) ? 4 * low : Math.sqrt(low * high);
        }

        /** The factor that passes, with the check that fails just beyond it. */
        Optional<Worst> result() {
            Worst inside = passing;
            Worst outside = failing;
            return inside == null || outside == null
                    ? Optional.empty()
                    : Optional.of(new Worst(inside.factor(), outside.part(), outside.check(), outside.utilisation()));
        }
    }
}
