package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Pen;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.documents.wording.Working;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.expression.Expression.Binary;
import org.staybolt.units.expression.Expression.Call;
import org.staybolt.units.expression.Expression.Operator;

/** Sets an expression as mathematics: stacked fractions, roots, raised powers and lowered indices. */
final class Typesetter {
    /** Paints at the left end of a baseline. */
    interface Painter {
        void paint(Surface surface, double x, double baseline);
    }

    /** A piece of a formula that has been set, with its reach above and below the baseline. */
    record Box(double width, double above, double below, Painter painter) {}

    private final Surface fonts;
    private final int colour;
    private final @Nullable Function<Expression.Name, String> numbers;

    /** @param numbers what to put in for each name; null to set the letters */
    Typesetter(Surface fonts, int colour, @Nullable Function<Expression.Name, String> numbers) {
        this.fonts = fonts;
        this.colour = colour;
        this.numbers = numbers;
    }

    Box text(String text, Face face) {
        return new Box(
                fonts.width(text, face),
                0.85 * face.size(),
                0.25 * face.size(),
                (surface, x, y) -> surface.text(text, x, y, face, colour));
    }

    Box letter(String name, Face face) {
        int index = name.indexOf('_');
        String base = index < 0 ? name : name.substring(0, index);
        Box letter = text(base, base.length() > 3 ? face : face.inItalic());
        return index < 0
                ? letter
                : row(letter, raised(text(name.substring(index + 1), face.scaled(0.74)), -0.22 * face.size()));
    }

    /** Returns the expression in pieces, between which a line may break. */
    List<Box> pieces(Expression expression, Face face) {
        if (expression instanceof Binary binary && (binary.isSum() || binary.operator() == Operator.TIMES)) {
            boolean closed = !binary.isSum() && needsBrackets(binary.left());
            List<Box> pieces =
                    new ArrayList<>(closed ? List.of(factor(binary.left(), face)) : pieces(binary.left(), face));
            pieces.add(row(text(sign(binary), face), factor(binary.right(), face)));
            return pieces;
        }
        return expression instanceof Call call && isList(call) ? list(call, face) : List.of(single(expression, face));
    }

    private List<Box> list(Call call, Face face) {
        List<Box> pieces = new ArrayList<>();
        boolean sum = call.function() == Builtin.SUM;
        for (Expression operand : call.operands()) {
            String before = pieces.isEmpty() ? (sum ? "" : call.function().id() + "(") : (sum ? " + " : ", ");
            pieces.add(row(text(before, face), sum ? factor(operand, face) : set(operand, face)));
        }
        pieces.add(text(sum ? "" : ")", face));
        return pieces;
    }

    private static boolean isList(Call call) {
        return call.function() == Builtin.SUM || call.function() == Builtin.MIN || call.function() == Builtin.MAX;
    }

    private String sign(Binary binary) {
        if (binary.operator() == Operator.TIMES) {
            return numbers == null && !(binary.right() instanceof Expression.Literal) ? " " : " × ";
        }
        return binary.operator() == Operator.PLUS ? " + " : " − ";
    }

    private Box set(Expression expression, Face face) {
        return row(pieces(expression, face).toArray(Box[]::new));
    }

    private Box single(Expression expression, Face face) {
        if (expression instanceof Expression.Name name && numbers == null) {
            return letter(name.text(), face);
        }
        if (expression instanceof Expression.Negation negation) {
            return row(text("−", face), factor(negation.operand(), face));
        }
        if (expression instanceof Binary binary) {
            return binary.operator() == Operator.OVER
                    ? fraction(set(binary.left(), face), set(binary.right(), face), face)
                    : power(binary, face);
        }
        return expression instanceof Call call
                ? call(call, face)
                : text(withMinusSign(Working.amount(expression, numbers)), face);
    }

    private static String withMinusSign(String amount) {
        return amount.startsWith("-") ? "−" + amount.substring(1) : amount;
    }

    private boolean needsBrackets(Expression factor) {
        return Working.needsBrackets(factor, numbers);
    }

    private Box factor(Expression expression, Face face) {
        Box box = set(expression, face);
        return needsBrackets(expression) ? bracketed(box, face) : box;
    }

    private Box power(Binary power, Face face) {
        Expression base = power.left();
        Box box = Working.isBareBase(base, numbers) ? set(base, face) : bracketed(set(base, face), face);
        Face small = face.scaled(0.74);
        Box exponent = power.right() instanceof Binary part && part.operator() == Operator.OVER
                ? row(factor(part.left(), small), text("/", small), factor(part.right(), small))
                : set(power.right(), small);
        return row(box, gap(0.08 * face.size()), raised(exponent, box.above() - 0.45 * face.size()));
    }

    private Box call(Call call, Face face) {
        Box inner = set(call.operands().get(0), face);
        return switch (call.function()) {
            case SQRT -> root(inner, "", face);
            case CBRT -> root(inner, "3", face);
            case ABS -> row(fence(inner, 0, face), inner, fence(inner, 0, face));
            default -> row(text(call.function().id(), face), bracketed(inner, face));
        };
    }

    private Box fraction(Box top, Box bottom, Face face) {
        double em = face.size();
        double width = Math.max(top.width(), bottom.width()) + 0.5 * em;
        double axis = 0.32 * em;
        double up = axis + 0.14 * em + top.below();
        double down = 0.2 * em + bottom.above() - axis;
        return new Box(width, up + top.above(), down + bottom.below(), (surface, x, y) -> {
            top.painter().paint(surface, x + (width - top.width()) / 2, y - up);
            bottom.painter().paint(surface, x + (width - bottom.width()) / 2, y + down);
            surface.line(stroke(face), false, x + 0.1 * em, y - axis, x + width - 0.1 * em, y - axis);
        });
    }

    private Box root(Box inner, String index, Face face) {
        double em = face.size();
        double top = inner.above() + 0.2 * em;
        double hook = inner.below() - 0.55 * em;
        return new Box(inner.width() + 1.15 * em, top + 0.1 * em, inner.below(), (surface, x, y) -> {
            surface.line(
                    stroke(face),
                    false,
                    x + 0.1 * em,
                    y + hook + 0.1 * em,
                    x + 0.25 * em,
                    y + hook,
                    x + 0.5 * em,
                    y + inner.below(),
                    x + 0.85 * em,
                    y - top,
                    x + 1.05 * em + inner.width(),
                    y - top);
            surface.text(index, x + 0.12 * em, y + hook - 0.15 * em, face.scaled(0.62), colour);
            inner.painter().paint(surface, x + 0.95 * em, y);
        });
    }

    private Box bracketed(Box inner, Face face) {
        if (inner.above() + inner.below() < 1.7 * face.size()) {
            return row(text("(", face), inner, text(")", face));
        }
        return row(fence(inner, -1, face), inner, fence(inner, 1, face));
    }

    /** Sets a bracket as tall as its content, which bulges to the left (-1) or the right (1), or is a straight bar (0). */
    private Box fence(Box inner, int bulge, Face face) {
        double em = face.size();
        return new Box(
                0.5 * em,
                inner.above(),
                inner.below(),
                (surface, x, y) -> surface.line(
                        stroke(face),
                        false,
                        Pen.arc(
                                x + (0.25 - 0.2 * bulge) * em,
                                y + (inner.below() - inner.above()) / 2,
                                0.34 * em * bulge,
                                0.52 * (inner.above() + inner.below()),
                                -1.25,
                                1.25)));
    }

    private Surface.Stroke stroke(Face face) {
        return Surface.Stroke.solid(colour, face.size() / 14);
    }

    private static Box gap(double width) {
        return new Box(width, 0, 0, (surface, x, y) -> {});
    }

    private static Box raised(Box box, double by) {
        return new Box(
                box.width(),
                box.above() + by,
                box.below() - by,
                (surface, x, y) -> box.painter().paint(surface, x, y - by));
    }

    static Box row(Box... boxes) {
        return new Box(
                Stream.of(boxes).mapToDouble(Box::width).sum(),
                Stream.of(boxes).mapToDouble(Box::above).max().orElse(0),
                Stream.of(boxes).mapToDouble(Box::below).max().orElse(0),
                (surface, x, y) -> {
                    double at = x;
                    for (Box box : boxes) {
                        box.painter().paint(surface, at, y);
                        at += box.width();
                    }
                });
    }
}
