package org.staybolt.materials.limits;

import java.util.Optional;
import java.util.stream.Stream;

/** The three limits that a material has. */
public enum StressKind {
    TENSION("allowableStress", "σ_a", "Allowable stress"),
    SHEAR("allowableShear", "τ_a", "Allowable shear"),
    COMPRESSION("allowableCompression", "σ_ac", "Allowable compression");

    private final String property;
    private final String letter;
    private final String label;

    StressKind(String property, String letter, String label) {
        this.property = property;
        this.letter = letter;
        this.label = label;
    }

    /** Finds the kind that a material's property limits. */
    public static Optional<StressKind> named(String property) {
        return Stream.of(values())
                .filter(kind -> kind.property.equals(property))
                .findFirst();
    }

    /** Names the property in which a material gives its own limit. */
    public String property() {
        return property;
    }

    /** Gives the letter that stands for the limit where a provider has given it none. */
    public String letter() {
        return letter;
    }

    public String label() {
        return label;
    }
}
