package org.staybolt.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.schema.Range;
import org.staybolt.units.quantity.Unit;

/** Walks away from a variable's present value, in growing steps and both ways, until the verdict changes. */
final class SizeSearch {
    private static final double[] FACTORS = {1.1, 1.25, 1.5, 2, 3, 5, 10, 30, 100, 1e3, 1e4, 1e6};
    /** Up to this factor from the start, the search also looks between its steps. */
    private static final double PROBED = 101;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** A fix is not sought in a range that is narrower than this share of its values. */
    private static final double NARROWEST = 1e-4;

    private final Variable variable;
    private final Unit unit;
    private final TrialCache trials;
    private final Set<String> ignored = new LinkedHashSet<>();
    private final double start;
    private final boolean isTyped;
    private final boolean wholeNumbers;
    private final List<Double> grid;

    SizeSearch(Variable variable) {
        this.variable = variable;
        trials = new TrialCache(variable, ignored);
        unit = variable.siUnit();
        OptionalDouble present = variable.present();
        isTyped = present.isPresent();
        start = present.orElse(variable.usualSize());
        wholeNumbers = variable.range() == Range.COUNT
                || unit.symbol().equals("1")
                        && start == Math.rint(start)
                        && at(start).isValid()
                        && !at(start + 1e-3).isValid()
                        && !at(start - 1e-3).isValid();
        grid = grid();
    }

    private List<Double> grid() {
        double size = start == 0 ? variable.usualSize() : Math.abs(start);
        return Stream.concat(
                        Stream.of(0.0, start, size, -size),
                        DoubleStream.of(FACTORS)
                                .boxed()
                                .flatMap(factor ->
                                        Stream.of(size * factor, size / factor, -size * factor, -size / factor)))
                .map(value -> wholeNumbers ? Math.rint(value) + 0.0 : value)
                .filter(variable.range()::accepts)
                .distinct()
                .sorted()
                .toList();
    }

    Set<String> ignored() {
        return ignored;
    }

    TrialResult at(double value) {
        return trials.full(value);
    }

    /**
     * Measures how far a value is from the start, as the logarithm of their ratio. A value of the other sign is further
     * than any other.
     */
    private double distance(double value) {
        return value * start > 0
                ? Math.abs(Math.log(value / start))
                : 100 + Math.abs(value - start) / (Math.abs(value - start) + 1);
    }

    private List<Double> gridNearestFirst() {
        return grid.stream()
                .sorted(Comparator.comparingDouble(value -> value == start ? 0 : distance(value)))
                .toList();
    }

    private Stream<TrialResult> nearestFirst() {
        return gridNearestFirst().stream().map(this::at);
    }

    Sizing run() {
        TrialResult first =
                nearestFirst().filter(TrialResult::isValid).findFirst().orElseThrow(this::invalid);
        List<OpenGap> open = first.gaps()
                .filter(gap -> first.value() == start && isTyped
                        || nearestFirst().filter(TrialResult::isValid).allMatch(trial -> trial.has(gap)))
                .toList();
        open.forEach(gap -> ignored.add(gap.key()));
        List<PartCheck> anyway = ignoreConstantFailures(first);
        TrialResult best =
                firstPassing(gridNearestFirst()).orElseGet(() -> lowest(gridNearestFirst(), this::at, false));
        if (!best.passes(ignored)) {
            return new Sizing(
                    variable.path(),
                    unit,
                    List.of(),
                    nearestMiss(best, first),
                    anyway,
                    open,
                    warnings(Stream.of(best)));
        }
        List<Limit> limits = inOrder(Stream.of(end(best, -1, this::at), end(best, 1, this::at)));
        String remark = constantChecks(first).size() == first.checks().size()
                ? "no binding check depends on it"
                : "no binding check reaches 100 % at any possible value";
        return new Sizing(
                variable.path(),
                unit,
                limits,
                limits.isEmpty() ? remark : "",
                anyway,
                open,
                warnings(limits.isEmpty() ? Stream.of(first) : limits.stream().map(limit -> at(limit.value()))));
    }

    /**
     * Finds the first of the limits that {@link #run} would give, if it lies within a factor of a start that fails. It is much quicker,
     * since it need not tell why there is none.
     *
     * @param asTyped the whole machine at the variable's present value, with no error
     */
    Optional<Limit> firstLimitWithin(double factor, TrialResult asTyped) {
        trials.remember(asTyped);
        asTyped.gaps().forEach(gap -> ignored.add(gap.key()));
        List<PartCheck> anyway = ignoreConstantFailures(asTyped);
        double reach = Math.log(factor) * (1 + 1e-9);
        List<Double> near = gridNearestFirst().stream()
                .filter(value -> distance(value) <= reach
                        || wholeNumbers && distance(value + Math.signum(start - value)) <= reach)
                .toList();
        return firstPassing(near)
                .or(() -> narrowWindow(near))
                .flatMap(this::firstLimit)
                .filter(limit -> limit.value() / start > 1 / factor && limit.value() / start < factor)
                .filter(limit ->
                        anyway.stream().noneMatch(check -> at(limit.value()).differsFrom(check)));
    }

    private Optional<Limit> firstLimit(TrialResult passing) {
        int back = passing.value() > start ? -1 : 1;
        Optional<Limit> nearer = end(passing, back, trials::screened);
        return nearer.filter(limit -> limit.governedBy() instanceof PartCheck)
                .or(() -> inOrder(Stream.of(nearer, end(passing, -back, trials::screened))).stream()
                        .findFirst());
    }

    private List<Limit> inOrder(Stream<Optional<Limit>> limits) {
        return limits.flatMap(Optional::stream)
                .sorted(Comparator.<Limit, Boolean>comparing(limit -> limit.governedBy() instanceof OpenGap)
                        .thenComparingDouble(limit -> distance(limit.value())))
                .toList();
    }

    private Optional<TrialResult> firstPassing(List<Double> values) {
        return values.stream()
                .map(trials::screened)
                .filter(trial -> trial.passes(ignored))
                .findFirst();
    }

    /** Looks between the steps with the suspects alone, and again whenever that has turned up new suspects. */
    private Optional<TrialResult> narrowWindow(List<Double> values) {
        while (true) {
            int suspects = trials.suspectCount();
            TrialResult best = lowest(values, trials::screened, true);
            if (best.passes(ignored) || trials.suspectCount() == suspects) {
                return Optional.of(best).filter(trial -> trial.passes(ignored));
            }
        }
    }

    private String nearestMiss(TrialResult best, TrialResult first) {
        return best.worst(constantChecks(first))
                .filter(PartCheck::fails)
                .map(worst -> "no value passes all binding checks that depend on it; at best " + worst.name()
                        + " is at " + worst.check().percent() + worst.check().caseWords())
                .orElse("a gap is open wherever the checks hold");
    }

    private List<Problem> warnings(Stream<TrialResult> trials) {
        return Stream.concat(variable.warnings().stream(), TrialResult.warningsOf(trials).stream())
                .toList();
    }

    private StudyError invalid() {
        Problem error = at(start).error().orElseThrow();
        return new StudyError("the machine has an error, so not every check can be made: "
                + (error.path().isEmpty() ? "" : error.path() + ": ") + error.words());
    }

    /** Finds the checks that fail whatever the value, and ignores them from now on. */
    private List<PartCheck> ignoreConstantFailures(TrialResult first) {
        List<PartCheck> constant = new ConstantFailures(variable, trials, first).among(gridNearestFirst());
        constant.forEach(check -> ignored.add(check.name()));
        return constant;
    }

    /** Finds the checks that have been the same in every full trial so far. */
    private Set<String> constantChecks(TrialResult first) {
        return first.checks().keySet().stream()
                .filter(name -> trials.fullTrials().stream()
                        .filter(TrialResult::isValid)
                        .noneMatch(trial -> TrialResult.differ(first.utilisation(name), trial.utilisation(name))))
                .collect(Collectors.toSet());
    }

    private double worstUtilisation(TrialResult trial) {
        return trial.isValid()
                ? trial.worst(ignored).map(PartCheck::utilisation).orElse(0.0)
                : Double.POSITIVE_INFINITY;
    }

    /**
     * A narrow stretch that passes may lie between two steps, so the lowest of them is refined by golden sections.
     *
     * @param mayGiveUp whether to stop as soon as no such stretch is to be expected
     */
    private TrialResult lowest(List<Double> steps, DoubleFunction<TrialResult> tried, boolean mayGiveUp) {
        TrialResult best = steps.stream()
                .map(tried::apply)
                .min(Comparator.comparingDouble(this::worstUtilisation))
                .orElseThrow();
        int place = grid.indexOf(best.value());
        double low = grid.get(Math.max(0, place - 1));
        double high = grid.get(Math.min(grid.size() - 1, place + 1));
        for (int step = 0; step < 40 && !best.passes(ignored) && !(mayGiveUp && isHopeless(low, best, high)); step++) {
            double next = goldenSection(low, best.value(), high);
            TrialResult trial = tried.apply(wholeNumbers ? Math.rint(next) : next);
            boolean better = worstUtilisation(trial) < worstUtilisation(best);
            double cut = better ? best.value() : next;
            if (better == next > best.value()) {
                low = cut;
            } else {
                high = cut;
            }
            best = better ? trial : best;
        }
        return best;
    }

    private static double goldenSection(double low, double middle, double high) {
        return middle + GOLDEN * (high - middle > middle - low ? high - middle : low - middle);
    }

    /** Tells whether the utilisation stays above 1 even if it falls on past the best value twice as steeply as it falls towards it. */
    private boolean isHopeless(double low, TrialResult best, double high) {
        double below = best.value() - low;
        double above = high - best.value();
        double fall = Math.max(rise(best, low) * above / below, rise(best, high) * below / above);
        return high - low < NARROWEST * Math.abs(best.value()) || worstUtilisation(best) - 2 * fall > 1;
    }

    private double rise(TrialResult best, double value) {
        TrialResult other = trials.screened(wholeNumbers ? Math.rint(value) : value);
        return Math.abs(worstUtilisation(other) - worstUtilisation(best));
    }

    /**
     * Returns the steps of the grid in one direction, with further values between those that lie near enough to be of
     * use.
     */
    private List<Double> walk(double from, int direction) {
        List<Double> values = new ArrayList<>();
        double before = from;
        for (double step : grid.stream()
                .filter(each -> (each - from) * direction > 0)
                .sorted(Comparator.comparingDouble(each -> each * direction))
                .toList()) {
            if (step * from > 0 && Math.abs(Math.log(step / from)) < Math.log(PROBED)) {
                IntermediateValues.between(before, step)
                        .map(value -> wholeNumbers ? Math.rint(value) : value)
                        .forEach(values::add);
            }
            values.add(step);
            before = step;
        }
        return values;
    }

    private Optional<Limit> end(TrialResult passing, int direction, DoubleFunction<TrialResult> tried) {
        TrialResult inside = passing;
        for (double value : walk(passing.value(), direction)) {
            TrialResult trial = tried.apply(value);
            if (!trial.passes(ignored)) {
                // Past zero a size or a pressure is impossible, and there is nothing between to look at.
                return inside.value() == 0 && !trial.isValid()
                        ? Optional.empty()
                        : new LimitRefiner(trials, wholeNumbers).between(inside, trial);
            }
            inside = trial;
        }
        return Optional.empty();
    }
}
