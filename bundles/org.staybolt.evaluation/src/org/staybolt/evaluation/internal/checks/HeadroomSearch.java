package org.staybolt.evaluation.internal.checks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.cache.Trial;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.HeadroomFinder;
import org.staybolt.evaluation.internal.figures.HeadroomFinder.Worst;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckResult;

/**
 * Searches for the factor on some inputs at which the first check reaches its limit. The search runs on the severity, which is that
 * factor or its inverse, whichever makes things worse as it grows. Each step takes the utilisation for a power of the severity, so one
 * trial is enough where the two are in proportion.
 */
public final class HeadroomSearch {
    /** One check of one part. */
    private record Key(Node part, String check) {}

    private static final double CLOSE = 1e-7;
    private static final double WIDEST = 1e6;
    private static final int MOST_TRIALS = 80;

    private final Evaluation evaluation;
    private final HeadroomFinder.Question question;
    private final boolean raising;
    private Map<Key, CheckResult> present = Map.of();

    private HeadroomSearch(Evaluation evaluation, HeadroomFinder.Question question) {
        this.evaluation = evaluation;
        this.question = question;
        raising = question.raising();
    }

    /** Answers as a {@link HeadroomFinder} does. */
    public static Optional<Worst> find(Evaluation evaluation, HeadroomFinder.Question question) {
        return new HeadroomSearch(evaluation, question).find();
    }

    private Optional<Worst> find() {
        Optional<Map<Key, CheckResult>> now = evaluation.memory.isInTrial() ? Optional.empty() : checks();
        if (now.isEmpty() || now.get().isEmpty()) {
            return Optional.empty();
        }
        present = now.get();
        return search().map(found -> new Worst(
                found.factor(),
                found.part(),
                present.getOrDefault(new Key(found.part(), found.check().id()), found.check()),
                found.utilisation()));
    }

    /** Makes the checks of all the parts, or gives nothing if one of them has an error. */
    private Optional<Map<Key, CheckResult>> checks() {
        Map<Key, CheckResult> all = new LinkedHashMap<>();
        PartProblems findings = new PartProblems();
        for (Node part : question.judged()) {
            findings.faults.addAll(part.flaws);
            CheckEvaluation.ofMargin(evaluation, part, findings)
                    .forEach(check -> all.put(new Key(part, check.id()), check));
        }
        return findings.faults.isEmpty() ? Optional.of(all) : Optional.empty();
    }

    /** Gives the worst check at one severity, or null where the inputs are impossible or no check follows them. */
    private @Nullable Worst at(double severity) {
        double factor = raising ? severity : 1 / severity;
        Map<Key, CheckResult> checks = severity == 1
                ? present
                : new Trial(evaluation.memory, question.scope(), question.scaled(), factor)
                        .run(this::checks)
                        .orElse(Map.of());
        Worst worst = null;
        for (Map.Entry<Key, CheckResult> entry : checks.entrySet()) {
            double utilisation = utilisation(entry.getKey(), entry.getValue(), severity);
            // Of two alike the later is taken: a seam before the shell that it limits.
            if (utilisation > 0 && (worst == null || utilisation > worst.utilisation() * (1 - 1e-12))) {
                worst = new Worst(factor, entry.getKey().part(), entry.getValue(), utilisation);
            }
        }
        return worst;
    }

    private double utilisation(Key key, CheckResult check, double severity) {
        CheckResult before = present.get(key);
        if (before == null || before.utilisation() != check.utilisation()) {
            return check.utilisation();
        }
        return raising ? Math.max(1, severity) * check.utilisation() : 0;
    }

    private Optional<Worst> search() {
        Bracket bracket = new Bracket();
        // Only a trial shows which checks follow one input.
        double severity = raising ? 1 : 1.25;
        for (int trial = 0; trial < MOST_TRIALS && severity > 1 / WIDEST && severity < WIDEST; trial++) {
            Worst worst = at(severity);
            if (worst != null && Math.abs(worst.utilisation() - 1) < 1e-12) {
                return Optional.of(worst);
            }
            severity = bracket.next(severity, worst, trial % 5 == 4);
            if (bracket.high < bracket.low * (1 + CLOSE)) {
                return bracket.result();
            }
        }
        return Optional.empty();
    }

    /** The largest severity that has passed, and the least that has failed. */
    private static final class Bracket {
        private double low;
        private double high = Double.POSITIVE_INFINITY;
        private double lastSeverity = Double.NaN;
        private double lastUtilisation = Double.NaN;
        private @Nullable Worst passing;
        private @Nullable Worst failing;

        double next(double severity, @Nullable Worst worst, boolean halve) {
            double utilisation = worst == null ? Double.NaN : worst.utilisation();
            if (utilisation <= 1) {
                low = severity;
                passing = worst;
            } else {
                high = severity;
                failing = worst;
            }
            double power = Math.log(utilisation / lastUtilisation) / Math.log(severity / lastSeverity);
            lastSeverity = severity;
            lastUtilisation = utilisation;
            double next = severity / Math.pow(utilisation, 1 / (power > 0.2 ? power : 1));
            return next > low && next < high && !halve ? away(next, severity) : middle();
        }

        /** A step that is too small to close the bracket is lengthened. */
        private static double away(double next, double severity) {
            return Math.abs(next / severity - 1) < CLOSE / 2
                    ? severity * (1 + Math.copySign(CLOSE / 2, next - severity))
                    : next;
        }

        private double middle() {
            return low == 0 ? high / 4 : Double.isInfinite(high) ? 4 * low : Math.sqrt(low * high);
        }

        /** Gives the factor that passes, with the check that fails just beyond it. */
        Optional<Worst> result() {
            Worst inside = passing;
            Worst outside = failing;
            return inside == null || outside == null
                    ? Optional.empty()
                    : Optional.of(new Worst(inside.factor(), outside.part(), outside.check(), outside.utilisation()));
        }
    }
}
