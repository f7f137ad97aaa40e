package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.checks.results.Origin.Operand;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;

/** One value's rule, and the working out of it for a part. */
final class ValueDefinition implements ValueRule {
    /** Throws if the value is absent or refused; gives null to leave the value to the next case. */
    private interface Case {
        @Nullable
        Figure apply(View part);
    }

    final String label;
    final Measure measure;

    /** False if it is worked out only when something names it. */
    boolean listed = true;

    /** For a series, the name of the figure that counts its members; else empty. */
    String count = "";

    private final RuleSheet sheet;
    private final String reportedName;
    private final boolean ownsLetter;
    private final List<Case> cases = new ArrayList<>();
    private String letter = "";
    private @Nullable Source source;
    private @Nullable AuthorUnits units;

    ValueDefinition(RuleSheet sheet, String reportedName, String label, Measure measure, boolean ownsLetter) {
        this.sheet = sheet;
        this.reportedName = reportedName;
        this.label = label;
        this.measure = measure;
        this.ownsLetter = ownsLetter;
    }

    String name() {
        return reportedName.isEmpty() ? letter : reportedName;
    }

    Figure compute(Evaluation evaluation, Node node) {
        return compute(new View(evaluation, node, sheet, null));
    }

    /** The members of a series. */
    List<Figure> computeAll(Evaluation evaluation, Node node) {
        List<Figure> figures = new ArrayList<>();
        double last = new View(evaluation, node, sheet, null).number(count);
        for (int k = 1; k <= last; k++) {
            View part = new View(evaluation, node, sheet, null);
            String number = Integer.toString(k);
            part.index = node.figure(
                    "k", "k", "Number in the series", Quantity.of(k), Measure.NUMBER, new Origin.Standard());
            Figure member = compute(part);
            figures.add(node.figure(
                    name().replace("#", number),
                    letter.replace("_k", "_" + k),
                    label.replace("#", number),
                    member.quantity(),
                    measure,
                    member.origin()));
        }
        return figures;
    }

    private Figure compute(View part) {
        try {
            for (Case next : cases) {
                Figure figure = next.apply(part);
                if (figure != null) {
                    return figure;
                }
            }
        } catch (QuantityException e) {
            throw new Fault(
                    part.node,
                    "",
                    "cannot work out " + name() + " (" + label + ") from these inputs: " + e.getMessage());
        }
        throw new IllegalStateException("no formula for " + name() + " applies");
    }

    @Override
    public ValueRule from(Source newSource) {
        source = newSource;
        return this;
    }

    @Override
    public ValueRule onDemand() {
        listed = false;
        return this;
    }

    @Override
    public ValueRule in(AuthorUnits newUnits) {
        units = newUnits;
        return this;
    }

    @Override
    public ValueRule forMaterials(String... kinds) {
        return forMaterialsOf("material", kinds);
    }

    @Override
    public ValueRule forMaterialsOf(String input, String... kinds) {
        List<String> given = List.of(kinds);
        cases.add(part -> {
            String kind = part.evaluation.materials.kind(part.node, input);
            if (!given.contains(kind)) {
                Source known = source;
                String author = known == null ? "the author" : known.basis().name();
                throw new Absent(author + " gives this rule for " + String.join(" and ", given) + ", not for " + kind);
            }
            return null;
        });
        return this;
    }

    @Override
    public ValueRule onlyWhen(Predicate<Subject> condition) {
        return absentWhen(condition.negate(), "");
    }

    @Override
    public ValueRule absentWhen(Predicate<Subject> condition, String reason) {
        return stopWhen(condition, part -> new Absent(reason));
    }

    @Override
    public ValueRule refuseWhen(Predicate<Subject> condition, String input, String cause) {
        return stopWhen(condition, part -> part.refusal(input, cause));
    }

    private ValueRule stopWhen(Predicate<Subject> condition, Function<View, RuntimeException> stop) {
        cases.add(part -> {
            if (condition.test(part)) {
                throw stop.apply(part);
            }
            return null;
        });
        return this;
    }

    @Override
    public ValueRule when(Predicate<Subject> condition, String formula) {
        Expression expression = Expression.parse(rightSide(formula));
        List<Expression.Name> names =
                expression.names().stream().filter(name -> !name.isPi()).toList();
        cases.add(part -> {
            if (!condition.test(part)) {
                return null;
            }
            Map<String, Operand> operands = new LinkedHashMap<>();
            for (Expression.Name name : names) {
                operands.putIfAbsent(name.text(), new Operand(name.text(), part.figure(name.steps())));
            }
            return evaluate(part.node, expression, operands);
        });
        return this;
    }

    @Override
    public void is(String formula) {
        when(part -> true, formula);
    }

    @Override
    public void sum(String formula, Function<Subject, List<Subject>> parts) {
        over(Builtin.SUM, formula, parts);
    }

    @Override
    public void largest(String formula, Function<Subject, List<Subject>> parts) {
        over(Builtin.MAX, formula, parts);
    }

    @Override
    public void smallest(String formula, Function<Subject, List<Subject>> parts) {
        over(Builtin.MIN, formula, parts);
    }

    private void over(Builtin function, String formula, Function<Subject, List<Subject>> parts) {
        List<String> wanted = RuleSheet.steps(rightSide(formula));
        cases.add(part -> {
            Map<String, Operand> operands = new LinkedHashMap<>();
            List<Expression> terms = new ArrayList<>();
            for (Subject member : parts.apply(part)) {
                Figure figure = ((View) member).figure(wanted);
                Expression.Name term = Expression.Name.of(
                        figure.letter() + (figure.letter().contains("_") ? "" : "_") + (terms.size() + 1));
                terms.add(term);
                operands.put(term.text(), new Operand(term.text(), figure));
            }
            if (terms.isEmpty() && function != Builtin.SUM) {
                throw new Absent("");
            }
            Expression nothing = new Expression.Literal(new Quantity(0, Dimension.of(measure)), "0");
            return evaluate(
                    part.node,
                    terms.isEmpty() ? nothing : terms.size() == 1 ? terms.get(0) : new Expression.Call(function, terms),
                    operands);
        });
    }

    @Override
    public void solved(String newLetter, String method, ToDoubleFunction<Subject> solver) {
        setLetter(newLetter);
        cases.add(part -> {
            Map<String, Operand> read = new LinkedHashMap<>();
            double value = solver.applyAsDouble(new View(part.evaluation, part.node, sheet, read));
            Origin origin = new Origin.Solved(method, List.copyOf(read.values()), source);
            return part.node.figure(name(), letter, label, new Quantity(value, Dimension.of(measure)), measure, origin);
        });
    }

    private String rightSide(String formula) {
        List<String> sides = RuleSheet.sides(formula);
        setLetter(sides.get(0));
        return sides.get(1);
    }

    private void setLetter(String newLetter) {
        if (letter.isEmpty() && ownsLetter) {
            sheet.letter(newLetter, this);
        } else if (!letter.isEmpty() && !letter.equals(newLetter)) {
            throw new IllegalArgumentException(name() + " has two letters: " + letter + " and " + newLetter);
        }
        letter = newLetter;
    }

    private Figure evaluate(Node node, Expression expression, Map<String, Operand> operands) {
        AuthorUnits author = units;
        Quantity result = expression.evaluate(name -> {
            Quantity quantity = name.isPi()
                    ? Quantity.of(Math.PI)
                    : Objects.requireNonNull(operands.get(name.text())).figure().quantity();
            return author == null
                    ? quantity
                    : Quantity.of(quantity.value() / Origin.Formula.unitSize(author, quantity.dimension()));
        });
        Dimension dimension = Dimension.of(measure);
        if (author != null && result.dimension().isNone()) {
            result = new Quantity(result.value() * Origin.Formula.unitSize(author, dimension), dimension);
        }
        if (!result.dimension().equals(dimension)) {
            throw new IllegalStateException(
                    "the formula for " + name() + " gives " + result.dimension().noun() + ", not " + measure.noun());
        }
        List<Operand> used = List.copyOf(operands.values());
        Origin origin = expression instanceof Expression.Name && used.size() == 1
                ? new Origin.Taken(used.get(0).figure())
                : new Origin.Formula(expression, used, author, source);
        return node.figure(name(), letter, label, result, measure, origin);
    }
}
