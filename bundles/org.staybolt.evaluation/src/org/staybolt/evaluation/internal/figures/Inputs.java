package org.staybolt.evaluation.internal.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.FigureSlot;
import org.staybolt.evaluation.internal.sheets.Formula;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.sheets.ValueDefinition;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Spelling;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Gauges;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.UnitSystem;

/** Reads inputs: as typed, from the surroundings, or by the type's own rule. One that is missing is never guessed. */
public final class Inputs {
    private static final Outcome<Figure> NOT_GIVEN = Outcome.absent(AbsentFigure.PLAIN);

    private final Evaluation evaluation;
    private final Map<String, ParsedInput> parsed = new HashMap<>();

    Inputs(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    Outcome<Figure> quantity(Node node, InputSlot slot) {
        String text = node.typed(slot);
        try {
            Outcome<Figure> outcome = text == null
                    ? leftOut(node, slot)
                    : Outcome.of(TypedDoubts.cast(evaluation, node, slot, text, typed(node, slot, text)));
            if (outcome instanceof Outcome.Known<Figure> known
                    && !slot.input.range().accepts(known.value().value())) {
                Figure figure = known.value();
                String from = figure.origin() instanceof Origin.Taken taken
                        ? " (taken from " + taken.from().path() + ")"
                        : "";
                boolean plain = text != null && figure.origin().operands().isEmpty();
                throw new QuantityException(
                        plain
                                ? CheckMessage.OUT_OF_RANGE.with(
                                        slot.input.range().words())
                                : CheckMessage.RESULT_OUT_OF_RANGE.with(
                                        slot.input.range().words(), figure.amount(), from));
            }
            return outcome;
        } catch (QuantityException e) {
            return Outcome.faulty(InputFault.inInput(node, slot.name(), e.message()));
        }
    }

    private Figure typed(Node node, InputSlot slot, String text) {
        return read(node, slot, text, UnaryOperator.identity());
    }

    /**
     * Works out what a text would mean in an input.
     *
     * @param named gives the figure to use for each that the text names
     */
    public Figure read(Node node, InputSlot slot, String text, UnaryOperator<Figure> named) {
        Input input = slot.input;
        // On a boiler 150# is pounds on the square inch.
        ParsedInput typed = parse(isInPounds(text, input.measure()) ? text.replace("#", " psi") : text);
        if (typed.isAbsolute() && input.measure() == Measure.STRESS) {
            throw new QuantityException(CheckMessage.ABSOLUTE_STRESS.with());
        }
        Formula formula = typed.formula(node);
        Figure[] figures = new Figure[formula.names.length];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = named.apply(evaluation.references.find(node, input, formula.names[i]));
        }
        Quantity quantity;
        boolean weighed = false;
        try {
            quantity = formula.evaluate(figures, null);
        } catch (QuantityException unlike) {
            quantity = formula.evaluateWithWeights(figures);
            weighed = true;
        }
        requireUnit(text, quantity, input.measure());
        Quantity fitted = fit(quantity, input.measure());
        String reading = typed.reading(weighed || fitted != quantity);
        return new Figure(
                node.owner,
                slot.title,
                fitted,
                new Origin.Typed(
                        text, figures.length == 0 ? List.of() : new Operands(formula.letters, figures), reading));
    }

    private static boolean isInPounds(String text, @Nullable Measure measure) {
        return (measure == Measure.PRESSURE || measure == Measure.STRESS)
                && text.indexOf('#') > 0
                && text.matches("\\h*+[\\d.,]++\\h*+#\\h*+");
    }

    /** Only a text that needs the machine's unit system depends on it. */
    private ParsedInput parse(String text) {
        try {
            return parsed.computeIfAbsent(text, key -> new ParsedInput(key, null));
        } catch (QuantityException e) {
            return new ParsedInput(
                    text, UnitSystem.named(evaluation.root.typed("units")).orElseThrow(() -> e));
        }
    }

    /** An angle is a plain number, so its dimension does not show that the unit is lacking. A plate of 16g is no mass. */
    private static void requireUnit(String text, Quantity quantity, @Nullable Measure measure) {
        if (measure == Measure.LENGTH
                && quantity.dimension().equals(Dimension.MASS)
                && text.strip().matches("\\d\\d?\\h?[gG]")) {
            throw Gauges.unnamed(Double.parseDouble(text.replaceAll("\\D", "")));
        }
        if (measure == Measure.ANGLE
                && quantity.value() != 0
                && quantity.dimension().isNone()
                && text.chars().noneMatch(sign -> Character.isLetter(sign) || sign == '°')) {
            throw new QuantityException(CheckMessage.MISSING_UNIT.with("an angle", text.strip(), "deg"));
        }
    }

    /** A mass where a force or stress is wanted means its weight. Any other wrong dimension is refused. */
    private Quantity fit(Quantity quantity, @Nullable Measure measure) {
        if (measure == null || quantity.dimension().equals(Dimension.of(measure))) {
            return quantity;
        }
        Dimension given = quantity.dimension();
        if (given.mass() == Dimension.MASS.mass()
                && given.times(Formula.GRAVITY.dimension()).equals(Dimension.of(measure))) {
            return quantity.times(Formula.GRAVITY);
        }
        if (given.isNone()) {
            throw new QuantityException(CheckMessage.MISSING_UNIT.with(
                    measure.noun(),
                    Numbers.round(quantity.value(), 6),
                    evaluation.units().unit(measure).symbol()));
        }
        throw new QuantityException(CheckMessage.WRONG_DIMENSION.with(measure.noun(), given.noun()));
    }

    /** Gives an input by its type's rules or from its surroundings, whatever is typed for it. */
    Outcome<Figure> fromMachine(Node node, InputSlot slot) {
        Outcome<Figure> outcome = byRule(node, node.rules.presets.get(slot.name()));
        if (outcome.isLacking()) {
            outcome = inherited(node, slot);
        }
        return outcome.isLacking() ? byRule(node, node.rules.fallbacks.get(slot.name())) : outcome;
    }

    private Outcome<Figure> leftOut(Node node, InputSlot slot) {
        node.requireSound();
        Input input = slot.input;
        Outcome<Figure> outcome = fromMachine(node, slot);
        if (!(outcome instanceof Outcome.Absent<Figure> absent) || absent.cause().unknown) {
            return outcome;
        }
        String otherwise = input.otherwise();
        if (otherwise != null) {
            return Outcome.of(new Figure(
                    node.owner, slot.title, typed(node, slot, otherwise).quantity(), new Origin.Standard()));
        }
        String reason = absent.cause().reason;
        return input.optional()
                ? outcome
                : Outcome.faulty(missing(node, input, reason.isEmpty() ? "" : ", and " + reason));
    }

    private Outcome<Figure> byRule(Node node, @Nullable ValueDefinition rule) {
        return rule == null ? NOT_GIVEN : Values.of(evaluation, node, rule);
    }

    private Outcome<Figure> inherited(Node node, InputSlot input) {
        String name = input.input.inherits();
        for (Node around = node.parent; around != null && name != null; around = around.parent) {
            FigureSlot slot = input.input.attribute() == ModelPackage.Literals.PART__TEMPERATURE
                    ? around.rules.temperature
                    : around.rules.names.forUsers(name);
            if (slot != null && !around.yields(name)) {
                Outcome<Figure> outcome = evaluation.outcome(around, slot);
                // An optional input that is left out there has already looked further out.
                return outcome instanceof Outcome.Known<Figure> from
                        ? Outcome.of(new Figure(
                                node.owner,
                                input.title,
                                fit(from.value().quantity(), input.input.measure()),
                                new Origin.Taken(from.value())))
                        : outcome;
            }
        }
        return NOT_GIVEN;
    }

    private static InputFault missing(Node node, Input input, String reason) {
        String around = input.inherits() == null ? "" : ", and no enclosing part gives it";
        String choices = input.choices().isEmpty() ? "" : ": write " + String.join(" or ", input.choices());
        return new InputFault(
                node, input.name(), CheckMessage.MISSING_INPUT.with(input.name(), around + reason + choices));
    }

    /** Gives the option of a choice, spelt as the type spells it, or null if an optional one is left out. */
    public static @Nullable String choice(Node node, Input input) {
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
        throw InputFault.inInput(
                node,
                input.name(),
                hint.isEmpty()
                        ? CheckMessage.INVALID_CHOICE.with(String.join(", ", input.choices()))
                        : CheckMessage.MISSPELT_CHOICE.with(hint));
    }
}
