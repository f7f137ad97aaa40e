package org.staybolt.api;

/**
 * A quantity.
 *
 * @param value in SI
 * @param unit that SI unit; {@code 1} for a plain number
 * @param text to four digits, in the units in which results are shown
 */
public record Amount(double value, String unit, String text) {}
