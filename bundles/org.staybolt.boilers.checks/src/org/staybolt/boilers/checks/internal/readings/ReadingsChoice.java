package org.staybolt.boilers.checks.internal.readings;

/** A choice is the user's word on where the readings stand. */
public sealed interface ReadingsChoice {
    /** As it is typed. */
    String text();

    /** Ranges such as B2:H6. */
    record Cells(String text) implements ReadingsChoice {}

    /** The readings are all that stands under a heading. */
    record Column(String text) implements ReadingsChoice {}
}
