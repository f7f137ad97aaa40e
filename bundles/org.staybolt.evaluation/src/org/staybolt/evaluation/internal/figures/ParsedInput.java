package org.staybolt.evaluation.internal.figures;

import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.Formula;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.UnitSystem;

/** A user's expression, parsed once however many inputs have its text. */
final class ParsedInput {
    private final String reading;
    private final Formula formula;

    ParsedInput(String text, @Nullable UnitSystem system) {
        Expression expression = Expression.parse(text, system);
        formula = new Formula(expression, name -> false);
        reading = expression.readings().distinct().collect(Collectors.joining(", "));
    }

    /** A parameter may be called pi. */
    Formula formula(Node user) {
        for (Expression.Name name : formula.names) {
            if (name.isPi()) {
                return new Formula(
                        formula.expression, each -> each.isPi() && References.nearestChild(user, each.text()) == null);
            }
        }
        return formula;
    }

    /** Says how the text was understood, where that is not plain. */
    String reading(boolean massAsWeight) {
        return massAsWeight ? reading + (reading.isEmpty() ? "" : ", ") + "a mass read as its weight" : reading;
    }

    boolean isAbsolute() {
        return formula.expression instanceof Expression.Literal literal && literal.absolute();
    }
}
