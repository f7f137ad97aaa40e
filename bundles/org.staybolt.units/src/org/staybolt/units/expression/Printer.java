package org.staybolt.units.expression;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.staybolt.units.expression.Expression.Binary;
import org.staybolt.units.expression.Expression.Call;
import org.staybolt.units.expression.Expression.Literal;
import org.staybolt.units.expression.Expression.Name;
import org.staybolt.units.expression.Expression.Negation;

/** Prints an expression on one line for people, with brackets only where they are needed. */
public final class Printer {
    /** Says how tightly a piece of text holds together, the loosest first. */
    private enum Grip {
        SUM,
        PRODUCT,
        /** The text is a number with its unit. */
        AMOUNT,
        POWER,
        ATOM
    }

    private record Piece(String text, Grip grip) {
        String atLeast(Grip needed) {
            return grip.compareTo(needed) >= 0 ? text : "(" + text + ")";
        }
    }

    private final Function<Name, String> names;

    private Printer(Function<Name, String> names) {
        this.names = names;
    }

    /** @param names what to write for each name: the name itself, or its value with a unit */
    public static String print(Expression expression, Function<Name, String> names) {
        return new Printer(names).piece(expression).text();
    }

    private Piece piece(Expression expression) {
        if (expression instanceof Literal literal) {
            return leaf(literal.text());
        }
        if (expression instanceof Name name) {
            return leaf(names.apply(name));
        }
        if (expression instanceof Negation negation) {
            return new Piece("−" + piece(negation.operand()).atLeast(Grip.PRODUCT), Grip.SUM);
        }
        return expression instanceof Binary binary ? binary(binary) : call((Call) expression);
    }

    private static Piece leaf(String text) {
        if (text.startsWith("-")) {
            return new Piece("−" + text.substring(1), Grip.SUM);
        }
        if (text.contains("/") || text.contains("·")) {
            return new Piece(text, Grip.PRODUCT);
        }
        return new Piece(text, text.contains(" ") || text.matches("[\\d.]+e.*") ? Grip.AMOUNT : Grip.ATOM);
    }

    private Piece binary(Binary binary) {
        Piece left = piece(binary.left());
        Piece right = piece(binary.right());
        return switch (binary.operator()) {
            case PLUS -> new Piece(left.text() + " + " + right.atLeast(Grip.PRODUCT), Grip.SUM);
            case MINUS -> new Piece(left.text() + " − " + right.atLeast(Grip.PRODUCT), Grip.SUM);
            case TIMES -> new Piece(left.atLeast(Grip.PRODUCT) + " × " + right.atLeast(Grip.PRODUCT), Grip.PRODUCT);
            case OVER -> new Piece(left.atLeast(Grip.PRODUCT) + " / " + right.atLeast(Grip.AMOUNT), Grip.PRODUCT);
            case POWER -> new Piece(left.atLeast(Grip.ATOM) + exponent(right), Grip.POWER);
        };
    }

    private static String exponent(Piece power) {
        return switch (power.text()) {
            case "2" -> "²";
            case "3" -> "³";
            case "4" -> "⁴";
            default -> "^" + power.atLeast(Grip.ATOM);
        };
    }

    private Piece call(Call call) {
        List<Piece> arguments = call.operands().stream().map(this::piece).toList();
        Piece first = arguments.get(0);
        if (call.function().takesMany() && arguments.size() == 1) {
            return first;
        }
        return switch (call.function()) {
            case SQRT -> new Piece("√" + first.atLeast(Grip.ATOM), Grip.POWER);
            case CBRT -> new Piece("∛" + first.atLeast(Grip.ATOM), Grip.POWER);
            case ABS -> new Piece("|" + first.text() + "|", Grip.ATOM);
            case SUM ->
                new Piece(
                        arguments.stream()
                                .map(term -> term.atLeast(Grip.PRODUCT))
                                .collect(Collectors.joining(" + ")),
                        Grip.SUM);
            default ->
                new Piece(
                        arguments.stream()
                                .map(Piece::text)
                                .collect(
                                        Collectors.joining(", ", call.function().id() + "(", ")")),
                        Grip.ATOM);
        };
    }
}
