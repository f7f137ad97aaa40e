package org.staybolt.evaluation.internal;

import org.staybolt.checks.Basis;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.units.Measure;

/** The limits in a proof test: cold metal may come near its elastic limit, once. */
final class ProofLimits {
    static final Source SOURCE = Basis.THEORY.at("Staybolt's limit for a proof test");

    private final Strengths material;
    private final Derivation steps;

    ProofLimits(Node node, Strengths material) {
        this.material = material;
        steps = new Derivation(node.owner);
    }

    /** Wood, stone and a material whose strength is not known keep their working limits. */
    boolean apply() {
        return (material.metal != Metal.OTHER || Materials.kind(material.chain).isEmpty())
                && (has("R_e", "elasticLimit") && material.metal != Metal.CAST_IRON || has("R_m", "tensileStrength"));
    }

    /** @return an {@link Outcome} */
    Object limit(StressKind kind, String letter) {
        String formula = switch (kind) {
            case TENSION -> tension();
            case SHEAR -> tension() + (material.metal == Metal.CAST_IRON ? "" : " / sqrt(3)");
            case COMPRESSION -> compression();
        };
        return formula.isEmpty()
                ? AbsentFigure.PLAIN
                : steps.figure(
                        new Figure.Title(letter, letter, kind.label + " in a proof test", Measure.STRESS),
                        SOURCE,
                        formula);
    }

    /** Gives a letter to a property, if the material has it. */
    private boolean has(String letter, String property) {
        Figure figure = Outcome.optional(material.property(property));
        if (figure != null) {
            steps.given(letter, figure);
        }
        return figure != null;
    }

    private String tension() {
        boolean tears = has("R_m", "tensileStrength");
        if (!has("R_e", "elasticLimit") || material.metal == Metal.CAST_IRON) {
            return "R_m / 2";
        }
        return tears ? "0.9 * min(R_e, R_m)" : "0.9 * R_e";
    }

    /** Empty where it is the same as in tension. */
    private String compression() {
        if (!has("R_c", "compressiveStrength")) {
            return "";
        }
        if (material.metal == Metal.CAST_IRON) {
            return "R_c / 2";
        }
        return material.chain.isTyped("compressiveStrength") ? "min(" + tension() + ", R_c / 2)" : "";
    }
}
