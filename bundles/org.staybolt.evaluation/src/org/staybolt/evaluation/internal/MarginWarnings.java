package org.staybolt.evaluation.internal;

import java.util.List;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.model.schema.Input;

/** Looks over a material of the file, whether or not a part is made of it. */
final class MarginWarnings {
    private MarginWarnings() {}

    static void ofMaterial(Evaluation evaluation, Node material, PartProblems findings) {
        Strengths strengths = new Strengths(evaluation, material, evaluation.materials.of(material));
        strengths.requireAllowablesBelowThem();
        for (InputSlot slot : material.rules.inputs.values()) {
            if (slot.input.kind() == Input.Kind.QUANTITY
                    && strengths.property(slot.name()) instanceof Figure property) {
                evaluation.doubts.under(property).forEach(findings::gap);
            }
        }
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
}
