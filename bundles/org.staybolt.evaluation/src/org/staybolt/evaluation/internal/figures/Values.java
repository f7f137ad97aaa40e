package org.staybolt.evaluation.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.checks.Distribution;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.Formula;
import org.staybolt.evaluation.internal.sheets.Target;
import org.staybolt.evaluation.internal.sheets.ValueCase;
import org.staybolt.evaluation.internal.sheets.ValueDefinition;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;

/** Works a value out for a part, by the rule that its provider has written. */
public final class Values {
    private static final Figure.Title COUNTER = new Figure.Title("k", "k", "Number in the series", Measure.NUMBER);

    private Values() {}

    static Outcome<Figure> of(Evaluation evaluation, Node node, ValueDefinition value) {
        return of(new NodeSubject(evaluation, node, value.sheet, null), value);
    }

    /** Works out each member of a series. */
    public static List<Figure> series(Evaluation evaluation, Node node, ValueDefinition value) {
        List<Figure> figures = new ArrayList<>();
        double last = new NodeSubject(evaluation, node, value.sheet, null).number(value.count);
        for (int k = 1; k <= last; k++) {
            NodeSubject part = new NodeSubject(evaluation, node, value.sheet, null);
            String place = Integer.toString(k);
            part.index = new Figure(node.owner, COUNTER, Quantity.of(k), new Origin.Standard());
            Figure member = of(part, value).require();
            Figure.Title title = new Figure.Title(
                    value.name().replace("#", place),
                    value.title.letter().replace("_k", "_" + k),
                    value.label.replace("#", place),
                    value.measure);
            figures.add(new Figure(node.owner, title, member.quantity(), member.origin()));
        }
        return figures;
    }

    private static Outcome<Figure> of(NodeSubject part, ValueDefinition value) {
        try {
            for (int i = 0; i < value.cases.size(); i++) {
                Outcome<Figure> outcome = apply(part, value, value.cases.get(i));
                if (outcome != null) {
                    return outcome;
                }
            }
        } catch (AbsentFigure absent) {
            return Outcome.absent(absent);
        } catch (QuantityException e) {
            throw new InputFault(
                    part.node, "", CheckMessage.FORMULA_FAILED.with(value.name(), value.label, e.message()));
        }
        throw new IllegalStateException("no formula for " + value.name() + " applies");
    }

    /** Gives null to leave the value to the next case. */
    private static @Nullable Outcome<Figure> apply(NodeSubject part, ValueDefinition value, ValueCase rule) {
        if (rule instanceof ValueCase.ByFormula formula) {
            return formula.condition.test(part) ? byFormula(part, value, formula) : null;
        }
        if (rule instanceof ValueCase.Absent absent) {
            return absent.condition().test(part) ? Outcome.absent(absent.absence()) : null;
        }
        if (rule instanceof ValueCase.Refused refused) {
            return refused.condition().test(part)
                    ? Outcome.faulty(part.refusal(refused.input(), refused.cause()))
                    : null;
        }
        if (rule instanceof ValueCase.ForMaterials materials) {
            return unlessOfKind(part, value, materials);
        }
        return rule instanceof ValueCase.OverParts over
                ? overParts(part, value, over)
                : Outcome.of(bySolver(part, value, rule));
    }

    private static @Nullable Outcome<Figure> unlessOfKind(
            NodeSubject part, ValueDefinition value, ValueCase.ForMaterials rule) {
        String kind = part.evaluation.materials.kind(part.node, rule.input());
        if (rule.kinds().contains(kind)) {
            return null;
        }
        Source source = value.source;
        String author = source == null ? "the author" : source.basis().name();
        return Outcome.absent(new AbsentFigure(
                author + " gives this rule for " + String.join(" and ", rule.kinds()) + ", not for " + kind));
    }

    private static Outcome<Figure> byFormula(NodeSubject part, ValueDefinition value, ValueCase.ByFormula rule) {
        Target[] targets = rule.targets();
        Figure[] figures = new Figure[targets.length];
        for (int i = 0; i < figures.length; i++) {
            Outcome<Figure> outcome = Targets.follow(part, targets[i]);
            if (!(outcome instanceof Outcome.Known<Figure> known)) {
                return outcome;
            }
            figures[i] = known.value();
        }
        return Outcome.of(evaluate(part.node, value, rule.formula, figures));
    }

    private static Outcome<Figure> overParts(NodeSubject part, ValueDefinition value, ValueCase.OverParts rule) {
        List<Subject> members = rule.parts().apply(part);
        Figure[] figures = new Figure[members.size()];
        List<Expression> terms = new ArrayList<>();
        for (int i = 0; i < figures.length; i++) {
            Outcome<Figure> outcome = ((NodeSubject) members.get(i)).outcome(rule.name());
            if (!(outcome instanceof Outcome.Known<Figure> known)) {
                return outcome;
            }
            figures[i] = known.value();
            String letter = figures[i].letter();
            terms.add(new Expression.Name(List.of(letter + (letter.contains("_") ? "" : "_") + (i + 1)), i, i));
        }
        if (terms.isEmpty() && rule.function() != Builtin.SUM) {
            return Outcome.absent(AbsentFigure.PLAIN);
        }
        Expression whole = terms.isEmpty()
                ? new Expression.Literal(new Quantity(0, value.dimension), "0")
                : terms.size() == 1 ? terms.get(0) : new Expression.Call(rule.function(), terms);
        return Outcome.of(evaluate(part.node, value, Formula.over(whole, terms), figures));
    }

    private static Figure bySolver(NodeSubject part, ValueDefinition value, ValueCase rule) {
        SolverInputs reads = new SolverInputs();
        NodeSubject reader = new NodeSubject(part.evaluation, part.node, value.sheet, reads);
        reader.index = part.index;
        if (rule instanceof ValueCase.Peak peak) {
            Distribution whole = peak.solver().apply(reader);
            return figure(
                    part.node,
                    value,
                    whole.peak(),
                    new Origin.Solved(peak.method(), reads, value.source, Optional.of(whole)));
        }
        ValueCase.Solved solved = (ValueCase.Solved) rule;
        return figure(
                part.node,
                value,
                solved.solver().applyAsDouble(reader),
                new Origin.Solved(solved.method(), reads, value.source));
    }

    private static Figure figure(Node node, ValueDefinition value, double amount, Origin origin) {
        return new Figure(node.owner, value.title, new Quantity(amount, value.dimension), origin);
    }

    private static Figure evaluate(Node node, ValueDefinition value, Formula formula, Figure[] figures) {
        AuthorUnits author = value.units;
        Quantity result = formula.evaluate(figures, author);
        if (author != null && result.dimension().isNone()) {
            result = new Quantity(result.value() * Origin.Formula.unitSize(author, value.dimension), value.dimension);
        }
        if (!result.dimension().equals(value.dimension)) {
            throw new IllegalStateException("the formula for " + value.name() + " gives "
                    + result.dimension().noun() + ", not " + value.measure.noun());
        }
        Origin origin = formula.expression instanceof Expression.Name && figures.length == 1
                ? new Origin.Taken(figures[0])
                : new Origin.Formula(formula.expression, new Operands(formula.letters, figures), author, value.source);
        return figure(node, value, result.value(), origin);
    }
}
