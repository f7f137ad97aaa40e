package org.staybolt.studies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.Parameter;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Range;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/**
 * Finds the sizes and loads that would each make a failing check pass. A material's figures, factors and efficiencies are never among
 * them, since a change of those mends only the calculation.
 */
public final class FixSearch {
    /**
     * An input or parameter that is typed as a plain amount.
     *
     * @param grows whether the check gains from a larger value
     * @param gain the share by which the utilisation falls for a step of a tenth
     */
    public record Lever(EObject element, Input input, Figure figure, boolean grows, double gain) {}

    /** @param text for the input; all checks that depend on it then pass */
    public record Mend(Lever lever, String text) {}

    private static final int MOST_PROBED = 24;
    private static final int MOST_SIZED = 8;
    private static final int DIGITS = 3;
    private static final double STEP = 0.1;
    private static final Set<Dimension> VARIED = Stream.of(
                    Measure.LENGTH,
                    Measure.AREA,
                    Measure.FORCE,
                    Measure.PRESSURE,
                    Measure.SPEED,
                    Measure.MASS,
                    Measure.MOMENT,
                    Measure.POWER,
                    Measure.LINE_FORCE)
            .map(Dimension::of)
            .collect(Collectors.toSet());

    /** A larger one helps only by taking weight off something else, or by balancing another load on paper. */
    private static final Set<Dimension> LOADS = Stream.of(Measure.FORCE, Measure.MASS, Measure.LINE_FORCE)
            .map(Dimension::of)
            .collect(Collectors.toSet());

    private final Machine machine;
    private final Session session;
    private final Runnable progress;

    /** @param progress told before each value is tried; it may throw to cancel */
    public FixSearch(Checker checker, MachineFile file, Runnable progress) {
        machine = file.machine();
        session = checker.open(file);
        this.progress = progress;
    }

    /** For the governing check of a part, the likeliest first: its own sizes that should grow, its other inputs, and then those of other parts. */
    public List<Lever> levers(String part) {
        Optional<PartCheck> failing = failing(part);
        return failing.stream()
                .flatMap(check -> leaves(check.check()).stream()
                        .sorted(Comparator.comparing(figure -> !figure.part().equals(part)))
                        .flatMap(figure -> place(figure).stream())
                        .limit(MOST_PROBED)
                        .flatMap(lever -> probed(lever, check).stream()))
                .sorted(Comparator.<Lever, Boolean>comparing(lever -> !lever.grows())
                        .thenComparing(lever -> !lever.figure().part().equals(part))
                        .thenComparingDouble(lever -> -lever.gain()))
                .toList();
    }

    public List<Mend> mends(String part, UnitSystem units, int most) {
        List<Mend> mends = new ArrayList<>();
        Optional<PartCheck> failing = failing(part);
        for (Lever lever : levers(part).stream().limit(MOST_SIZED).toList()) {
            if (mends.size() < most) {
                sized(lever, failing.orElseThrow(), units).ifPresent(mends::add);
            }
        }
        return mends;
    }

    private Optional<PartCheck> failing(String part) {
        progress.run();
        return session.check(() -> false)
                .machine()
                .part(part)
                .flatMap(PartResult::governing)
                .filter(CheckResult::fails)
                .map(check -> new PartCheck(part, check));
    }

    /** The plain amounts that a check is worked out from, the nearest first. */
    private static List<Figure> leaves(CheckResult check) {
        Deque<Figure> open =
                new ArrayDeque<>(List.of(check.demand().figure(), check.limit().figure()));
        Set<Figure> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Figure> leaves = new LinkedHashMap<>();
        while (!open.isEmpty()) {
            Figure figure = open.pop();
            if (figure.origin() instanceof Origin.Typed typed
                    && typed.operands().isEmpty()) {
                leaves.putIfAbsent(figure.path(), figure);
            }
            // What a material's limit is made from is not to be varied.
            if (figure.strength() == null) {
                figure.sources().stream().filter(seen::add).forEach(open::add);
            }
        }
        return List.copyOf(leaves.values());
    }

    private Optional<Lever> place(Figure figure) {
        String path = figure.path();
        int dot = path.lastIndexOf('.');
        Optional<EObject> parameter = Tree.find(machine, path).filter(Parameter.class::isInstance);
        return parameter
                .or(() -> Tree.find(machine, path.substring(0, Math.max(0, dot))))
                .filter(element -> !(element instanceof Material))
                .flatMap(element -> Optional.ofNullable(Types.attribute(
                                element.eClass(), parameter.isPresent() ? "value" : path.substring(dot + 1)))
                        .map(Input::of)
                        .filter(input -> isVaried(input, figure)
                                && ((Origin.Typed) figure.origin()).text().equals(input.textOf(element)))
                        .map(input -> new Lever(element, input, figure, true, 0)));
    }

    private static boolean isVaried(Input input, Figure figure) {
        return figure.value() != 0
                && input.mends()
                && input.measure() != Measure.STRESS
                && (input.range() == Range.COUNT
                        || VARIED.contains(figure.quantity().dimension()));
    }

    private Variable variable(Lever lever) {
        return new Variable(session, lever.element(), lever.input()).telling(progress);
    }

    private Optional<Lever> probed(Lever lever, PartCheck check) {
        Variable variable = variable(lever);
        double value = lever.figure().value();
        double step = lever.input().range() == Range.COUNT ? Math.ceil(STEP * value) : STEP * value;
        try {
            return Stream.of(true, false)
                    .filter(grows ->
                            !grows || !LOADS.contains(lever.figure().quantity().dimension()))
                    .map(grows -> new Lever(
                            lever.element(),
                            lever.input(),
                            lever.figure(),
                            grows,
                            (1
                                            - variable.trial(grows ? value + step : value - step, variable.siUnit())
                                                            .utilisation(check.name())
                                                    / check.utilisation())
                                    * STEP
                                    * value
                                    / step))
                    .filter(tried -> tried.gain() > 1e-4)
                    .findFirst();
        } finally {
            variable.present();
        }
    }

    private Optional<Mend> sized(Lever lever, PartCheck check, UnitSystem units) {
        Variable variable = variable(lever);
        try {
            Sizing sizing = new SizeSearch(variable).run();
            Unit unit = variable.typedUnit().orElseGet(() -> variable.unitIn(units));
            double value = lever.figure().value();
            return sizing.limits().stream()
                    .findFirst()
                    .filter(limit -> limit.value() / value > 0.2 && limit.value() / value < 5)
                    .filter(limit ->
                            variable.trial(limit.value(), sizing.siUnit()).utilisation(check.name()) <= 1 + 1e-9)
                    .map(limit -> new Mend(lever, sizing.safeText(variable, limit, unit, DIGITS)));
        } catch (StudyError invalid) {
            // With an error elsewhere, nobody can tell what else the new value would break.
            return Optional.empty();
        } finally {
            variable.present();
        }
    }
}
