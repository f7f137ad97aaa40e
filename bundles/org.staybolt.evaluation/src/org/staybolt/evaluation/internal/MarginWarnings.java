package org.staybolt.evaluation.internal;

import java.util.List;
import org.staybolt.results.CheckMessage;
import org.staybolt.results.Figure;

/** Warns of materials and assemblies whose inputs leave less margin than is usual. */
final class MarginWarnings {
    private MarginWarnings() {}

    static void ofMaterial(Evaluation evaluation, Node material, PartProblems findings) {
        Strengths strengths = new Strengths(evaluation, evaluation.materials.of(material));
        strengths.requireAllowablesBelowThem();
        Figure allowed = Outcome.optional(strengths.property("allowableStress"));
        for (String name : List.of("tensileStrength", "elasticLimit")) {
            Figure strength = Outcome.optional(strengths.property(name));
            if (allowed != null && strength != null && allowed.value() >= strength.value()) {
                findings.warn(material, CheckMessage.NO_MARGIN.with(name));
            }
        }
        if (material.typed("temper") != null && !strengths.metal.isCopper()) {
            findings.warn(material, CheckMessage.TEMPER_IGNORED.with());
        }
    }

    static void ofAssembly(Evaluation evaluation, Node assembly, PartProblems findings) {
        InputSlot slot = assembly.rules.safetyFactor;
        Figure factor = slot == null || assembly.typed(slot) == null ? null : evaluation.safetyFactor(assembly);
        if (factor == null) {
            return;
        }
        if (LimitSet.of(assembly) == LimitSet.BOOKS) {
            findings.warn(assembly, CheckMessage.SAFETY_FACTOR_IGNORED.with());
        }
        if (factor.value() < 4) {
            findings.warn(assembly, CheckMessage.SAFETY_FACTOR_LOW.with());
        }
    }
}
