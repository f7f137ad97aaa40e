package org.staybolt.units.quantity;

import org.staybolt.units.messages.MessageTemplate;

/** These messages say what is wrong with a number, a unit or an expression. */
public enum QuantityMessage implements MessageTemplate {
    UNKNOWN_FUNCTION("unknown function '{function}'{hint}"),
    FUNCTION_NEEDS_NUMBER("{function} takes a plain number or an angle, not {dimension}"),
    FUNCTION_UNDEFINED("{function}({argument}) has no finite value"),
    SYNTAX("expected {expected} but found {found}"),
    AMBIGUOUS_POWER(
            "a power after '{amount}' is ambiguous: write it as in 2 cm2 for the unit, or (2 cm)^2 for the whole"),
    GAUGE_WITH_NOUGHTS("a gauge such as 2/0 is not known; write the thickness itself"),
    SECOND_UNIT_NOT_SMALLER("a number after an amount must be in a smaller unit, as with the inches in 12 ft 8 in"),
    AMBIGUOUS_HYPHEN(
            "a hyphen after feet is ambiguous: write 6 ft 6 in for the sum, or 6 ft - 6 in for the difference"),
    ABSOLUTE_NOT_PRESSURE("only a pressure can be absolute"),
    AMBIGUOUS_MIXED_NUMBER(
            "'{number}' is ambiguous: write {mixed} for a mixed number, or {difference} for a difference"),
    AMBIGUOUS_DIVISOR("dividing by {divisor} is ambiguous: put brackets round the divisor"),
    IMPROPER_FRACTION("in a mixed number the fraction must be less than 1, and {numerator}/{denominator} is not"),
    AMBIGUOUS_COMMA("'{number}' is ambiguous: write {thousands} or {decimal}"),
    AMBIGUOUS_ARGUMENTS(
            "'{number}' is ambiguous inside a function: write {decimal} for one number, or put a space after the comma for two"),
    AMBIGUOUS_EXPONENT("a power of ten is ambiguous here: write it as in 2.1e6"),
    EXPRESSION_TOO_LONG("an expression may have at most {limit} characters"),
    EMPTY_INPUT("it is empty"),
    ABSOLUTE_PRESSURE_IN_ARITHMETIC(
            "an absolute pressure is ambiguous in a sum or product: give it alone as a parameter, which converts it to gauge pressure"),
    TEMPERATURE_IN_ARITHMETIC(
            "degrees of temperature are ambiguous in a sum or product: give the temperature alone, and a difference in K"),
    EXPRESSION_TOO_DEEP("the expression is nested more than {limit} deep"),
    TOO_MANY_TERMS("the expression has more than {limit} terms"),
    TOO_MANY_ARGUMENTS("{function} takes one argument, not {count}"),
    UNIT_POWER_TOO_LARGE("the power of a unit is too large"),
    FRACTIONAL_DIMENSION("cannot raise {dimension} to the power {power}"),
    AMBIGUOUS_UNIT("the unit '{unit}' is ambiguous: write {readings}"),
    UNKNOWN_GAUGE("a gauge is a whole number from 0 to {limit}"),
    AMBIGUOUS_GAUGE(
            "the gauge is ambiguous: write {standardGauge} swg ({standardInches} in) or {birminghamGauge} BWG ({birminghamInches} in), or the thickness itself"),
    OVERFLOW("the result is too large to be a number"),
    DIVISION_BY_ZERO("division by zero"),
    EXPONENT_NEEDS_NUMBER("an exponent must be a plain number, not {dimension}"),
    NEGATIVE_ROOT("cannot take a root of a negative number"),
    UNLIKE_DIMENSIONS("cannot {operation} {left} and {right}"),
    UNKNOWN_UNIT("unknown unit '{unit}'{hint}");

    private final String template;

    QuantityMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
