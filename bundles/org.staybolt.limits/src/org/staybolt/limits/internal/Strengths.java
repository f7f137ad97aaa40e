package org.staybolt.limits.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.materials.limits.MaterialInUse;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;

/** Gives what one material can bear before it gives way, whatever margin is kept from that. */
final class Strengths {
    /** A ductile metal shears at this share of its tensile strength: the 44 000 psi of a steel rivet to the 55 000 of the plate. */
    private static final double SHEARS_AT = 0.8;

    private static final double SOFT_COPPER_YIELD = 69e6;

    final MaterialInUse use;
    final MetalClass metal;

    /** This is set where the file's allowable stresses are ignored. It gives the strengths of a good grade for those that are not known. */
    private final @Nullable ToDoubleFunction<String> goodGrade;

    Strengths(MaterialInUse use) {
        this(use, MetalClass.of(use), null);
    }

    private Strengths(MaterialInUse use, MetalClass metal, @Nullable ToDoubleFunction<String> goodGrade) {
        this.use = use;
        this.metal = metal;
        this.goodGrade = goodGrade;
    }

    /** Gives the same material as practice would judge it by its strength alone. One of no known kind has the benefit of being steel. */
    Strengths withoutAllowables(Duty duty) {
        UsualGrades grades = UsualGrades.of(use.kind());
        boolean unknown = Set.of("", "other").contains(use.kind());
        return new Strengths(
                use,
                unknown ? MetalClass.IRON : metal == MetalClass.ALUMINIUM ? MetalClass.BRASS : metal,
                name -> grades.good(name, duty));
    }

    /** Tells whether the file gives this property, and it is not being ignored. */
    boolean isTyped(String name) {
        return (goodGrade == null || StressKind.named(name).isEmpty()) && use.isTyped(name);
    }

    Optional<Term> property(String name) {
        Optional<Term> known = use.property(name);
        if (known.isPresent()) {
            return known;
        }
        ToDoubleFunction<String> good = goodGrade;
        if (good != null && !Double.isNaN(good.applyAsDouble(name))) {
            return Optional.of(use.assumed(name, good.applyAsDouble(name), "a good grade", "Staybolt's own figure"));
        }
        return metal.isCopper() && name.equals("elasticLimit")
                ? Optional.of(use.assumed(
                        name, SOFT_COPPER_YIELD, "soft copper", "Staybolt: a typical figure, at a strain of 0.5 %"))
                : known;
    }

    boolean has(String name) {
        return property(name).isPresent();
    }

    /** Gives a property in SI. It is not a number if it is not known. */
    double amount(String name) {
        Optional<Term> figure = property(name);
        return figure.isPresent() ? figure.get().value() : Double.NaN;
    }

    /** Gives the lesser of those that are known. */
    private static double least(double one, double other) {
        return Double.isNaN(one) || other < one ? other : one;
    }

    double breaking(StressKind kind) {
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

    double failing(StressKind kind, Failure failure) {
        double share = kind == StressKind.SHEAR && !metal.isBrittle() ? 1 / Math.sqrt(3) : 1;
        return switch (failure) {
            case FATIGUE -> share * amount("tensileStrength") / 3;
            case YIELD ->
                share
                        * least(
                                amount("elasticLimit"),
                                kind == StressKind.COMPRESSION
                                        ? least(amount("tensileStrength"), breaking(kind))
                                        : amount("tensileStrength"));
            default -> metal == MetalClass.OTHER ? ofWoodOrStone(kind) : breaking(kind);
        };
    }

    /** The library does not know at what shear wood splits. */
    private double ofWoodOrStone(StressKind kind) {
        return switch (kind) {
            case TENSION -> least(amount("tensileStrength"), amount("bendingStrength"));
            case SHEAR -> Double.NaN;
            case COMPRESSION -> least(amount("compressiveStrength"), amount("crushingStrength"));
        };
    }

    Failure failure(StressKind kind, Loading loading) {
        if (kind == StressKind.COMPRESSION && !metal.isDuctile()) {
            return Failure.CRUSHING;
        }
        return switch (loading) {
            case PRESSURE -> Failure.TEARING;
            case REVERSED -> metal == MetalClass.OTHER ? Failure.TEARING : Failure.FATIGUE;
            case STEADY, SPRING -> metal.isBrittle() || !has("elasticLimit") ? Failure.TEARING : Failure.YIELD;
        };
    }
}
