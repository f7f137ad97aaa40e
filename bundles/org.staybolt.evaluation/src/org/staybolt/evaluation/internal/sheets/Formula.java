package org.staybolt.evaluation.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.Units;

/** An expression with its different names numbered, so that figures can be put in by their places. */
public final class Formula {
    public static final Quantity GRAVITY = new Quantity(Units.GRAVITY, Dimension.of(Measure.ACCELERATION));

    private static final Quantity PI = Quantity.of(Math.PI);

    public final Expression expression;
    public final Expression.Name[] names;
    public final String[] letters;

    /** This holds the number of the name that starts at each place in the text, with -1 for π. */
    private final int[] numbers;

    /** @param isPi which names stand for π whatever else may have that name */
    public Formula(Expression expression, Predicate<Expression.Name> isPi) {
        this.expression = expression;
        List<Expression.Name> uses = expression.names();
        List<Expression.Name> distinct = new ArrayList<>(uses.size());
        Map<String, Integer> known = new HashMap<>();
        numbers = new int[uses.isEmpty() ? 0 : uses.get(uses.size() - 1).start() + 1];
        for (Expression.Name use : uses) {
            if (!isPi.test(use) && known.putIfAbsent(use.text(), distinct.size()) == null) {
                distinct.add(use);
            }
            numbers[use.start()] = known.getOrDefault(use.text(), -1);
        }
        names = distinct.toArray(new Expression.Name[0]);
        letters = new String[names.length];
        known.forEach((letter, number) -> letters[number] = letter);
    }

    private Formula(Expression expression, Expression.Name[] terms) {
        this.expression = expression;
        names = terms;
        letters = new String[terms.length];
        numbers = new int[terms.length];
        Arrays.setAll(letters, i -> terms[i].text());
        Arrays.setAll(numbers, i -> i);
    }

    /** @param terms its names, whose places in the text are their numbers */
    public static Formula over(Expression expression, List<Expression> terms) {
        return new Formula(expression, terms.toArray(new Expression.Name[0]));
    }

    /** @param author if given, the formula works on the bare numbers that the figures are in his units */
    public Quantity evaluate(Figure[] figures, @Nullable AuthorUnits author) {
        return expression.evaluate(values(figures, author));
    }

    /** Evaluates the formula, but counts a mass that is added to a force or taken from one as its weight. */
    public Quantity evaluateWithWeights(Figure[] figures) {
        return weighed(expression, values(figures, null));
    }

    private static Quantity weighed(Expression term, Function<Expression.Name, Quantity> values) {
        if (!(term instanceof Expression.Binary binary)) {
            return term.evaluate(values);
        }
        Quantity left = weighed(binary.left(), values);
        Quantity right = weighed(binary.right(), values);
        return new Expression.Binary(
                        binary.operator(),
                        new Expression.Literal(binary.isSum() ? beside(left, right) : left, ""),
                        new Expression.Literal(binary.isSum() ? beside(right, left) : right, ""))
                .evaluate(values);
    }

    private static Quantity beside(Quantity term, Quantity other) {
        return term.dimension().equals(Dimension.MASS) && other.dimension().equals(Dimension.of(Measure.FORCE))
                ? term.times(GRAVITY)
                : term;
    }

    private Function<Expression.Name, Quantity> values(Figure[] figures, @Nullable AuthorUnits author) {
        return name -> {
            int number = numbers[name.start()];
            if (number < 0) {
                return PI;
            }
            Quantity quantity = figures[number].quantity();
            return author == null
                    ? quantity
                    : Quantity.of(quantity.value() / Origin.Formula.unitSize(author, quantity.dimension()));
        };
    }
}
