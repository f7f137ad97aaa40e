package org.staybolt.evaluation.internal.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Distribution;
import org.staybolt.checks.Subject;
import org.staybolt.units.expression.Builtin;

/** One line of a value's rule. They are tried in order, and the first that applies gives the outcome. */
public sealed interface ValueCase {
    /** The value is absent unless the material that an input names is of one of these kinds. */
    record ForMaterials(String input, List<String> kinds) implements ValueCase {}

    /** The value is absent, or not known yet, when the condition holds. */
    record Absent(Predicate<Subject> condition, AbsentFigure absence) implements ValueCase {}

    /** An input is impossible when the condition holds. */
    record Refused(Predicate<Subject> condition, String input, String cause) implements ValueCase {}

    /** The value is the sum, the largest or the smallest of one figure over several parts. */
    record OverParts(Builtin function, String name, Function<Subject, List<Subject>> parts, LinkedParts kind)
            implements ValueCase {}

    /** A solver finds the value. */
    record Solved(String method, ToDoubleFunction<Subject> solver) implements ValueCase {}

    /** A solver finds a curve or a field, and the value is its peak. */
    record Peak(String method, Function<Subject, Distribution> solver) implements ValueCase {}

    /** A formula gives the value when the condition holds. */
    final class ByFormula implements ValueCase {
        public final Predicate<Subject> condition;
        public final Formula formula;
        private final NameResolver names;
        private volatile Target @Nullable [] targets;

        ByFormula(Predicate<Subject> condition, Formula formula, NameResolver names) {
            this.condition = condition;
            this.formula = formula;
            this.names = names;
        }

        /** Gives what each of the formula's names stands for. They are looked up on first use, since a later provider may give one. */
        public Target[] targets() {
            Target[] known = targets;
            if (known == null) {
                known = new Target[formula.letters.length];
                Arrays.setAll(known, i -> names.of(formula.letters[i]));
                targets = known;
            }
            return known;
        }
    }
}
