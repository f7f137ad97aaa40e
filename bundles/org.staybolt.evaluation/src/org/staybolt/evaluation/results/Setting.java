package org.staybolt.evaluation.results;

/**
 * An input that is no quantity: a choice or a material.
 *
 * @param how where it comes from if it was left out; else empty
 */
public record Setting(String name, String label, String text, String how) {}
