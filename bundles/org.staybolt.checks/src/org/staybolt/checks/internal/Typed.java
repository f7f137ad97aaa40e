package org.staybolt.checks.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.UnitSystem;

/** A user's expression, parsed once however many inputs have its text. */
record Typed(Expression expression, List<Expression.Name> names, String reading) {
    static Typed parse(String text, @Nullable UnitSystem system) {
        Expression expression = Expression.parse(text, system);
        return new Typed(
                expression, expression.names(), expression.readings().distinct().collect(Collectors.joining(", ")));
    }

    boolean isAbsolute() {
        return expression instanceof Expression.Literal literal && literal.absolute();
    }
}
