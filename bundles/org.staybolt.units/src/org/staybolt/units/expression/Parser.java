package org.staybolt.units.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.expression.Expression.Binary;
import org.staybolt.units.expression.Expression.Call;
import org.staybolt.units.expression.Expression.Literal;
import org.staybolt.units.expression.Expression.Name;
import org.staybolt.units.expression.Expression.Negation;
import org.staybolt.units.expression.Expression.Operator;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.QuantityMessage;
import org.staybolt.units.quantity.UnitSystem;

/** Parses an expression by recursive descent. Powers bind tightest and from the right, then signs, then products, then sums. */
final class Parser {
    private static final Pattern QUOTED = Pattern.compile("'((?:[^']++|'')*+)'");
    private static final int DEEPEST = 64;
    private static final int MOST_TERMS = 500;
    private static final int LONGEST = 10_000;

    private final String typed;
    private final Cursor cursor;
    private final @Nullable UnitSystem system;
    private boolean absolute;
    private boolean degrees;
    private int depth;
    private int terms;
    private int calls;

    Parser(String typed, @Nullable UnitSystem system) {
        if (typed.length() > LONGEST) {
            throw new QuantityException(QuantityMessage.EXPRESSION_TOO_LONG.with(LONGEST));
        }
        this.typed = typed;
        this.system = system;
        cursor = new Cursor(typed);
    }

    Expression parse() {
        if (cursor.atEnd()) {
            throw new QuantityException(QuantityMessage.EMPTY_INPUT.with());
        }
        Expression whole = sum();
        if (!cursor.atEnd()) {
            throw cursor.expected("an operator or the end");
        }
        if (absolute && !(whole instanceof Literal)) {
            throw new QuantityException(QuantityMessage.ABSOLUTE_PRESSURE_IN_ARITHMETIC.with());
        }
        if (degrees && !(whole instanceof Literal)) {
            throw new QuantityException(QuantityMessage.TEMPERATURE_IN_ARITHMETIC.with());
        }
        return whole;
    }

    private Expression sum() {
        Expression left = product();
        while (true) {
            if (cursor.take('+')) {
                left = new Binary(Operator.PLUS, left, product());
            } else if (cursor.take('-')) {
                left = new Binary(Operator.MINUS, left, product());
            } else {
                return left;
            }
        }
    }

    private Expression product() {
        Expression left = signed();
        while (true) {
            if (cursor.take('*') || cursor.take('·')) {
                left = new Binary(Operator.TIMES, left, signed());
            } else if (cursor.take('/')) {
                left = new Binary(Operator.OVER, left, signed());
            } else {
                return left;
            }
        }
    }

    private Expression signed() {
        if (++depth > DEEPEST) {
            throw new QuantityException(QuantityMessage.EXPRESSION_TOO_DEEP.with(DEEPEST));
        }
        if (++terms > MOST_TERMS) {
            throw new QuantityException(QuantityMessage.TOO_MANY_TERMS.with(MOST_TERMS));
        }
        Expression result;
        if (cursor.take('-')) {
            result = negated(signed());
        } else {
            result = cursor.take('+') ? signed() : power();
        }
        depth--;
        return result;
    }

    /** −20 °C lies twenty degrees below the zero of its own scale. */
    private static Expression negated(Expression operand) {
        return operand instanceof Literal literal && literal.zero() != 0
                ? new Literal(
                        literal.quantity()
                                .with(2 * literal.zero() - literal.quantity().value()),
                        "-" + literal.text(),
                        "",
                        false,
                        literal.zero())
                : new Negation(operand);
    }

    private Expression power() {
        Expression base = primary();
        int raised = "²³⁴".indexOf(cursor.here());
        if (raised >= 0) {
            cursor.at++;
            return new Binary(Operator.POWER, base, new Literal(Quantity.of(raised + 2), Integer.toString(raised + 2)));
        }
        return cursor.take('^') ? new Binary(Operator.POWER, base, signed()) : base;
    }

    private Expression primary() {
        if (cursor.take('(')) {
            Expression inner = sum();
            close();
            return inner;
        }
        if (Numerals.startsWith(cursor.peek())) {
            Literal literal = new Literals(cursor, calls > 0, system).read();
            absolute |= literal.absolute();
            degrees |= literal.zero() != 0;
            return literal;
        }
        Name name = name();
        return cursor.take('(') ? call(Builtin.named(name.text())) : name;
    }

    private Name name() {
        int start = cursor.at;
        List<String> steps = new ArrayList<>();
        steps.add(step("a number or a name"));
        while (cursor.here() == '.') {
            cursor.at++;
            steps.add(step("a name after the dot"));
        }
        return new Name(List.copyOf(steps), start, cursor.at);
    }

    private String step(String what) {
        String plain = cursor.word();
        if (!plain.isEmpty()) {
            return plain;
        }
        Matcher quoted = cursor.take(QUOTED);
        if (quoted == null) {
            throw cursor.expected(cursor.here() == '\'' ? "a name with its closing quote" : what);
        }
        return typed.substring(quoted.start(1), quoted.end(1)).replace("''", "'");
    }

    private Expression call(Builtin function) {
        calls++;
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (cursor.take(','));
        close();
        calls--;
        if (arguments.size() > 1 && !function.takesMany()) {
            throw new QuantityException(QuantityMessage.TOO_MANY_ARGUMENTS.with(function.id(), arguments.size()));
        }
        return new Call(function, List.copyOf(arguments));
    }

    private void close() {
        if (!cursor.take(')')) {
            throw cursor.expected("')'");
        }
    }
}
