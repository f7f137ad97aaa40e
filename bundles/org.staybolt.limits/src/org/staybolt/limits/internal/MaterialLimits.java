package org.staybolt.limits.internal;

import java.util.Optional;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.materials.limits.Limits;
import org.staybolt.materials.limits.Metal;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;

/** Answers the evaluation's questions about one material in one part. */
record MaterialLimits(Strengths material) implements Limits {
    /** Wood, stone and rope have no limit of practice. Staybolt's own bound is this share of their strength. */
    private static final double UNLISTED_SHARE = 0.25;

    @Override
    public Metal metal() {
        return material.metal;
    }

    @Override
    public Optional<Term> practice(StressKind kind, Duty duty, String letter) {
        return new PracticeLimits(material, duty).limit(kind, letter);
    }

    @Override
    public double usual(StressKind kind, Duty duty) {
        Strengths plain = material.withoutAllowables(duty);
        if (plain.metal == MetalClass.OTHER) {
            double share = UNLISTED_SHARE
                    * plain.amount(kind == StressKind.COMPRESSION ? "compressiveStrength" : "tensileStrength");
            double listed = material.use.listed(kind.property());
            return listed > share ? listed : share;
        }
        PracticeLimits practice = new PracticeLimits(plain, duty);
        return practice.limit(kind, kind.letter())
                .or(() -> practice.limit(StressKind.TENSION, kind.letter()))
                .orElseThrow()
                .value();
    }

    @Override
    public Optional<Term> yielding(StressKind kind, String letter) {
        return new PracticeLimits(material, Duty.STEADY).yielding(kind, letter);
    }

    @Override
    public boolean hasProofLimits() {
        return ProofLimits.applyTo(material);
    }

    @Override
    public Optional<Term> proof(StressKind kind, String letter) {
        return new ProofLimits(material).limit(kind, letter);
    }

    @Override
    public double strength(String property) {
        return material.amount(property);
    }

    @Override
    public double breaking(StressKind kind) {
        return material.breaking(kind);
    }

    /** One load does not tire the metal, so its safety is that of a steady one. */
    @Override
    public Failure failure(StressKind kind, Duty duty, boolean once) {
        Loading loading = Loading.of(duty);
        return material.failure(kind, once && loading == Loading.REVERSED ? Loading.STEADY : loading);
    }

    @Override
    public double failing(StressKind kind, Failure failure) {
        return material.failing(kind, failure);
    }

    @Override
    public boolean hasLostTemper() {
        return material.metal == MetalClass.FIREBOX_COPPER && material.use.isBrazed();
    }
}
