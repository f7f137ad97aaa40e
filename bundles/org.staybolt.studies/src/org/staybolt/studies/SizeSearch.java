package org.staybolt.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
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

    private final Variable variable;
    private final Unit unit;
    private final Map<Double, TrialResult> tried = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final double start;
    private final boolean isTyped;
    private final boolean whole;
    private final List<Double> grid;

    SizeSearch(Variable variable) {
        this.variable = variable;
        unit = variable.siUnit();
        OptionalDouble present = variable.present();
        isTyped = present.isPresent();
        start = present.orElse(variable.usualSize());
        whole = variable.range() == Range.COUNT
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
                .map(value -> whole ? Math.rint(value) + 0.0 : value)
                .filter(variable.range()::accepts)
                .distinct()
                .sorted()
                .toList();
    }

    private TrialResult at(double value) {
        TrialResult known = tried.get(value);
        if (known == null) {
            known = variable.trial(value, unit);
            tried.put(value, known);
        }
        return known;
    }

    /** As a ratio, and beyond all ratios if the sign differs. */
    private double distance(double value) {
        return value * start > 0
                ? Math.abs(Math.log(value / start))
                : 100 + Math.abs(value - start) / (Math.abs(value - start) + 1);
    }

    private Stream<TrialResult> nearestFirst() {
        return grid.stream()
                .sorted(Comparator.comparingDouble(value -> value == start ? 0 : distance(value)))
                .toList()
                .stream()
                .map(this::at);
    }

    Sizing run() {
        TrialResult first =
                nearestFirst().filter(TrialResult::isValid).findFirst().orElseThrow(this::invalid);
        List<OpenGap> open = first.gaps()
                .filter(gap -> first.value() == start && isTyped
                        || nearestFirst().filter(TrialResult::isValid).allMatch(trial -> trial.has(gap)))
                .toList();
        open.forEach(gap -> ignored.add(gap.key()));
        List<PartCheck> anyway = first.checks().values().stream()
                .filter(check -> check.fails() && isConstant(check))
                .toList();
        anyway.forEach(check -> ignored.add(check.name()));
        Optional<TrialResult> passing =
                nearestFirst().filter(trial -> trial.passes(ignored)).findFirst();
        TrialResult best = passing.orElseGet(this::best);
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
        List<Limit> limits = Stream.of(end(best, -1), end(best, 1))
                .flatMap(Optional::stream)
                .sorted(Comparator.<Limit, Boolean>comparing(limit -> limit.governedBy() instanceof OpenGap)
                        .thenComparingDouble(limit -> distance(limit.value())))
                .toList();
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

    private boolean isConstant(PartCheck check) {
        return nearestFirst()
                .filter(TrialResult::isValid)
                .noneMatch(trial -> TrialResult.differ(check.utilisation(), trial.utilisation(check.name())));
    }

    /** Among the values tried so far. */
    private Set<String> constantChecks(TrialResult first) {
        return first.checks().keySet().stream()
                .filter(name -> tried.values().stream()
                        .filter(TrialResult::isValid)
                        .noneMatch(trial -> TrialResult.differ(first.utilisation(name), trial.utilisation(name))))
                .collect(Collectors.toSet());
    }

    private double height(TrialResult trial) {
        return trial.isValid()
                ? trial.worst(ignored).map(PartCheck::utilisation).orElse(0.0)
                : Double.POSITIVE_INFINITY;
    }

    /** A narrow stretch that passes may lie between two steps, so the lowest of them is refined by golden sections. */
    private TrialResult best() {
        TrialResult best =
                nearestFirst().min(Comparator.comparingDouble(this::height)).orElseThrow();
        int place = grid.indexOf(best.value());
        double low = grid.get(Math.max(0, place - 1));
        double high = grid.get(Math.min(grid.size() - 1, place + 1));
        for (int step = 0; step < 40 && !best.passes(ignored); step++) {
            double next = best.value()
                    + GOLDEN * (high - best.value() > best.value() - low ? high - best.value() : low - best.value());
            TrialResult trial = at(whole ? Math.rint(next) : next);
            boolean better = height(trial) < height(best);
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

    /** The steps of the grid in one direction, with probes between those that lie near enough to be of use. */
    private List<Double> walk(double from, int direction) {
        List<Double> values = new ArrayList<>();
        double before = from;
        for (double step : grid.stream()
                .filter(each -> (each - from) * direction > 0)
                .sorted(Comparator.comparingDouble(each -> each * direction))
                .toList()) {
            if (step * from > 0 && Math.abs(Math.log(step / from)) < Math.log(PROBED)) {
                IntermediateValues.between(before, step)
                        .map(value -> whole ? Math.rint(value) : value)
                        .forEach(values::add);
            }
            values.add(step);
            before = step;
        }
        return values;
    }

    private Optional<Limit> end(TrialResult passing, int direction) {
        TrialResult inside = passing;
        for (double value : walk(passing.value(), direction)) {
            TrialResult trial = at(value);
            if (!trial.passes(ignored)) {
                // Past zero a size or a pressure is impossible, and there is nothing between to look at.
                return inside.value() == 0 && !trial.isValid()
                        ? Optional.empty()
                        : new LimitRefiner(this::at, ignored, whole).between(inside, trial);
            }
            inside = trial;
        }
        return Optional.empty();
    }
}
