package org.staybolt.evaluation.internal.checks;

import java.util.List;
import java.util.Optional;
import org.staybolt.checks.Basis;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.Materials;
import org.staybolt.evaluation.internal.figures.UsedMaterial;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.materials.limits.Metal;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Temperatures;

/** Checks that none of a part's materials is too hot. */
final class HeatCheck {
    private HeatCheck() {}

    /** A check is made only where the part is too hot, since a share of a temperature says nothing of its strength. */
    static Optional<CheckResult> of(Evaluation evaluation, Node node, PartProblems findings) {
        Figure temperature = evaluation.temperature(node);
        if (temperature == null || temperature.value() <= evaluation.limits().harmlessTemperature()) {
            return Optional.empty();
        }
        Metal weakest = null;
        for (Materials.Chain chain : materials(evaluation, node.part)) {
            Metal metal = new UsedMaterial(evaluation, node, chain).limits().metal();
            if (Double.isNaN(metal.hottest())) {
                findings.gap(node, PartProblems.HEAT, CheckMessage.HEAT_EFFECT_UNKNOWN.with(chain.name()));
            } else if (temperature.value() > metal.hottest() * (1 + 1e-9)
                    && (weakest == null || metal.hottest() < weakest.hottest())) {
                weakest = metal;
            }
        }
        return weakest == null ? Optional.empty() : Optional.of(tooHot(node, temperature, weakest));
    }

    private static List<Materials.Chain> materials(Evaluation evaluation, Node part) {
        return part.rules.inputs.values().stream()
                .filter(slot -> slot.input.kind() == Input.Kind.MATERIAL)
                .map(slot -> evaluation.materials.of(part, slot.name()))
                .toList();
    }

    private static CheckResult tooHot(Node node, Figure temperature, Metal metal) {
        Figure limit = new Figure(
                Figure.Owner.NONE,
                new Figure.Title("highestTemperature", "T_max", "Highest temperature", Measure.TEMPERATURE),
                Temperatures.KELVIN.times(metal.hottest()),
                new Origin.Listed(metal.words(), "Staybolt's limit of practice"));
        return new CheckResult(
                node.listed("temperature"),
                "Too hot for " + metal.words(),
                Basis.THEORY.at("the loss of strength with heat"),
                true,
                new Origin.Operand("T", temperature),
                new Origin.Operand("T_max", limit),
                false,
                Optional.empty(),
                "");
    }
}
