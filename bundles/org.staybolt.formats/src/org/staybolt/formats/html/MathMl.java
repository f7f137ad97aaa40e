package org.staybolt.formats.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.documents.wording.Working;
import org.staybolt.formats.svg.Markup;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;

/** Writes an expression as MathML. */
final class MathMl {
    private static final String OPEN = "<mrow><mo>(</mo>";
    private static final String CLOSE = "<mo>)</mo></mrow>";

    private final @Nullable Function<Expression.Name, String> numbers;

    /** @param numbers what to put in for each name; null to set the letters */
    MathMl(@Nullable Function<Expression.Name, String> numbers) {
        this.numbers = numbers;
    }

    static String math(String content) {
        return "<math displaystyle=\"true\">" + content + "</math>";
    }

    static String text(String text) {
        return "<mtext>" + Markup.escaped(text) + "</mtext>";
    }

    static String letter(String name) {
        int index = name.indexOf('_');
        String base = "<mi>" + Markup.escaped(index < 0 ? name : name.substring(0, index)) + "</mi>";
        return index < 0 ? base : "<msub>" + base + text(name.substring(index + 1)) + "</msub>";
    }

    /** Returns the expression in pieces, between which a line may break. */
    List<String> pieces(Expression expression) {
        List<String> pieces = new ArrayList<>();
        if (expression instanceof Expression.Binary binary
                && (binary.isSum() || binary.operator() == Expression.Operator.TIMES)) {
            pieces.addAll(
                    !binary.isSum() && needsBrackets(binary.left())
                            ? List.of(factor(binary.left()))
                            : pieces(binary.left()));
            pieces.add(sign(binary) + factor(binary.right()));
        } else if (expression instanceof Expression.Call call && call.operands().size() > 1) {
            return list(call);
        } else {
            pieces.add(single(expression));
        }
        return pieces;
    }

    private List<String> list(Expression.Call call) {
        List<String> pieces = new ArrayList<>();
        if (call.function() == Builtin.SUM) {
            call.operands().forEach(term -> pieces.add((pieces.isEmpty() ? "" : infix("+")) + factor(term)));
        } else {
            call.operands()
                    .forEach(term ->
                            pieces.add(text(pieces.isEmpty() ? call.function().id() + "(" : ",\u00a0") + row(term)));
            pieces.add(text(")"));
        }
        return pieces;
    }

    static String infix(String sign) {
        return "<mo form=\"infix\">" + Markup.escaped(sign) + "</mo>";
    }

    private String sign(Expression.Binary binary) {
        if (binary.isSum()) {
            return infix(binary.operator() == Expression.Operator.PLUS ? "+" : "−");
        }
        return numbers == null && !(binary.right() instanceof Expression.Literal)
                ? "<mspace width=\"0.25em\"></mspace>"
                : infix("×");
    }

    private String row(Expression expression) {
        return "<mrow>" + String.join("", pieces(expression)) + "</mrow>";
    }

    private String single(Expression expression) {
        if (expression instanceof Expression.Name name && numbers == null) {
            return letter(name.text());
        }
        if (expression instanceof Expression.Negation negation) {
            return "<mo form=\"prefix\">−</mo>" + factor(negation.operand());
        }
        if (expression instanceof Expression.Binary binary) {
            return binary.operator() == Expression.Operator.OVER
                    ? "<mfrac>" + row(binary.left()) + row(binary.right()) + "</mfrac>"
                    : power(binary);
        }
        return expression instanceof Expression.Call call
                ? call(call)
                : text(Working.amount(expression, numbers).replaceFirst("^-", "−"));
    }

    private boolean needsBrackets(Expression factor) {
        return Working.needsBrackets(factor, numbers);
    }

    private String factor(Expression expression) {
        return needsBrackets(expression) ? OPEN + row(expression) + CLOSE : row(expression);
    }

    private String power(Expression.Binary power) {
        String exponent = power.right() instanceof Expression.Binary part && part.operator() == Expression.Operator.OVER
                ? "<mrow>" + factor(part.left()) + text("/") + factor(part.right()) + "</mrow>"
                : row(power.right());
        return "<msup>"
                + (Working.isBareBase(power.left(), numbers) ? row(power.left()) : OPEN + row(power.left()) + CLOSE)
                + exponent + "</msup>";
    }

    private String call(Expression.Call call) {
        String inner = row(call.operands().get(0));
        return switch (call.function()) {
            case SQRT -> "<msqrt>" + inner + "</msqrt>";
            case CBRT -> "<mroot>" + inner + "<mn>3</mn></mroot>";
            case ABS -> "<mrow><mo>|</mo>" + inner + "<mo>|</mo></mrow>";
            default -> "<mi>" + call.function().id() + "</mi>" + OPEN + inner + CLOSE;
        };
    }
}
