package org.staybolt.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.model.schema.Range;
import org.staybolt.results.Problem;
import org.staybolt.results.Verdict;
import org.staybolt.units.quantity.Unit;

/**
 * The binding checks of a machine at evenly spaced values of one input or parameter.
 *
 * @param curves each check that changes, by its full name, with its utilisation in each row; not a number where it is
 *     not made. The highest comes first.
 * @param limits where the checks that change go from passing to failing, or back
 * @param warnings the gaps of all rows, and the other warnings of the rows that pass
 */
public record Sweep(
        String path,
        Unit siUnit,
        List<Row> rows,
        Map<String, double[]> curves,
        List<Limit> limits,
        List<Problem> warnings) {
    public static final int MOST_STEPS = 1000;

    /**
     * @param verdict of the whole machine
     * @param governing the worst of the checks that change
     * @param isIdle whether it passes only because nothing is checked
     */
    public record Row(
            double value, Verdict verdict, Optional<PartCheck> governing, Optional<Problem> error, boolean isIdle) {}

    /**
     * @param steps there is one row more
     *
     */
    public static Sweep of(Variable variable, double from, double to, int steps) {
        if (steps < 1 || steps > MOST_STEPS) {
            throw new StudyError("the number of steps must be from 1 to " + MOST_STEPS);
        }
        if (from == to) {
            throw new StudyError("the range is empty: its two ends are the same");
        }
        Unit unit = variable.siUnit();
        boolean whole = variable.range() == Range.COUNT;
        double[] values = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
                .map(value -> whole ? Math.rint(value) : value)
                .distinct()
                .toArray();
        List<Trial> trials = DoubleStream.of(values)
                .mapToObj(value -> variable.trial(value, unit))
                .toList();
        Map<String, double[]> curves = curves(trials);
        Set<String> constant = trials.stream()
                .flatMap(trial -> trial.checks().keySet().stream())
                .filter(name -> !curves.containsKey(name))
                .collect(Collectors.toSet());
        Boundary boundary = new Boundary(value -> variable.trial(value, unit), constant, whole);
        List<Limit> limits = IntStream.range(1, trials.size())
                .boxed()
                .flatMap(i -> crossing(boundary, constant, trials.get(i - 1), trials.get(i)).stream())
                .toList();
        return new Sweep(
                variable.path(),
                unit,
                trials.stream().map(trial -> row(trial, constant)).toList(),
                curves,
                limits,
                warnings(variable, trials, constant));
    }

    private static List<Problem> warnings(Variable variable, List<Trial> trials, Set<String> constant) {
        return Stream.of(
                        variable.warnings().stream(),
                        Trial.warningsOf(trials.stream()).stream().filter(Problem::isGap),
                        Trial.warningsOf(trials.stream().filter(trial -> trial.passes(constant))).stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    private static Optional<Limit> crossing(Boundary boundary, Set<String> constant, Trial one, Trial other) {
        if (one.passes(constant) == other.passes(constant)) {
            return Optional.empty();
        }
        return one.passes(constant) ? boundary.between(one, other) : boundary.between(other, one);
    }

    private static Row row(Trial trial, Set<String> constant) {
        Verdict verdict = !trial.isValid() ? Verdict.INVALID : trial.passes(Set.of()) ? Verdict.PASS : Verdict.FAIL;
        return new Row(
                trial.value(),
                verdict,
                trial.worst(constant),
                trial.error(),
                trial.isValid() && trial.checks().isEmpty());
    }

    private static Map<String, double[]> curves(List<Trial> trials) {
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

    /** That a check is lacking where the machine is invalid is no change. */
    private static boolean changes(double[] curve, List<Trial> trials) {
        double first =
                DoubleStream.of(curve).filter(Double::isFinite).findFirst().orElseThrow();
        return IntStream.range(0, curve.length)
                .anyMatch(i -> (trials.get(i).isValid() || Double.isFinite(curve[i])) && Trial.differ(first, curve[i]));
    }

    /** The curves worth a column or a line: those that govern somewhere, then the highest that are no twins of these. */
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
        return rows.stream().map(Row::verdict).reduce(Verdict.PASS, Verdict::worse);
    }
}
