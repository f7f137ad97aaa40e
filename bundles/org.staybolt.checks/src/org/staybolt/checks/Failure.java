package org.staybolt.checks;

import java.util.Locale;

/** The way in which a part gives way. A check's safety is counted against it. */
public enum Failure {
    TEARING,
    YIELD,
    CRUSHING,
    BUCKLING,
    FATIGUE;

    /** Gives its name in a sentence and in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
