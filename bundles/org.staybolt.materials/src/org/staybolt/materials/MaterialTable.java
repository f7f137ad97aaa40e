package org.staybolt.materials;

/**
 * The table in which a {@link MaterialProvider} lists its materials.
 *
 * <p>Clients do not implement this interface.
 */
public interface MaterialTable {
    /** A class of metal. Clients do not implement this interface. */
    interface MetalEntry {
        /** Gives it the limits of cast iron. Otherwise it has those of a ductile metal such as bronze. */
        MetalEntry brittle();

        /**
         * Says how it stands heat. Without this, a hot part of it has the gap {@code heat}.
         *
         * @param hottest the temperature above which nothing passes, with its unit
         * @param strengthKept the share of its cold strength that it keeps, as a formula in the temperature {@code T}
         * @param source where the figures come from; the working cites it
         */
        MetalEntry heat(String hottest, String strengthKept, String source);
    }

    /** One material. Clients do not implement this interface. */
    interface Entry {
        /**
         * @param property a quantity of {@code Material}, such as {@code tensileStrength}
         * @param value with its unit. It may name a property that was given before, as in {@code tensileStrength / 8}.
         * @param source where the figure comes from; the working cites it
         */
        Entry figure(String property, String value, String source);

        /** Gives a copper its temper: {@code soft}, which is the default, or {@code firebox}. */
        Entry temper(String temper);

        /** Adds a sentence that is shown with the material. */
        Entry remark(String remark);
    }

    /**
     * @param name by which files name it; no other material of the library may have it
     * @param kind one of the kinds of {@code Material}, such as {@code wroughtIron}, or one that {@link #metal} has added
     */
    Entry add(String name, String kind, String description);

    /**
     * Adds a class of metal, which this provider's later materials may have as their kind. A file's material takes it from its {@code base}.
     *
     * @param kind one word that is not yet a kind of material
     * @param words name the class within a sentence
     */
    MetalEntry metal(String kind, String words);
}
