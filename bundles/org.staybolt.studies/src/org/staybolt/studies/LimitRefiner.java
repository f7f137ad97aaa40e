package org.staybolt.studies;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;

/** Narrows down where, between a value that passes and one that does not, the first check reaches its limit. */
final class LimitRefiner {
    private static final double CLOSE = 1e-10;
    /** Enough to tell that it is an impossible input that ends the passing values, and no check. */
    private static final double ROUGH = 1e-4;

    private static final int MOST_STEPS = 200;

    private final DoubleFunction<TrialResult> trials;
    private final Set<String> ignored;
    private final boolean whole;

    /** @param whole whether only whole numbers may be tried */
    LimitRefiner(DoubleFunction<TrialResult> trials, Set<String> ignored, boolean whole) {
        this.trials = trials;
        this.ignored = ignored;
        this.whole = whole;
    }

    /** By the Illinois form of false position on the failing check; every fourth step bisects, in case of a jump. */
    Optional<Limit> between(TrialResult passing, TrialResult other) {
        TrialResult inside = passing;
        TrialResult outside = other;
        double floor = 1e-6 * Math.abs(other.value() - passing.value());
        int run = 0;
        for (int step = 1; step <= MOST_STEPS && isWide(inside, outside, floor); step++) {
            double share = step % 4 == 0 ? 0.5 : share(inside, outside, run);
            TrialResult middle = trials.apply(place(inside.value(), outside.value(), share));
            if (middle.passes(ignored)) {
                inside = middle;
                run = Math.max(0, run) + 1;
            } else {
                outside = middle;
                run = Math.min(0, run) - 1;
            }
        }
        return limit(inside, outside);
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
        return Math.abs(outside.value() - inside.value()) > (whole ? 1.5 : size * (outside.isValid() ? CLOSE : ROUGH));
    }

    /** Never quite at an end, so that a value that hits the limit exactly closes the gap in the next step. */
    private double place(double inside, double outside, double share) {
        double width = Math.abs(outside - inside);
        double least = whole ? 1 : Math.min(width / 2, 0.4 * CLOSE * Math.abs(inside));
        double way = Math.max(least, Math.min(width - least, share * width));
        return inside + Math.signum(outside - inside) * (whole ? Math.rint(way) : way);
    }

    /** @param run how often in a row the inner end has moved; negative for the outer */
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
