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

    /** The check binds only when the condition holds, and is otherwise shown for comparison. */
    CheckRule bindsWhen(Predicate<Subject> condition);

    /** Names the theory checks that this rule stands beside. If it passes and one of them fails, the user is warned. */
    CheckRule beside(String... theoryChecks);

    /**
     * Names the theory checks whose failure this rule of a present-day code covers. It stands beside them, and where it
     * binds under {@code limits="rules"} it sets the margin in their place. Where it binds and cannot be made, the part
     * has the gap {@code unrated}.
     */
    CheckRule covers(String... theoryChecks);

    /**
     * Names an error in the rule's reasoning, for which such a warning calls it unsafe when the condition holds. The first
     * that holds is used. With none, the warning speaks of a difference of margin.
     */
    CheckRule unsafe(Predicate<Subject> condition, String reason);

    /** Explains that difference of margin. */
    CheckRule margin(String reason);

    /**
     * Names the figure at which the part gives way, from which the check's safety follows. A limit that is worked out
     * from a material's allowable stresses needs none. In a proof test, a check against fatigue is left out, and one against
     * buckling needs half its safety.
     */
    CheckRule failsAt(String figure, Failure failure);

    /** Ends the rule: {@code "σ <= σ_a"}, or {@code "v < v_c"} where reaching the limit fails. Both sides are names. */
    void holds(String comparison);
}
