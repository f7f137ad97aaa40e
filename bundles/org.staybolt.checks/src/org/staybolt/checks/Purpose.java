package org.staybolt.checks;

/** Tells a document what a value is for, so that it can gather the values of any rule set without knowing their names. */
public enum Purpose {
    /** The value is the most that a part may carry, such as a boiler's highest working pressure. */
    RATING,
    /** The value is the pressure of a hydraulic test. */
    TEST_PRESSURE,
    /** The value is the strength of a seam as a share of that of the solid plate. */
    SEAM_EFFICIENCY
}
