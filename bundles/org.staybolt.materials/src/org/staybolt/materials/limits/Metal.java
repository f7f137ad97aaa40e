package org.staybolt.materials.limits;

/** A class of material that practice tells apart from others. Results keep it, so it must hold nothing of a part. */
public interface Metal {
    /** Names it within a sentence, as in {@code soft copper}. */
    String words();

    boolean isDuctile();

    /** Tells whether a material's {@code temper} makes a difference to it. */
    boolean hasTemper();

    /** Gives the temperature in kelvin above which nothing passes. It is not a number if that is not known. */
    double hottest();

    boolean weakensWithHeat();

    /** Works out {@code k_T}, the share of its cold strength that it keeps. This is asked only if it weakens with heat. */
    Term strengthKept(Steps steps, Term temperature);
}
