package org.staybolt.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.schema.Range;
import org.staybolt.units.quantity.Unit;

/**
 * Holds the binding checks of a machine at evenly spaced values of one input or parameter.
 *
 * @param curves each check that changes, by its full name, with its utilisation in each row; NaN where it is not made.
 *     The highest comes first.
 * @param limits where the checks that change go from passing to failing, or back; none if no value is safe
 * @param between for each range between two rows that is worse than both, a value in it
 * @param remark why no value is safe; else empty
 * @param warnings the gaps of all rows, and the other warnings of the rows that pass
 */
public record SweepResult(
        String path,
        Unit siUnit,
        List<Row> rows,
        Map<String, double[]> curves,
        List<Limit> limits,
        List<Row> between,
        String remark,
        List<Problem> warnings) {
    public static final int MOST_STEPS = 1000;

    /**
     * Holds the outcome at one value.
     *
     * @param verdict that of the whole machine
     * @param governing the worst of the checks that change
     * @param isIdle whether it passes only because nothing is checked
     */
    public record Row(
            double value, Verdict verdict, Optional<PartCheck> governing, Optional<Problem> error, boolean isIdle) {}

    /** Sweeps a variable between two values in SI. There is one row more than there are steps. */
    public static SweepResult of(Variable variable, double from, double to, int steps) {
        if (steps < 1 || steps > MOST_STEPS) {
            throw new StudyError("the number of steps must be from 1 to " + MOST_STEPS);
        }
        if (from == to) {
            throw new StudyError("the range is empty: its two ends are the same");
        }
        Unit unit = variable.siUnit();
        boolean wholeNumbers = variable.range() == Range.COUNT;
        double[] values = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
                .map(value -> wholeNumbers ? Math.rint(value) : value)
                .distinct()
                .toArray();
        Set<String> constant = new HashSet<>();
        TrialCache cache = new TrialCache(variable, constant);
        variable.trials(needed(variable, values)).forEach(cache::remember);
        List<TrialResult> trials = DoubleStream.of(values).mapToObj(cache::full).toList();
        List<TrialResult> all = new ArrayList<>(List.of(trials.get(0)));
        List<TrialResult> worse = new ArrayList<>();
        for (int i = 1; i < trials.size(); i++) {
            Verdict ends = trials.get(i - 1).verdict().worse(trials.get(i).verdict());
            List<TrialResult> probes = intermediate(variable, values[i - 1], values[i])
                    .mapToObj(cache::full)
                    .filter(TrialResult::isValid)
                    .toList();
            probes.stream()
                    .filter(probe -> probe.verdict().compareTo(ends) > 0)
                    .findFirst()
                    .ifPresent(worse::add);
            all.addAll(probes);
            all.add(trials.get(i));
        }
        Set<String> changing = curves(all).keySet();
        all.forEach(trial -> constant.addAll(trial.checks().keySet()));
        constant.removeAll(changing);
        String remark = whyNoneIsSafe(variable.present().stream().mapToObj(cache::full), all, constant);
        LimitRefiner refiner = new LimitRefiner(cache, wholeNumbers);
        List<Limit> limits = IntStream.range(1, remark.isEmpty() ? all.size() : 0)
                .boxed()
                .flatMap(i -> crossing(refiner, constant, all.get(i - 1), all.get(i)).stream())
                .toList();
        return new SweepResult(
                variable.path(),
                unit,
                trials.stream().map(trial -> row(trial, constant)).toList(),
                curves(trials),
                limits,
                worse.stream().map(trial -> row(trial, constant)).toList(),
                remark,
                warnings(
                        variable, Stream.concat(trials.stream(), worse.stream()).toList(), constant));
    }

    private static DoubleStream intermediate(Variable variable, double from, double to) {
        return IntermediateValues.between(from, to)
                .map(value -> variable.range() == Range.COUNT ? Math.rint(value) : value);
    }

    /** Returns the values at which the whole machine is checked: that in the model, those of the rows, and those between the rows. */
    private static double[] needed(Variable variable, double[] rows) {
        DoubleStream.Builder values = DoubleStream.builder();
        variable.present().ifPresent(values);
        for (int i = 0; i < rows.length; i++) {
            if (i > 0) {
                intermediate(variable, rows[i - 1], rows[i]).forEach(values);
            }
            values.add(rows[i]);
        }
        return values.build().distinct().toArray();
    }

    private static String whyNoneIsSafe(Stream<TrialResult> asTyped, List<TrialResult> trials, Set<String> constant) {
        List<TrialResult> valid = trials.stream().filter(TrialResult::isValid).toList();
        if (valid.isEmpty()) {
            return "";
        }
        Stream<OpenGap> standing = asTyped.flatMap(TrialResult::gaps);
        Stream<OpenGap> throughout =
                valid.get(0).gaps().filter(gap -> valid.stream().allMatch(trial -> trial.has(gap)));
        Set<String> counted = new HashSet<>();
        return Sizing.whyNoneIsSafe(
                valid.get(0).checks().values().stream()
                        .filter(check -> check.fails() && constant.contains(check.name()))
                        .toList(),
                Stream.concat(standing, throughout)
                        .filter(gap -> counted.add(gap.key()))
                        .toList());
    }

    private static List<Problem> warnings(Variable variable, List<TrialResult> trials, Set<String> constant) {
        Set<String> told = new HashSet<>();
        return Stream.of(
                        variable.warnings().stream(),
                        trials.stream()
                                .flatMap(TrialResult::gaps)
                                .filter(gap -> told.add(gap.key()))
                                .map(OpenGap::problem),
                        TrialResult.warningsOf(trials.stream().filter(trial -> trial.passes(constant))).stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    private static Optional<Limit> crossing(
            LimitRefiner refiner, Set<String> constant, TrialResult one, TrialResult other) {
        if (one.passes(constant) == other.passes(constant)) {
            return Optional.empty();
        }
        return one.passes(constant) ? refiner.between(one, other) : refiner.between(other, one);
    }

    private static Row row(TrialResult trial, Set<String> constant) {
        return new Row(
                trial.value(),
                trial.verdict(),
                trial.worst(constant),
                trial.error(),
                trial.verdict() == Verdict.PASS && trial.checks().isEmpty());
    }

    private static Map<String, double[]> curves(List<TrialResult> trials) {
        Map<String, double[]> curves = new LinkedHashMap<>();
        trials.stream()
                .flatMap(trial -> trial.checks().keySet().stream())
                .distinct()
                .map(name -> Map.entry(
                        name,
                        trials.stream()
                                .mapToDouble(trial -> trial.utilisation(name))
                                .toArray()))
                .filter(curve -> changes(curve.getValue(), trials))
                .sorted(Comparator.comparingDouble(curve -> -DoubleStream.of(curve.getValue())
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .map(Math::log1p)
                        .sum()))
                .forEach(curve -> curves.put(curve.getKey(), curve.getValue()));
        return curves;
    }

    /** Tells whether a curve changes. That a check is lacking where the machine is invalid is no change. */
    private static boolean changes(double[] curve, List<TrialResult> trials) {
        double first =
                DoubleStream.of(curve).filter(Double::isFinite).findFirst().orElseThrow();
        return IntStream.range(0, curve.length)
                .anyMatch(i ->
                        (trials.get(i).isValid() || Double.isFinite(curve[i])) && TrialResult.differ(first, curve[i]));
    }

    /**
     * Picks the curves that are worth a column or a line: those that govern somewhere, and then the highest that differ
     * from these.
     */
    public List<String> leading(int most) {
        List<String> names = new ArrayList<>();
        Stream.concat(
                        rows.stream().flatMap(row -> row.governing().stream()).map(PartCheck::name),
                        curves.keySet().stream())
                .forEach(name -> {
                    double[] curve = curve(name);
                    if (names.size() < most
                            && names.stream()
                                    .map(this::curve)
                                    .allMatch(other -> IntStream.range(0, curve.length)
                                            .anyMatch(i -> Math.abs(other[i] - curve[i]) > 1e-6
                                                    || Double.isNaN(other[i]) != Double.isNaN(curve[i])))) {
                        names.add(name);
                    }
                });
        return names;
    }

    public double[] curve(String name) {
        return Objects.requireNonNull(curves.get(name));
    }

    public Verdict verdict() {
        return Stream.concat(rows.stream(), between.stream())
                .map(Row::verdict)
                .reduce(remark.isEmpty() ? Verdict.PASS : Verdict.INCOMPLETE, Verdict::worse);
    }
}
