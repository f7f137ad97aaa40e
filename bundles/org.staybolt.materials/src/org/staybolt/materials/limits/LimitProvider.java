package org.staybolt.materials.limits;

/**
 * Says what stresses materials may bear. Publish it as a declarative service. An installation has one; a second is left out, since it would
 * change every verdict. To add to the one that is installed, use {@link Duty#atMost} and {@code MaterialTable.metal}.
 */
public interface LimitProvider {
    /** Judges a material as one part has it. */
    Limits of(MaterialInUse material);

    /** Gives the bounds of a kind of material. The kind is empty for a material that has none. */
    Grades grades(String kind);

    /** Gives the temperature in kelvin up to which any material keeps its strength. */
    double harmlessTemperature();

    /** Gives the least {@code safetyFactor} that raises no doubt. */
    int leastSafetyFactor();
}
