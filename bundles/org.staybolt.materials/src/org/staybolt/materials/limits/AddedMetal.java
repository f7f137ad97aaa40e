package org.staybolt.materials.limits;

/**
 * A class of metal that a bundle has added to the library.
 *
 * @param kind the word by which materials name the class
 * @param words name it within a sentence
 * @param hottest the temperature in kelvin above which nothing passes, or not a number if that is not known
 * @param strengthKept the share of its cold strength that it keeps, as a formula in the temperature {@code T}; empty if heat does not weaken it
 * @param source says where those two come from
 */
public record AddedMetal(
        String kind, String words, boolean brittle, double hottest, String strengthKept, String source) {}
