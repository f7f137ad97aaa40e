package org.staybolt.checks;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;

/**
 * Says how one value is worked out. Conditions are tried in the order given; a method that returns nothing ends the rule.
 *
 * <p>Clients do not implement this interface.
 */
public interface ValueRule {
    ValueRule from(Source source);

    /** The value is not listed. It is worked out only when a formula or a user's expression names it. */
    ValueRule onDemand();

    /**
     * The value is a rating, which users take for a safe figure. Results leave it out, with a note, while there is an open gap or an error in this part, in
     * any part inside it, or in one of the further parts given here.
     */
    ValueRule rating(Function<Subject, List<Subject>> furtherParts);

    /** The value is such a rating, and holds where this author or code binds. A rating with no stated basis has that of its source, or else theory. */
    default ValueRule rating(Basis basis, Function<Subject, List<Subject>> furtherParts) {
        return rating(furtherParts).serves(Purpose.RATING, basis);
    }

    /** Tells documents, such as the boiler sheet, what the value is for and by whose rules it is worked out. */
    ValueRule serves(Purpose purpose, Basis basis);

    /**
     * The value is a size that the part is made to. A part that is held to the books is checked by practice too, and keeps this size
     * there although practice would design it otherwise.
     */
    ValueRule asSize();

    /** Lets other providers read this step under a name. Users cannot name it, and it is not listed. */
    ValueRule sharedAs(String name);

    /** The formula takes and gives bare numbers in these units, as an empirical rule does. */
    ValueRule in(AuthorUnits units);

    /** The value is absent, with a note, unless the part's material is of one of these kinds. */
    ValueRule forMaterials(String... kinds);

    /** Works like {@link #forMaterials}, for the material that another input names. */
    ValueRule forMaterialsOf(String input, String... kinds);

    /** The value is absent unless the condition holds, and that needs no remark. */
    ValueRule onlyWhen(Predicate<Subject> condition);

    /** The value is absent when the condition holds, and a note gives the reason. */
    ValueRule absentWhen(Predicate<Subject> condition, String reason);

    /**
     * The value is not known yet when the condition holds, as a load is not while the machine is half built. A theory
     * check that needs it is left out, and its part has the gap {@code load}.
     */
    ValueRule unknownWhen(Predicate<Subject> condition, String reason);

    /** The input is impossible when the condition holds: the part is invalid, and so is whatever needs this value. */
    ValueRule refuseWhen(Predicate<Subject> condition, String input, String cause);

    /** Does the same for an input whose name is a constant. */
    default ValueRule refuseWhen(Predicate<Subject> condition, InputName input, String cause) {
        return refuseWhen(condition, input.id(), cause);
    }

    /** Gives the formula for one case. */
    ValueRule when(Predicate<Subject> condition, String formula);

    /** Gives the formula for all other cases. */
    void is(String formula);

    /** Says what the parts of a following {@link #sum}, {@link #largest} or {@link #smallest} may be. Its name is verified against each. */
    ValueRule over(EClass... types);

    /** Says that those parts play a role, against which the name is verified. */
    ValueRule over(Role role);

    /** Adds one figure over several parts. In {@code "K = stiffness"} the name is looked up in each of them. */
    void sum(String formula, Function<Subject, List<Subject>> parts);

    /** Takes the largest of one figure over several parts, and is absent if there are none. */
    void largest(String formula, Function<Subject, List<Subject>> parts);

    /** Takes the smallest of one figure over several parts, and is absent if there are none. */
    void smallest(String formula, Function<Subject, List<Subject>> parts);

    /** Lets a solver find a value that has no closed form. The working shows the method and each figure that the solver reads. */
    void solved(String letter, String method, ToDoubleFunction<Subject> solver);

    /** Makes the value the peak of a curve or a field, which the results then carry with it. So the two can never disagree. */
    void peakOf(String letter, String method, Function<Subject, Distribution> solver);
}
