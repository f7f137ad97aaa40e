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
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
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
 * Finds the sizes and loads that would each make a failing check pass. A material's figures, factors and efficiencies
 * are never among them, since a change of those fixes only the calculation.
 */
public final class FixSearch {
    /**
     * Describes an input or parameter that is typed as a plain amount, and that the failing check depends on.
     *
     * @param grows whether the check gains from a larger value
     * @param gain the share by which the utilisation falls for a step of a tenth
     */
    public record Candidate(EObject element, Input input, Figure figure, boolean grows, double gain) {}

    /**
     * Proposes a new text for an input. With it, a check of the whole machine passes all that depends on that input.
     */
    public record Proposal(Candidate candidate, String text) {}

    private static final int MOST_PROBED = 24;
    private static final int MOST_SIZED = 8;
    private static final int DIGITS = 3;
    private static final double STEP = 0.1;

    /** A fix changes its input by less than this factor. */
    private static final double LARGEST_FACTOR = 5;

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

    /** A larger load helps only by taking weight off something else, or by balancing another load on paper. */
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

    /**
     * Finds the inputs that could fix the governing check of a part, the likeliest first: its own sizes that should
     * grow, and then its other inputs and those of other parts.
     */
    public List<Candidate> candidates(String part) {
        return failing(check(), part).map(this::candidates).orElse(List.of());
    }

    private List<Candidate> candidates(PartCheck check) {
        String part = check.part();
        return typedAmounts(check.check()).stream()
                .sorted(Comparator.comparing(figure -> !figure.part().equals(part)))
                .flatMap(figure -> candidateFor(figure).stream())
                .limit(MOST_PROBED)
                .flatMap(candidate -> probed(candidate, check).stream())
                .sorted(Comparator.<Candidate, Boolean>comparing(candidate -> !candidate.grows())
                        .thenComparing(candidate -> !candidate.figure().part().equals(part))
                        .thenComparingDouble(candidate -> -candidate.gain()))
                .toList();
    }

    /** Sizes the likeliest inputs for the governing check of a part, until it has found enough that fix it. */
    public List<Proposal> fixes(String part, UnitSystem units, int most) {
        MachineResult asTyped = check();
        // With an error anywhere, nobody can tell what else a new value would break.
        Optional<PartCheck> failing = failing(asTyped, part).filter(any -> asTyped.verdict() != Verdict.INVALID);
        List<Proposal> fixes = new ArrayList<>();
        for (Candidate candidate : failing.map(this::candidates).orElse(List.of()).stream()
                .limit(MOST_SIZED)
                .toList()) {
            if (fixes.size() < most) {
                sized(candidate, failing.orElseThrow(), asTyped, units).ifPresent(fixes::add);
            }
        }
        return fixes;
    }

    private MachineResult check() {
        progress.run();
        return session.check(() -> false).machine();
    }

    private static Optional<PartCheck> failing(MachineResult result, String part) {
        return result.part(part)
                .flatMap(PartResult::governing)
                .filter(CheckResult::fails)
                .map(check -> new PartCheck(part, check));
    }

    /** Returns the plain amounts that a check is worked out from, the nearest first. */
    private static List<Figure> typedAmounts(CheckResult check) {
        Deque<Figure> open =
                new ArrayDeque<>(List.of(check.demand().figure(), check.limit().figure()));
        Set<Figure> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Figure> typedAmounts = new LinkedHashMap<>();
        while (!open.isEmpty()) {
            Figure figure = open.pop();
            if (figure.origin() instanceof Origin.Typed typed
                    && typed.operands().isEmpty()) {
                typedAmounts.putIfAbsent(figure.path(), figure);
            }
            // What a material's limit is made from is not to be varied.
            if (figure.strength() == null) {
                figure.sources().stream().filter(seen::add).forEach(open::add);
            }
        }
        return List.copyOf(typedAmounts.values());
    }

    private Optional<Candidate> candidateFor(Figure figure) {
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
                        .map(input -> new Candidate(element, input, figure, true, 0)));
    }

    private static boolean isVaried(Input input, Figure figure) {
        return figure.value() != 0
                && input.mends()
                && input.measure() != Measure.STRESS
                && (input.range() == Range.COUNT
                        || VARIED.contains(figure.quantity().dimension()));
    }

    private Variable variable(Candidate candidate) {
        return new Variable(session, candidate.element(), candidate.input(), candidate.figure()).telling(progress);
    }

    private Optional<Candidate> probed(Candidate candidate, PartCheck check) {
        Variable variable = variable(candidate);
        double value = candidate.figure().value();
        double step = candidate.input().range() == Range.COUNT ? Math.ceil(STEP * value) : STEP * value;
        try {
            return Stream.of(true, false)
                    .filter(grows -> !grows
                            || !LOADS.contains(candidate.figure().quantity().dimension()))
                    .map(grows -> {
                        double utilisation = variable.trial(
                                        grows ? value + step : value - step, Set.of(check.part()), loadCase -> true)
                                .utilisation(check.name());
                        double gain = (1 - utilisation / check.utilisation()) * STEP * value / step;
                        return new Candidate(candidate.element(), candidate.input(), candidate.figure(), grows, gain);
                    })
                    .filter(tried -> tried.gain() > 1e-4)
                    .findFirst();
        } finally {
            variable.restore();
        }
    }

    private Optional<Proposal> sized(Candidate candidate, PartCheck check, MachineResult asTyped, UnitSystem units) {
        Variable variable = variable(candidate);
        try {
            Unit unit = variable.typedUnit().orElseGet(() -> variable.unitIn(units));
            SizeSearch search = new SizeSearch(variable);
            return search.firstLimitWithin(
                            LARGEST_FACTOR, TrialResult.of(candidate.figure().value(), asTyped))
                    .filter(limit -> search.at(limit.value()).utilisation(check.name()) <= 1 + 1e-9)
                    .map(limit -> new Proposal(candidate, limit.safeText(variable, search.ignored(), unit, DIGITS)));
        } finally {
            variable.restore();
        }
    }
}
