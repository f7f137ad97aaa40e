package org.staybolt.materials.limits;

import org.staybolt.checks.Duty;

/** Says how good a kind of material can be. A figure beyond these bounds is doubted. All figures are in SI. */
public interface Grades {
    /** Names the kind within a sentence. */
    String words();

    /** Gives the most that a property can be. It is not a number if the property has no such bound. */
    double most(String property);

    /** Gives the density that every grade exceeds. */
    double lightest();

    /** Gives the highest tensile strength of a grade that is tough enough for a duty. */
    double mostFor(Duty duty);
}
