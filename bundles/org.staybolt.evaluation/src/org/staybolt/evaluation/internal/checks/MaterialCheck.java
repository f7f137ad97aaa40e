package org.staybolt.evaluation.internal.checks;

import java.util.List;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.UsedMaterial;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.materials.limits.Limits;
import org.staybolt.model.schema.Input;

/** Looks over a material of the file, whether or not a part is made of it. */
public final class MaterialCheck {
    private MaterialCheck() {}

    public static void ofMaterial(Evaluation evaluation, Node material, PartProblems findings) {
        UsedMaterial used = new UsedMaterial(evaluation, material, evaluation.materials.of(material));
        Limits limits = used.limits();
        used.requireAllowablesBelowStrengths(limits);
        for (InputSlot slot : material.rules.inputs.values()) {
            if (slot.input.kind() == Input.Kind.QUANTITY) {
                evaluation
                        .materials
                        .property(used.chain(), slot.name())
                        .known()
                        .ifPresent(property -> evaluation.doubts.under(property).forEach(findings::gap));
            }
        }
        for (String name : List.of("tensileStrength", "elasticLimit")) {
            if (limits.strength("allowableStress") >= limits.strength(name)) {
                findings.warn(material, CheckMessage.NO_MARGIN.with(name));
            }
        }
        if (material.typed("temper") != null && !limits.metal().hasTemper()) {
            findings.warn(material, CheckMessage.TEMPER_IGNORED.with());
        }
    }
}
