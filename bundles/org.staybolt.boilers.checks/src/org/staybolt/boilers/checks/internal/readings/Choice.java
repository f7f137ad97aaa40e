package org.staybolt.boilers.checks.internal.readings;

/** The user's word on where the readings stand. */
public sealed interface Choice {
    /** As it is typed. */
    String text();

    /** Ranges such as B2:H6. */
    record Cells(String text) implements Choice {}

    /** All that stands under a heading. */
    record Column(String text) implements Choice {}
}
