package org.staybolt.materials.limits;

import java.util.Optional;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;

/** The limits and strengths of one material in one part. Stresses are in pascals, and one that is not known is not a number. */
public interface Limits {
    Metal metal();

    /**
     * Works out the limit of practice. It is empty for compression where that is the same as for tension.
     *
     * @param letter stands for the limit in the working
     */
    Optional<Term> practice(StressKind kind, Duty duty, String letter);

    /** Gives the limit that practice would set if the file gave no allowable stress. A limit above that is doubted. */
    double usual(StressKind kind, Duty duty);

    /** Works out the stress at which the material, as hot as it is, first yields. It is empty if that is not known. */
    Optional<Term> yielding(StressKind kind, String letter);

    /** Tells whether a proof test has limits of its own. If not, the working limits hold there too. */
    boolean hasProofLimits();

    /** Works out the limit in a proof test. It is empty for compression where that is the same as for tension. */
    Optional<Term> proof(StressKind kind, String letter);

    /** Gives one of the material's properties, or the figure that is assumed in its place. */
    double strength(String property);

    /** Gives the stress at which the cold material breaks. */
    double breaking(StressKind kind);

    /**
     * Says how the material gives way.
     *
     * @param once whether the load is applied only once, as in a proof test
     */
    Failure failure(StressKind kind, Duty duty, boolean once);

    /** Gives the stress at which the cold material gives way in that manner. */
    double failing(StressKind kind, Failure failure);

    /** Tells whether the file gives a temper that brazing would have taken out of the metal. */
    boolean hasLostTemper();
}
