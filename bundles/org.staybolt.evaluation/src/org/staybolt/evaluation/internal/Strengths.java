package org.staybolt.evaluation.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.Strength;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/** What one material can bear before it gives way, whatever margin is kept from that. */
final class Strengths {
    /** Of the tensile strength: the 44 000 psi of a steel rivet to the 55 000 of the plate. */
    private static final double SHEARS_AT = 0.8;

    private static final Figure SOFT_YIELD = new Figure(
            Figure.Owner.NONE,
            new Figure.Title("elasticLimit", "elasticLimit", "Elastic limit", Measure.STRESS),
            Units.parse("MPa").times(69),
            new Origin.Listed("soft copper", "Staybolt: a typical figure, at a strain of 0.5 %"));

    final Materials.Chain chain;
    final Metal metal;
    private final Evaluation evaluation;

    /** Set where the file's allowable stresses are ignored. It gives the strengths of a good grade for those that are not known. */
    private final @Nullable ToDoubleFunction<String> goodGrade;

    /** @param user the part that is made of it, or the material itself */
    Strengths(Evaluation evaluation, Node user, Materials.Chain chain) {
        this(evaluation, chain, evaluation.materials.metal(user, chain), null);
    }

    private Strengths(
            Evaluation evaluation, Materials.Chain chain, Metal metal, @Nullable ToDoubleFunction<String> goodGrade) {
        this.evaluation = evaluation;
        this.chain = chain;
        this.metal = metal;
        this.goodGrade = goodGrade;
    }

    /** The same material as practice would judge it by its strength alone. One of no known kind is given the benefit of being steel. */
    Strengths withoutAllowables(Grades grades, Duty duty) {
        boolean unknown = Set.of("", "other").contains(Materials.kind(chain));
        return new Strengths(
                evaluation,
                chain,
                unknown ? Metal.IRON : metal == Metal.ALUMINIUM ? Metal.BRASS : metal,
                name -> grades.good(name, duty));
    }

    /** Whether the file gives this property. */
    boolean isTyped(String name) {
        return (goodGrade == null || StressKind.named(name).isEmpty()) && chain.isTyped(name);
    }

    /** @return an {@link Outcome} */
    Object property(String name) {
        Object outcome = evaluation.materials.property(chain, name);
        if (!(outcome instanceof AbsentFigure)) {
            return outcome;
        }
        ToDoubleFunction<String> good = goodGrade;
        if (good != null && !Double.isNaN(good.applyAsDouble(name))) {
            return SOFT_YIELD.reworked(SOFT_YIELD.quantity().with(good.applyAsDouble(name)), new Origin.Standard());
        }
        return metal.isCopper() && name.equals("elasticLimit") ? SOFT_YIELD : outcome;
    }

    /** Not a number if it is not known. */
    private double amount(String name) {
        Figure figure = Outcome.optional(property(name));
        return figure == null ? Double.NaN : figure.value();
    }

    /** The lesser of those that are known. */
    private static double least(double one, double other) {
        return Double.isNaN(one) || other < one ? other : one;
    }

    /** @throws InputFault where the file allows more than the material can bear */
    void requireAllowablesBelowThem() {
        if (metal.isDuctile()
                && chain.isTyped("compressiveStrength")
                && Double.isNaN(amount("allowableCompression"))
                && amount("allowableStress") > amount("compressiveStrength")) {
            throw InputFault.inInput(
                    chain.own().get(0), "compressiveStrength", CheckMessage.STRENGTH_BELOW_ALLOWABLE.with());
        }
        for (StressKind kind : StressKind.values()) {
            if (!chain.own().isEmpty() && amount(kind.property) > breaking(kind) * (1 + 1e-12)) {
                throw InputFault.inInput(
                        chain.typist(kind.property),
                        kind.property,
                        CheckMessage.ALLOWABLE_ABOVE_STRENGTH.with(new Message.Amount(
                                breaking(kind),
                                "Pa",
                                UnitSystem.SI.unit(Measure.STRESS).format(breaking(kind), 4))));
            }
        }
    }

    private double breaking(StressKind kind) {
        double tensile = amount("tensileStrength");
        return switch (kind) {
            case TENSION -> tensile;
            case SHEAR -> metal.isDuctile() ? SHEARS_AT * tensile : tensile;
            case COMPRESSION ->
                metal.isDuctile() && Double.isNaN(amount("compressiveStrength"))
                        ? tensile
                        : amount("compressiveStrength");
        };
    }

    Strength behind(StressKind kind, Duty duty, Optional<Figure> yielding) {
        Failure failure = failure(kind, duty);
        double share = kind == StressKind.SHEAR && metal != Metal.CAST_IRON ? 1 / Math.sqrt(3) : 1;
        double cold = switch (failure) {
            case FATIGUE -> share * amount("tensileStrength") / 3;
            case YIELD ->
                share
                        * least(
                                amount("elasticLimit"),
                                kind == StressKind.COMPRESSION
                                        ? least(amount("tensileStrength"), breaking(kind))
                                        : amount("tensileStrength"));
            default -> metal == Metal.OTHER ? ofWoodOrStone(kind) : breaking(kind);
        };
        return new Strength(failure, cold, metal::keeps, yielding);
    }

    /** The library does not know at what shear wood splits. */
    private double ofWoodOrStone(StressKind kind) {
        return switch (kind) {
            case TENSION -> least(amount("tensileStrength"), amount("bendingStrength"));
            case SHEAR -> Double.NaN;
            case COMPRESSION -> least(amount("compressiveStrength"), amount("crushingStrength"));
        };
    }

    private Failure failure(StressKind kind, Duty duty) {
        if (kind == StressKind.COMPRESSION && !metal.isDuctile()) {
            return Failure.CRUSHING;
        }
        return switch (duty) {
            case PRESSURE, STAY, BRACE -> Failure.TEARING;
            case AXLE, CRANK_PIN, OVERHUNG_PIN -> metal == Metal.OTHER ? Failure.TEARING : Failure.FATIGUE;
            default ->
                metal == Metal.CAST_IRON || Double.isNaN(amount("elasticLimit")) ? Failure.TEARING : Failure.YIELD;
        };
    }
}
