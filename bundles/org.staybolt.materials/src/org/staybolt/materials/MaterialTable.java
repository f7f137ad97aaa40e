package org.staybolt.materials;

/**
 * The table in which a {@link MaterialProvider} lists its materials.
 *
 * <p>Clients do not implement this interface.
 */
public interface MaterialTable {
    /** One material. Clients do not implement this interface. */
    interface Entry {
        /**
         * @param property a quantity of {@code Material}, such as {@code tensileStrength}
         * @param value with its unit. It may name a property that was given before, as in {@code tensileStrength / 8}.
         * @param source where the figure comes from; the working cites it
         */
        Entry figure(String property, String value, String source);

        /** Of copper: {@code soft}, which is the default, or {@code firebox}. */
        Entry temper(String temper);

        /** A sentence that is shown with the material. */
        Entry remark(String remark);
    }

    /**
     * @param name by which files name it; no other material of the library may have it
     * @param kind one of the kinds of {@code Material}, such as {@code wroughtIron}
     */
    Entry add(String name, String kind, String description);
}
