package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;

/** One value's rule, and the working out of it for a part. */
final class ValueDefinition extends Slot implements ValueRule {
    /** Gives an {@link Outcome}, or null to leave the value to the next case. */
    private interface Case {
        @Nullable
        Object apply(NodeSubject part);
    }

    private static final Figure.Title COUNTER = new Figure.Title("k", "k", "Number in the series", Measure.NUMBER);

    final String label;
    final Measure measure;

    /** False if it is worked out only when something names it. */
    boolean listed = true;

    /** For a series, the name of the figure that counts its members; else empty. */
    String count = "";

    /** Set for a rating: the parts outside its own whose gaps withhold it too. */
    @Nullable
    Function<Subject, List<Subject>> rated;

    boolean isSize;

    final RuleSheet sheet;
    /** The names in its formulas, and those that it looks up in other parts. They are kept to be verified. */
    final List<String> names = new ArrayList<>();

    final List<String> namesInOtherParts = new ArrayList<>(0);
    /** The inputs that it refuses. */
    final List<String> refusedInputs = new ArrayList<>(0);
    /** The kinds of material that it is for, by the input that names the material. */
    final List<Map.Entry<String, List<String>>> materialKinds = new ArrayList<>(0);

    private final String reportedName;
    private final boolean ownsLetter;
    private final List<Case> cases = new ArrayList<>();
    private final Dimension dimension;
    private Figure.Title title;
    private String letter = "";
    private @Nullable Source source;
    private @Nullable AuthorUnits units;

    ValueDefinition(RuleSheet sheet, String reportedName, String label, Measure measure, boolean ownsLetter) {
        super(sheet.book.size++);
        this.sheet = sheet;
        title = new Figure.Title(reportedName, "", label, measure);
        dimension = Dimension.of(measure);
        this.reportedName = reportedName;
        this.label = label;
        this.measure = measure;
        this.ownsLetter = ownsLetter;
        sheet.definitions.add(this);
    }

    @Override
    String name() {
        return reportedName.isEmpty() ? letter : reportedName;
    }

    @Override
    Object compute(Evaluation evaluation, Node node) {
        return compute(new NodeSubject(evaluation, node, sheet, null));
    }

    /** The members of a series. */
    List<Figure> computeAll(Evaluation evaluation, Node node) {
        List<Figure> figures = new ArrayList<>();
        double last = new NodeSubject(evaluation, node, sheet, null).number(count);
        for (int k = 1; k <= last; k++) {
            NodeSubject part = new NodeSubject(evaluation, node, sheet, null);
            String place = Integer.toString(k);
            part.index = new Figure(node.owner, COUNTER, Quantity.of(k), new Origin.Standard());
            Figure member = Outcome.figure(compute(part));
            figures.add(new Figure(
                    node.owner,
                    new Figure.Title(
                            name().replace("#", place),
                            letter.replace("_k", "_" + k),
                            label.replace("#", place),
                            measure),
                    member.quantity(),
                    member.origin()));
        }
        return figures;
    }

    private Object compute(NodeSubject part) {
        try {
            for (int i = 0; i < cases.size(); i++) {
                Object outcome = cases.get(i).apply(part);
                if (outcome != null) {
                    return outcome;
                }
            }
        } catch (AbsentFigure absent) {
            return absent;
        } catch (QuantityException e) {
            throw new InputFault(part.node, "", CheckMessage.FORMULA_FAILED.with(name(), label, e.message()));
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
    public ValueRule rating(Function<Subject, List<Subject>> furtherParts) {
        rated = furtherParts;
        return this;
    }

    @Override
    public ValueRule asSize() {
        isSize = true;
        return this;
    }

    @Override
    public ValueRule sharedAs(String name) {
        sheet.share(name, this);
        return this;
    }

    /** Whether it has been given a formula, or is an input's rule, which may only say that there is none. */
    boolean isFinished() {
        return !letter.isEmpty() || !ownsLetter && count.isEmpty() && !cases.isEmpty();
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
        materialKinds.add(Map.entry(input, given));
        cases.add(part -> {
            String kind = part.evaluation.materials.kind(part.node, input);
            if (!given.contains(kind)) {
                Source known = source;
                String author = known == null ? "the author" : known.basis().name();
                return new AbsentFigure(
                        author + " gives this rule for " + String.join(" and ", given) + ", not for " + kind);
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
        AbsentFigure absent = new AbsentFigure(reason);
        return stopWhen(condition, part -> absent);
    }

    @Override
    public ValueRule unknownWhen(Predicate<Subject> condition, String reason) {
        AbsentFigure unknown = new AbsentFigure(reason, "", true);
        return stopWhen(condition, part -> unknown);
    }

    @Override
    public ValueRule refuseWhen(Predicate<Subject> condition, String input, String cause) {
        refusedInputs.add(input);
        return stopWhen(condition, part -> part.refusal(input, cause));
    }

    private ValueRule stopWhen(Predicate<Subject> condition, Function<NodeSubject, RuntimeException> stop) {
        cases.add(part -> condition.test(part) ? stop.apply(part) : null);
        return this;
    }

    @Override
    public ValueRule when(Predicate<Subject> condition, String formula) {
        String text = rightSide(formula);
        Formula parsed = new Formula(Expression.parse(text), Expression.Name::isPi);
        Collections.addAll(names, parsed.letters);
        cases.add(new FormulaCase(condition, parsed));
        return this;
    }

    private final class FormulaCase implements Case {
        private final Predicate<Subject> condition;
        private final Formula formula;

        /** Looked up on first use, since a later provider may give a name. */
        private volatile NameResolver.Target @Nullable [] targets;

        FormulaCase(Predicate<Subject> condition, Formula formula) {
            this.condition = condition;
            this.formula = formula;
        }

        @Override
        public @Nullable Object apply(NodeSubject part) {
            if (!condition.test(part)) {
                return null;
            }
            NameResolver.Target[] known = targets;
            if (known == null) {
                known = new NameResolver.Target[formula.names.length];
                Arrays.setAll(known, i -> sheet.targets.of(formula.letters[i]));
                targets = known;
            }
            Figure[] figures = new Figure[known.length];
            for (int i = 0; i < figures.length; i++) {
                Object outcome = known[i].from(part);
                if (!(outcome instanceof Figure figure)) {
                    return outcome;
                }
                figures[i] = figure;
            }
            return evaluate(part.node, formula, figures);
        }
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
        String wanted = rightSide(formula);
        namesInOtherParts.add(wanted);
        cases.add(part -> {
            List<Subject> members = parts.apply(part);
            Figure[] figures = new Figure[members.size()];
            List<Expression> terms = new ArrayList<>();
            for (int i = 0; i < figures.length; i++) {
                Object outcome = ((NodeSubject) members.get(i)).outcome(wanted);
                if (!(outcome instanceof Figure figure)) {
                    return outcome;
                }
                figures[i] = figure;
                terms.add(new Expression.Name(
                        List.of(figure.letter() + (figure.letter().contains("_") ? "" : "_") + (i + 1)), i, i));
            }
            if (terms.isEmpty() && function != Builtin.SUM) {
                return AbsentFigure.PLAIN;
            }
            Expression whole = terms.isEmpty()
                    ? new Expression.Literal(new Quantity(0, dimension), "0")
                    : terms.size() == 1 ? terms.get(0) : new Expression.Call(function, terms);
            return evaluate(part.node, Formula.over(whole, terms), figures);
        });
    }

    @Override
    public void solved(String newLetter, String method, ToDoubleFunction<Subject> solver) {
        setLetter(newLetter);
        cases.add(part -> {
            SolverInputs reads = new SolverInputs();
            NodeSubject reader = new NodeSubject(part.evaluation, part.node, sheet, reads);
            reader.index = part.index;
            double value = solver.applyAsDouble(reader);
            return new Figure(
                    part.node.owner, title, new Quantity(value, dimension), new Origin.Solved(method, reads, source));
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
        title = new Figure.Title(name(), letter, label, measure);
    }

    private Figure evaluate(Node node, Formula formula, Figure[] figures) {
        AuthorUnits author = units;
        Quantity result = formula.evaluate(figures, author);
        if (author != null && result.dimension().isNone()) {
            result = new Quantity(result.value() * Origin.Formula.unitSize(author, dimension), dimension);
        }
        if (!result.dimension().equals(dimension)) {
            throw new IllegalStateException(
                    "the formula for " + name() + " gives " + result.dimension().noun() + ", not " + measure.noun());
        }
        Origin origin = formula.expression instanceof Expression.Name && figures.length == 1
                ? new Origin.Taken(figures[0])
                : new Origin.Formula(formula.expression, new Operands(formula.letters, figures), author, source);
        return new Figure(node.owner, title, new Quantity(result.value(), dimension), origin);
    }
}
