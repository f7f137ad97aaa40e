package org.staybolt.evaluation.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.evaluation.results.Figure;

/** The limit in force on one kind of stress in one of a part's materials, with the strength that stands behind it. */
final class LimitSlot extends Slot {
    private final String input;
    private final StressKind kind;
    private final String letter;
    private final @Nullable Duty duty;

    /** @param duty null for the part's own */
    LimitSlot(String input, StressKind kind, String letter, @Nullable Duty duty) {
        super(-1);
        this.input = input;
        this.kind = kind;
        this.letter = letter;
        this.duty = duty;
    }

    @Override
    String name() {
        return letter;
    }

    @Override
    Object compute(Evaluation evaluation, Node node) {
        Duty named = duty;
        Duty borne = named == null ? node.rules.duty(evaluation, node) : named;
        Strengths material = new Strengths(evaluation, node, evaluation.materials.of(node, input));
        material.requireAllowablesBelowThem();
        if (borne != Duty.AS_LISTED && evaluation.loadCase.isProof()) {
            ProofLimits proof = new ProofLimits(node, material);
            if (proof.apply()) {
                Object outcome = proof.limit(kind, letter);
                // One load does not tire the metal, so the safety is that of a steady one.
                Duty once = borne == Duty.AXLE || borne == Duty.CRANK_PIN || borne == Duty.OVERHUNG_PIN
                        ? Duty.STEADY
                        : borne;
                return outcome instanceof Figure limit
                        ? limit.backedBy(material.behind(kind, once, Optional.empty()))
                        : outcome;
            }
        }
        return working(evaluation, node, material, borne);
    }

    private Object working(Evaluation evaluation, Node node, Strengths material, Duty borne) {
        LimitSet limits = borne == Duty.AS_LISTED ? LimitSet.BOOKS : LimitSet.of(evaluation, node);
        Object outcome = limits == LimitSet.BOOKS
                ? material.property(kind.property)
                : new PracticeLimits(evaluation, node, material, borne).limit(kind, letter);
        if (!(outcome instanceof Figure limit)) {
            return outcome;
        }
        Figure doubted = borne == Duty.AS_LISTED
                ? limit
                : new MaterialDoubts(evaluation, material.chain).ofLimit(limit, node, material, kind, borne);
        // An allowable stress that the file gives binds under a code too.
        Optional<Figure> yielding = limits != LimitSet.RULES
                ? Optional.empty()
                : new PracticeLimits(evaluation, node, material, borne)
                        .yielding(kind, letter)
                        .map(first -> isTyped(material) && limit.value() < first.value() ? doubted : first);
        return evaluation.doubts.handOn(doubted, doubted.backedBy(material.behind(kind, borne, yielding)));
    }

    private boolean isTyped(Strengths material) {
        return material.isTyped(kind.property) || material.isTyped(StressKind.TENSION.property);
    }
}
