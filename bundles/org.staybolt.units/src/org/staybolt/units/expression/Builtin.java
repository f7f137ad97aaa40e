package org.staybolt.units.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.staybolt.units.messages.Spelling;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.QuantityMessage;

/** The functions that an expression may call. */
public enum Builtin {
    SQRT,
    CBRT,
    ABS,
    MIN,
    MAX,
    SUM,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    EXP,
    LN;

    static Builtin named(String id) {
        for (Builtin function : values()) {
            if (function.id().equals(id)) {
                return function;
            }
        }
        List<String> ids = Arrays.stream(values()).map(Builtin::id).toList();
        throw new QuantityException(QuantityMessage.UNKNOWN_FUNCTION.with(id, Spelling.hint(id, ids)));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean takesMany() {
        return this == MIN || this == MAX || this == SUM;
    }

    Quantity apply(List<Quantity> arguments) {
        Quantity first = arguments.get(0);
        return switch (this) {
            case SQRT -> first.power(Quantity.of(0.5));
            case CBRT ->
                new Quantity(Math.cbrt(first.value()), first.dimension().power(1.0 / 3));
            case ABS -> first.with(Math.abs(first.value()));
            case MIN -> fold(arguments, "compare", Math::min);
            case MAX -> fold(arguments, "compare", Math::max);
            case SUM -> fold(arguments, "add", Double::sum);
            case SIN -> plain(first, Math::sin);
            case COS -> plain(first, Math::cos);
            case TAN -> plain(first, Math::tan);
            case ASIN -> plain(first, Math::asin);
            case ACOS -> plain(first, Math::acos);
            case ATAN -> plain(first, Math::atan);
            case SINH -> plain(first, Math::sinh);
            case COSH -> plain(first, Math::cosh);
            case TANH -> plain(first, Math::tanh);
            case EXP -> plain(first, Math::exp);
            case LN -> plain(first, Math::log);
        };
    }

    private static Quantity fold(List<Quantity> arguments, String verb, DoubleBinaryOperator step) {
        Quantity first = arguments.get(0);
        double result = first.value();
        for (Quantity next : arguments.subList(1, arguments.size())) {
            first.requireLike(next, verb);
            result = step.applyAsDouble(result, next.value());
        }
        return first.with(result);
    }

    private Quantity plain(Quantity argument, DoubleUnaryOperator function) {
        if (!argument.dimension().isNone()) {
            throw new QuantityException(QuantityMessage.FUNCTION_NEEDS_NUMBER.with(
                    id(), argument.dimension().noun()));
        }
        double result = function.applyAsDouble(argument.value());
        if (!Double.isFinite(result)) {
            throw new QuantityException(
                    QuantityMessage.FUNCTION_UNDEFINED.with(id(), Numbers.round(argument.value(), 6)));
        }
        return Quantity.of(result);
    }
}
