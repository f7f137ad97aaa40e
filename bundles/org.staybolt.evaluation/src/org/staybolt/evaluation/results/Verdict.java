package org.staybolt.evaluation.results;

import java.util.Locale;

/** The verdicts run from best to worst. */
public enum Verdict {
    PASS,
    /** Nothing fails, but a gap is open. */
    INCOMPLETE,
    FAIL,
    /** The part is not checked, or not wholly. */
    INVALID;

    public Verdict worse(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
