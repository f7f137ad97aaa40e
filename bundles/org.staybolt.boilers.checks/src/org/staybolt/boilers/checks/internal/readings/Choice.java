package org.staybolt.boilers.checks.internal.readings;

/** A choice is the user's word on where the readings stand. */
public sealed interface Choice {
    /** As it is typed. */
    String text();

    /** Ranges such as B2:H6. */
    record Cells(String text) implements Choice {}

    /** The readings are all that stands under a heading. */
    record Column(String text) implements Choice {}
}
