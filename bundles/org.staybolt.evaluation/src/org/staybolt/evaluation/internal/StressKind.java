package org.staybolt.evaluation.internal;

import java.util.Optional;
import java.util.stream.Stream;

/** The three limits that a material has. */
enum StressKind {
    TENSION("allowableStress", "σ_a", "Allowable stress"),
    SHEAR("allowableShear", "τ_a", "Allowable shear"),
    COMPRESSION("allowableCompression", "σ_ac", "Allowable compression");

    final String property;
    final String letter;
    final String label;

    StressKind(String property, String letter, String label) {
        this.property = property;
        this.letter = letter;
        this.label = label;
    }

    static Optional<StressKind> named(String property) {
        return Stream.of(values())
                .filter(kind -> kind.property.equals(property))
                .findFirst();
    }
}
