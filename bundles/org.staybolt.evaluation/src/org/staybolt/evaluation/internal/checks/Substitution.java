package org.staybolt.evaluation.internal.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Failure;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.Safety;
import org.staybolt.evaluation.results.Strength;
import org.staybolt.units.quantity.Quantity;

/**
 * Works a limit out again with something else in place of each allowable stress in it. With the strengths put in, a
 * barrel's limit becomes the hoop stress at which its weakest seam tears; no provider has to write that twice.
 */
final class Substitution {
    private final Function<Figure, Optional<Figure>> replacement;
    private final Map<Figure, Figure> done = new IdentityHashMap<>(4);
    private final List<Failure> failures = new ArrayList<>(2);
    private boolean lacking;

    private Substitution(Function<Figure, Optional<Figure>> replacement) {
        this.replacement = replacement;
    }

    private static Strength strengthOf(Figure limit) {
        return Objects.requireNonNull(limit.strength());
    }

    /** Gives the safety, unless the limit does not rest on known strengths or nothing is demanded. */
    static Optional<Safety> safety(Figure demand, Figure limit, @Nullable Figure temperature) {
        Substitution breaking = new Substitution(allowed -> {
            Strength strength = strengthOf(allowed);
            if (Double.isNaN(strength.cold())) {
                return Optional.empty();
            }
            double share = temperature == null ? 1 : strength.keeps().applyAsDouble(temperature.value());
            return Optional.of(
                    allowed.reworked(allowed.quantity().with(strength.cold() * share), new Origin.Standard()));
        });
        return breaking.of(limit).flatMap(failing -> safety(demand, failing, breaking.failures.get(0)));
    }

    static Optional<Safety> safety(Figure demand, Figure failing, Failure failure) {
        double factor = failing.value() / demand.value();
        return factor > 0 && Double.isFinite(factor) ? Optional.of(new Safety(factor, failure)) : Optional.empty();
    }

    /** Gives the limit at which something first yields, or nothing if that is not known. */
    static Optional<Figure> yielding(Figure limit) {
        return new Substitution(allowed -> strengthOf(allowed).yielding()).of(limit);
    }

    private Optional<Figure> of(Figure limit) {
        Figure result = rework(limit);
        return lacking || failures.isEmpty() ? Optional.empty() : Optional.of(result);
    }

    private Figure rework(Figure figure) {
        Figure result = done.get(figure);
        if (result == null) {
            result = reworkAnew(figure);
            done.put(figure, result);
        }
        return result;
    }

    private Figure reworkAnew(Figure figure) {
        if (figure.strength() != null) {
            failures.add(strengthOf(figure).failure());
            Optional<Figure> other = replacement.apply(figure);
            lacking |= other.isEmpty();
            return other.orElse(figure);
        }
        if (figure.origin() instanceof Origin.Taken taken) {
            Figure from = rework(taken.from());
            return from == taken.from() ? figure : figure.reworked(from.quantity(), new Origin.Taken(from));
        }
        return figure.origin() instanceof Origin.Formula formula && formula.units() == null
                ? reevaluated(figure, formula)
                : figure;
    }

    private Figure reevaluated(Figure figure, Origin.Formula formula) {
        Map<String, Quantity> values = new HashMap<>();
        List<Origin.Operand> operands = new ArrayList<>();
        boolean changed = false;
        for (Origin.Operand operand : formula.operands()) {
            Figure other = rework(operand.figure());
            changed |= other != operand.figure();
            values.put(operand.letter(), other.quantity());
            operands.add(new Origin.Operand(operand.letter(), other));
        }
        return changed
                ? figure.reworked(
                        formula.expression().evaluate(name -> values.getOrDefault(name.text(), Quantity.of(Math.PI))),
                        new Origin.Formula(formula.expression(), operands, null, formula.source()))
                : figure;
    }
}
