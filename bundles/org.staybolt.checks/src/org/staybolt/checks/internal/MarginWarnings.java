package org.staybolt.checks.internal;

import java.util.List;
import org.staybolt.checks.results.Figure;

/** Warns of materials and assemblies whose inputs leave less margin than is usual. */
final class MarginWarnings {
    private MarginWarnings() {}

    static void ofMaterial(Evaluation evaluation, Node material, Findings findings) {
        Strengths strengths = new Strengths(evaluation, evaluation.materials.of(material));
        strengths.requireAllowablesBelowThem();
        Figure allowed = Outcome.optional(strengths.property("allowableStress"));
        for (String name : List.of("tensileStrength", "elasticLimit")) {
            Figure strength = Outcome.optional(strengths.property(name));
            if (allowed != null && strength != null && allowed.value() >= strength.value()) {
                findings.warn(
                        material,
                        "allowableStress is not below " + name + ", so a part can pass with no margin of safety");
            }
        }
        if (material.typed("temper") != null && !strengths.metal.isCopper()) {
            findings.warn(material, "temper has no effect, since the material's kind is not copper");
        }
    }

    static void ofAssembly(Evaluation evaluation, Node assembly, Findings findings) {
        InputSlot slot = assembly.rules.safetyFactor;
        Figure factor = slot == null || assembly.typed(slot) == null ? null : evaluation.safetyFactor(assembly);
        if (factor == null) {
            return;
        }
        if (LimitSet.of(assembly) == LimitSet.BOOKS) {
            findings.warn(
                    assembly,
                    "safetyFactor does not change the books' allowable stresses; theory follows it only with limits=\"practice\" or \"rules\"");
        }
        if (factor.value() < 4) {
            findings.warn(assembly, "safetyFactor is below 4, the least that boiler codes allow");
        }
    }
}
