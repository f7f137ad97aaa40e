package org.staybolt.evaluation.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.checks.Distribution;
import org.staybolt.checks.Source;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Units;

/** Says how a figure came about. */
public sealed interface Origin {
    /** A figure under the name that a formula or expression has for it. */
    record Operand(String letter, Figure figure) {}

    default List<Operand> operands() {
        return List.of();
    }

    /** The user's expression. The reading says how it was understood, where that is not plain; else it is empty. */
    record Typed(String text, List<Operand> operands, String reading) implements Origin {}

    /** The input is left out, and its type says what that means. */
    record Standard() implements Origin {}

    /** The same as another figure: one of the surroundings, or of a child. */
    record Taken(Figure from) implements Origin {}

    /** The material library gives it. */
    record Listed(String material, String source) implements Origin {}

    /** It was worked out from this very expression. */
    record Formula(
            Expression expression,
            List<Operand> operands,
            @Nullable AuthorUnits units,
            @Nullable Source source) implements Origin {
        /** Gives the size in SI of an author's unit for a dimension. */
        public static double unitSize(AuthorUnits units, Dimension dimension) {
            double length = Units.parse(units.length()).size();
            return dimension.unitSize(Units.parse(units.force()).size() / length, length);
        }
    }

    /** A solver has found it. If it is the peak of a curve or a field, that comes with it. */
    record Solved(
            String method, List<Operand> operands, @Nullable Source source, Optional<Distribution> distribution)
            implements Origin {
        public Solved(String method, List<Operand> operands, @Nullable Source source) {
            this(method, operands, source, Optional.empty());
        }
    }
}
