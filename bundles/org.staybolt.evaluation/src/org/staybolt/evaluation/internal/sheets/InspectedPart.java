package org.staybolt.evaluation.internal.sheets;

import java.util.Optional;
import org.staybolt.checks.Subject;

/** A part as a sheet's gaps see it. Besides what a provider may ask, it answers for the gaps that the evaluation words itself. */
public interface InspectedPart extends Subject {
    /** Gives the words of a gap, if a typed input is below what it would be if it were left out. */
    Optional<String> belowMachine(InputSlot input);

    /** Gives the words of a gap, if a typed input is below a figure. */
    Optional<String> below(InputSlot input, String figure, String what);

    /** Gives the words of a gap, if several parts fit an input that is left out. */
    Optional<String> ambiguity(String input);
}
