package org.staybolt.materials.limits;

import java.util.Optional;

/**
 * A material as one part has it. Reading a figure that is invalid throws; let that exception pass.
 *
 * <p>Clients do not implement this interface.
 */
public interface MaterialInUse {
    String name();

    /** Gives its kind, or an empty text if it has none. */
    String kind();

    /** Gives its temper, or an empty text if it has none. */
    String temper();

    /** Gives the class of metal that a bundle has declared for its kind. */
    Optional<AddedMetal> addedMetal();

    /** Tells whether the file gives this property, and not the library. */
    boolean isTyped(String property);

    /** Tells whether it is one of the library's materials, with nothing changed by the file. */
    boolean isFromLibrary();

    Optional<Term> property(String name);

    /** Gives a property of the library's material that it is based on. It is not a number if there is none. */
    double listed(String property);

    /**
     * Makes a figure that stands in for a stress that the material lacks.
     *
     * @param of names what the figure is typical of
     */
    Term assumed(String property, double pascals, String of, String source);

    /**
     * Makes the exception to throw if a limit cannot do without a property that the material lacks.
     *
     * @param advice is added to the sentence that names the property
     */
    RuntimeException lack(String property, String advice);

    /** Tells whether the part, or one around it, plays {@code Role.BRAZED}. */
    boolean isBrazed();

    /** Gives the part's temperature. It is empty if the part is taken as cold. */
    Optional<Term> temperature();

    /** Gives the {@code safetyFactor} of the nearest assembly that has one. */
    Optional<Term> safetyFactor();

    /** Begins the working of one limit. */
    Steps steps();
}
