package org.staybolt.evaluation.internal.figures;

import java.util.Optional;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.LimitSlot;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.Strength;
import org.staybolt.materials.limits.Limits;
import org.staybolt.materials.limits.Metal;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Temperatures;

/** Finds the limit in force on one kind of stress in one of a part's materials, with the strength that stands behind it. */
final class LimitFigures {
    private static final Figure.Title TEMPERATURE = new Figure.Title("", "T", "", Measure.TEMPERATURE);

    private final UsedMaterial material;
    private final Limits limits;
    private final StressKind kind;
    private final String letter;
    private final Duty duty;

    private LimitFigures(UsedMaterial material, LimitSlot.Request request, Duty duty) {
        this.material = material;
        this.duty = duty;
        limits = material.limits();
        kind = request.kind();
        letter = request.letter();
    }

    static Outcome<Figure> of(Evaluation evaluation, Node node, LimitSlot.Request request) {
        Duty named = request.duty();
        Duty duty = named == null ? evaluation.duty(node) : named;
        UsedMaterial material = new UsedMaterial(evaluation, node, evaluation.materials.of(node, request.input()));
        LimitFigures figures = new LimitFigures(material, request, duty);
        material.requireAllowablesBelowStrengths(figures.limits);
        return duty != Duty.AS_LISTED && evaluation.loadCase.isProof() && figures.limits.hasProofLimits()
                ? figures.inProofTest()
                : figures.atWork();
    }

    private static Outcome<Figure> outcome(Optional<Term> limit) {
        return limit.isPresent() ? Outcome.of(FigureTerm.figureOf(limit.get())) : Outcome.absent(AbsentFigure.PLAIN);
    }

    private Outcome<Figure> inProofTest() {
        Outcome<Figure> outcome = outcome(limits.proof(kind, letter));
        return outcome instanceof Outcome.Known<Figure> limit
                ? Outcome.of(limit.value().backedBy(strength(true, Optional.empty())))
                : outcome;
    }

    private Outcome<Figure> atWork() {
        Evaluation evaluation = material.evaluation();
        LimitSet inForce = duty == Duty.AS_LISTED ? LimitSet.BOOKS : LimitSet.of(evaluation, material.user());
        Outcome<Figure> outcome = inForce == LimitSet.BOOKS
                ? evaluation.materials.property(material.chain(), kind.property())
                : outcome(limits.practice(kind, duty, letter));
        if (!(outcome instanceof Outcome.Known<Figure> known)) {
            return outcome;
        }
        Figure limit = known.value();
        Figure doubted = duty == Duty.AS_LISTED
                ? limit
                : new MaterialDoubts(evaluation, material.chain()).ofLimit(limit, material.user(), limits, kind, duty);
        // An allowable stress that the file gives binds under a code too, and so does the ceiling of an added duty.
        Optional<Figure> yielding = inForce != LimitSet.RULES
                ? Optional.empty()
                : limits.yielding(kind, letter)
                        .map(FigureTerm::figureOf)
                        .map(first -> bindsUnderCodes() && limit.value() < first.value() ? doubted : first);
        return Outcome.of(evaluation.doubts.handOn(doubted, doubted.backedBy(strength(false, yielding))));
    }

    private boolean bindsUnderCodes() {
        return material.isTyped(kind.property())
                || material.isTyped(StressKind.TENSION.property())
                || !duty.ceilings().isEmpty();
    }

    private Strength strength(boolean once, Optional<Figure> yielding) {
        Failure failure = limits.failure(kind, duty, once);
        Metal metal = limits.metal();
        return new Strength(failure, limits.failing(kind, failure), kelvin -> kept(metal, kelvin), yielding);
    }

    /** Gives the share of its cold strength that a metal keeps at a temperature. */
    private static double kept(Metal metal, double kelvin) {
        if (!metal.weakensWithHeat()) {
            return 1;
        }
        Figure temperature =
                new Figure(Figure.Owner.NONE, TEMPERATURE, Temperatures.KELVIN.times(kelvin), new Origin.Standard());
        return metal.strengthKept(FigureTerm.steps(Figure.Owner.NONE), new FigureTerm(temperature))
                .value();
    }
}
