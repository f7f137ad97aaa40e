package org.staybolt.limits.internal;

import java.util.Optional;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Source;
import org.staybolt.materials.limits.Steps;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;
import org.staybolt.units.Measure;

/** The limits in a proof test: cold metal may come near its elastic limit, once. */
final class ProofLimits {
    private static final Source SOURCE = Basis.THEORY.at("Staybolt's limit for a proof test");

    private final Strengths material;
    private final Steps steps;

    ProofLimits(Strengths material) {
        this.material = material;
        steps = material.use.steps();
    }

    /** Wood, stone and a material whose strength is not known keep their working limits. */
    static boolean applyTo(Strengths material) {
        return (material.metal != MetalClass.OTHER || material.use.kind().isEmpty())
                && (material.has("elasticLimit") && !material.metal.isBrittle() || material.has("tensileStrength"));
    }

    Optional<Term> limit(StressKind kind, String letter) {
        String formula = switch (kind) {
            case TENSION -> tension();
            case SHEAR -> tension() + (material.metal.isBrittle() ? "" : " / sqrt(3)");
            case COMPRESSION -> compression();
        };
        return formula.isEmpty()
                ? Optional.empty()
                : Optional.of(steps.step(letter, kind.label() + " in a proof test", Measure.STRESS, SOURCE, formula));
    }

    /** Gives a letter to a property, if the material has it. */
    private boolean has(String letter, String property) {
        Optional<Term> figure = material.property(property);
        figure.ifPresent(known -> steps.given(letter, known));
        return figure.isPresent();
    }

    private String tension() {
        boolean tears = has("R_m", "tensileStrength");
        if (!has("R_e", "elasticLimit") || material.metal.isBrittle()) {
            return "R_m / 2";
        }
        return tears ? "0.9 * min(R_e, R_m)" : "0.9 * R_e";
    }

    /** The formula is empty where the limit is the same as in tension. */
    private String compression() {
        if (!has("R_c", "compressiveStrength")) {
            return "";
        }
        if (material.metal.isBrittle()) {
            return "R_c / 2";
        }
        return material.isTyped("compressiveStrength") ? "min(" + tension() + ", R_c / 2)" : "";
    }
}
