package org.staybolt.checks.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.Spelling;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/** Reads inputs: as typed, from the surroundings, or by the type's own rule. One that is missing is never guessed. */
final class Inputs {
    private static final Quantity GRAVITY = new Quantity(Units.GRAVITY, Dimension.of(Measure.ACCELERATION));

    private final Evaluation evaluation;
    private final Map<String, Typed> parsed = new HashMap<>();

    Inputs(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    Figure quantity(Node node, Input input) {
        String text = node.typed(input.name());
        try {
            Figure figure = text == null ? leftOut(node, input) : typed(node, input, text);
            if (!input.range().accepts(figure.value())) {
                String from = figure.origin() instanceof Origin.Taken taken
                        ? " (taken from " + taken.from().path() + ")"
                        : "";
                boolean plain = text != null && figure.origin().operands().isEmpty();
                throw new QuantityException("it must be " + input.range().words()
                        + (plain ? "" : ", but is " + figure.format(UnitSystem.SI) + from));
            }
            return figure;
        } catch (QuantityException e) {
            throw Fault.inInput(node, input.name(), e.getMessage());
        }
    }

    private Figure typed(Node node, Input input, String text) {
        Typed typed = parse(text);
        Expression expression = typed.expression();
        if (typed.isAbsolute() && input.measure() == Measure.STRESS) {
            throw new QuantityException("an absolute pressure is no stress");
        }
        Map<String, Origin.Operand> operands = new LinkedHashMap<>(4);
        for (Expression.Name name : typed.names()) {
            evaluation
                    .references
                    .find(node, input, name)
                    .ifPresent(figure -> operands.put(name.text(), new Origin.Operand(name.text(), figure)));
        }
        Quantity quantity = expression.evaluate(name -> {
            Origin.Operand operand = operands.get(name.text());
            return operand == null ? Quantity.of(Math.PI) : operand.figure().quantity();
        });
        requireUnit(text, quantity, input.measure());
        Quantity fitted = fit(quantity, input.measure());
        String reading = fitted == quantity
                ? typed.reading()
                : typed.reading() + (typed.reading().isEmpty() ? "" : ", ") + "a mass read as its weight";
        return figure(node, input, fitted, new Origin.Typed(text, List.copyOf(operands.values()), reading));
    }

    /** Only a text that needs the machine's unit system depends on it. */
    private Typed parse(String text) {
        try {
            return parsed.computeIfAbsent(text, key -> Typed.parse(key, null));
        } catch (QuantityException e) {
            return Typed.parse(
                    text,
                    UnitSystem.named(Objects.toString(evaluation.root.typed("units"), ""))
                            .orElseThrow(() -> e));
        }
    }

    /** An angle is a plain number, so its dimension does not show that the unit is lacking. */
    private static void requireUnit(String text, Quantity quantity, @Nullable Measure measure) {
        if (measure == Measure.ANGLE
                && quantity.value() != 0
                && quantity.dimension().isNone()
                && text.chars().noneMatch(sign -> Character.isLetter(sign) || sign == '°')) {
            throw new QuantityException("it has no unit; expected an angle, such as " + text.strip() + " deg");
        }
    }

    /** A mass where a force or stress is wanted means its weight. Any other wrong dimension is refused. */
    private static Quantity fit(Quantity quantity, @Nullable Measure measure) {
        if (measure == null || quantity.dimension().equals(Dimension.of(measure))) {
            return quantity;
        }
        Dimension given = quantity.dimension();
        if (given.mass() == Dimension.MASS.mass()
                && given.times(GRAVITY.dimension()).equals(Dimension.of(measure))) {
            return quantity.times(GRAVITY);
        }
        if (given.isNone()) {
            throw new QuantityException(
                    "it has no unit; expected " + measure.noun() + ", such as " + Numbers.round(quantity.value(), 6)
                            + " " + UnitSystem.SI.unit(measure).symbol());
        }
        throw new QuantityException("wrong dimension: expected " + measure.noun() + ", but this is " + given.noun());
    }

    private Figure leftOut(Node node, Input input) {
        node.requireSound();
        Figure inherited = inherited(node, input);
        if (inherited != null) {
            return figure(node, input, fit(inherited.quantity(), input.measure()), new Origin.Taken(inherited));
        }
        String reason = "";
        ValueDefinition fallback = node.rules.fallbacks.get(input.name());
        if (fallback != null) {
            try {
                return fallback.compute(evaluation, node);
            } catch (Absent absent) {
                reason = absent.reason.isEmpty() ? "" : ", and " + absent.reason;
            }
        }
        String otherwise = input.otherwise();
        if (otherwise != null) {
            return figure(node, input, typed(node, input, otherwise).quantity(), new Origin.Standard());
        }
        throw input.optional() ? new Absent("") : missing(node, input, reason);
    }

    private @Nullable Figure inherited(Node node, Input input) {
        String name = input.inherits();
        for (Node around = node.parent; around != null && name != null; around = around.parent) {
            try {
                Figure figure = evaluation.named(around, name);
                if (figure != null) {
                    return figure;
                }
            } catch (Absent absent) {
                // An optional input that is left out there has already looked further out.
                return null;
            }
        }
        return null;
    }

    private static Fault missing(Node node, Input input, String reason) {
        String around = input.inherits() == null ? "" : ", and no enclosing part gives it";
        String choices = input.choices().isEmpty() ? "" : ": write " + String.join(" or ", input.choices());
        return new Fault(node, input.name(), input.name() + " is missing" + around + reason + choices);
    }

    private static Figure figure(Node node, Input input, Quantity quantity, Origin origin) {
        return node.figure(input.name(), input.name(), input.label(), quantity, input.measure(), origin);
    }

    /** The option of a choice, spelt as the type spells it; null if an optional one is left out. */
    static @Nullable String choice(Node node, Input input) {
        String text = node.typed(input.name());
        if (text == null) {
            node.requireSound();
            if (input.otherwise() == null && !input.optional()) {
                throw missing(node, input, "");
            }
            return input.otherwise();
        }
        for (String option : input.choices()) {
            if (option.equalsIgnoreCase(text.strip())) {
                return option;
            }
        }
        String hint = Spelling.hint(text.strip(), input.choices());
        throw Fault.inInput(
                node,
                input.name(),
                hint.isEmpty() ? "it must be one of " + String.join(", ", input.choices()) : "unknown option" + hint);
    }
}
