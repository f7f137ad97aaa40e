package org.staybolt.units.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.UnitSystem;

/** A parsed expression. The one tree is evaluated, checked for dimensions and printed. */
public sealed interface Expression {
    /** @throws QuantityException if the text is no expression */
    static Expression parse(String text) {
        return parse(text, null);
    }

    /** @param system settles a word such as Zoll; null if none does */
    static Expression parse(String text, @Nullable UnitSystem system) {
        return new Parser(text, system).parse();
    }

    /** @throws QuantityException if dimensions do not agree or the result is no finite number */
    Quantity evaluate(Function<Name, Quantity> values);

    default List<Expression> operands() {
        return List.of();
    }

    /** Lists every use of a name, from left to right. */
    default List<Name> names() {
        List<Name> names = new ArrayList<>();
        Deque<Expression> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Expression next = open.pop();
            if (next instanceof Name name) {
                names.add(name);
            }
            List<Expression> operands = next.operands();
            for (int i = operands.size() - 1; i >= 0; i--) {
                open.push(operands.get(i));
            }
        }
        return names;
    }

    /** Says how its units were understood, where they are not spelt as their symbols. */
    default Stream<String> readings() {
        return operands().stream().flatMap(Expression::readings);
    }

    /**
     * A number with its unit, if it has one, and the text that it was read from.
     *
     * @param absolute whether it was typed as an absolute pressure; the quantity is gauge all the same
     * @param zero where the scale of its unit begins, in SI
     */
    record Literal(Quantity quantity, String text, String reading, boolean absolute, double zero)
            implements Expression {
        public Literal(Quantity quantity, String text) {
            this(quantity, text, "", false, 0);
        }

        @Override
        public Stream<String> readings() {
            return reading.isEmpty() ? Stream.empty() : Stream.of(reading);
        }

        @Override
        public Quantity evaluate(Function<Name, Quantity> values) {
            return quantity;
        }
    }

    /** A dotted name, and the range of the text that it stands in. */
    record Name(List<String> steps, int start, int end) implements Expression {

        /** Spells one step as an expression must: in quotes unless it is a plain word. */
        public static String quote(String step) {
            return !step.isEmpty() && Cursor.endOfWord(step, 0) == step.length()
                    ? step
                    : "'" + step.replace("'", "''") + "'";
        }

        public String text() {
            return steps.size() == 1
                    ? quote(steps.get(0))
                    : steps.stream().map(Name::quote).collect(Collectors.joining("."));
        }

        public boolean isPi() {
            return steps.size() == 1
                    && (steps.get(0).equals("pi") || steps.get(0).equals("π"));
        }

        @Override
        public Quantity evaluate(Function<Name, Quantity> values) {
            return values.apply(this);
        }
    }

    record Negation(Expression operand) implements Expression {
        @Override
        public Quantity evaluate(Function<Name, Quantity> values) {
            Quantity quantity = operand.evaluate(values);
            return quantity.with(-quantity.value());
        }

        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }
    }

    record Binary(Operator operator, Expression left, Expression right) implements Expression {
        public boolean isSum() {
            return operator == Operator.PLUS || operator == Operator.MINUS;
        }

        @Override
        public Quantity evaluate(Function<Name, Quantity> values) {
            Quantity first = left.evaluate(values);
            Quantity second = right.evaluate(values);
            return switch (operator) {
                case PLUS -> first.plus(second);
                case MINUS -> first.minus(second);
                case TIMES -> first.times(second);
                case OVER -> first.over(second);
                case POWER -> first.power(second);
            };
        }

        @Override
        public List<Expression> operands() {
            return List.of(left, right);
        }
    }

    record Call(Builtin function, List<Expression> operands) implements Expression {
        @Override
        public Quantity evaluate(Function<Name, Quantity> values) {
            List<Quantity> arguments = new ArrayList<>(operands.size());
            for (Expression operand : operands) {
                arguments.add(operand.evaluate(values));
            }
            return function.apply(arguments);
        }
    }

    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER
    }
}
