package org.staybolt.checks;

import java.util.function.Predicate;

/**
 * One comparison of a demand with its limit. If either is absent, a theory check makes the part invalid, and an
 * author's check is left out.
 *
 * <p>Clients do not implement this interface.
 */
public interface CheckRule {
    /** The check is made only when the condition holds. */
    CheckRule when(Predicate<Subject> condition);

    /** The theory checks that this rule stands beside. If it passes and one of them fails, the user is warned. */
    CheckRule beside(String... theoryChecks);

    /** The reason that such a warning gives when the condition holds. The first that holds is used. */
    CheckRule unsafe(Predicate<Subject> condition, String reason);

    /** Ends the rule: {@code "σ <= σ_a"}, or {@code "v < v_c"} where reaching the limit fails. Both sides are names. */
    void holds(String comparison);
}
