package org.staybolt.studies;

import java.util.Optional;
import java.util.Set;

/** Narrows down where, between a value that passes and one that does not, the first check reaches its limit. */
final class LimitRefiner {
    private static final double CLOSE = 1e-10;
    /** This precision is enough to tell that an impossible input ends the passing values, and not a check. */
    private static final double ROUGH = 1e-4;

    private static final int MOST_STEPS = 200;

    /** Between values in a larger ratio, a part that is no suspect may have a failing range, so the whole machine is checked. */
    private static final double NEAR = 1.5;

    private record Bracket(TrialResult inside, TrialResult outside) {}

    private final TrialCache trials;
    private final Set<String> ignored;
    private final boolean wholeNumbers;

    LimitRefiner(TrialCache trials, boolean wholeNumbers) {
        this.trials = trials;
        this.wholeNumbers = wholeNumbers;
        ignored = trials.ignored;
    }

    /** Narrows the range with the suspects alone, and then checks the whole machine at the limit. If that does not pass, it starts again. */
    Optional<Limit> between(TrialResult passing, TrialResult other) {
        boolean suspectsOnly = true;
        while (true) {
            Bracket found = narrow(passing, other, suspectsOnly);
            TrialResult confirmed = trials.full(found.inside().value());
            if (confirmed.passes(ignored)) {
                return limit(confirmed, found.outside());
            }
            suspectsOnly = trials.suspect(confirmed);
        }
    }

    /** Uses the Illinois form of false position on the failing check. Every fourth step bisects, in case of a jump. */
    private Bracket narrow(TrialResult passing, TrialResult other, boolean suspectsOnly) {
        TrialResult inside = passing;
        TrialResult outside = other;
        double floor = 1e-6 * Math.abs(other.value() - passing.value());
        int run = 0;
        for (int step = 1; step <= MOST_STEPS && isWide(inside, outside, floor); step++) {
            trials.suspect(outside);
            double value = place(inside.value(), outside.value(), step % 4 == 0 ? 0.5 : share(inside, outside, run));
            TrialResult middle = suspectsOnly && isNear(inside, outside) ? trials.partial(value) : trials.full(value);
            if (middle.passes(ignored)) {
                inside = middle;
                run = Math.max(0, run) + 1;
            } else {
                outside = middle;
                run = Math.min(0, run) - 1;
            }
        }
        return new Bracket(inside, outside);
    }

    private static boolean isNear(TrialResult inside, TrialResult outside) {
        double ratio = inside.value() / outside.value();
        return ratio <= NEAR && ratio >= 1 / NEAR;
    }

    private Optional<Limit> limit(TrialResult inside, TrialResult outside) {
        return outside.obstacle(ignored)
                .filter(any -> outside.isValid())
                .map(found -> new Limit(
                        inside.value(),
                        outside.value() < inside.value(),
                        found instanceof PartCheck check ? inside.checks().getOrDefault(check.name(), check) : found));
    }

    private boolean isWide(TrialResult inside, TrialResult outside, double floor) {
        double size = Math.max(floor, Math.abs(inside.value()));
        return Math.abs(outside.value() - inside.value())
                > (wholeNumbers ? 1.5 : size * (outside.isValid() ? CLOSE : ROUGH));
    }

    /**
     * Chooses the next value. It is never quite at an end, so that a value that hits the limit exactly closes the range
     * in the next step.
     */
    private double place(double inside, double outside, double share) {
        double width = Math.abs(outside - inside);
        double least = wholeNumbers ? 1 : Math.min(width / 2, 0.4 * CLOSE * Math.abs(inside));
        double way = Math.max(least, Math.min(width - least, share * width));
        return inside + Math.signum(outside - inside) * (wholeNumbers ? Math.rint(way) : way);
    }

    /**
     * Estimates how far from the inner end the limit lies, as a share of the range.
     *
     * @param run how often in a row the inner end has moved; negative for the outer
     */
    private double share(TrialResult inside, TrialResult outside, int run) {
        Optional<PartCheck> failing = outside.worst(ignored).filter(check -> check.fails() && outside.isValid());
        if (failing.isEmpty()) {
            return 0.5;
        }
        double over = (failing.get().utilisation() - 1) / (run > 1 ? 1 << Math.min(20, run - 1) : 1);
        double under = (1 - inside.utilisation(failing.get().name())) / (run < -1 ? 1 << Math.min(20, -run - 1) : 1);
        double share = under / (under + over);
        return Double.isFinite(share) ? share : 0.5;
    }
}
