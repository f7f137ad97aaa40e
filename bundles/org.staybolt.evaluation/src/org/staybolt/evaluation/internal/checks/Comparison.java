package org.staybolt.evaluation.internal.checks;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Failure;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.internal.figures.Derivation;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.CheckDefinition;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.Safety;

/** Makes one check of one element: it compares the demand with its limit, and finds the safety. */
final class Comparison {
    private static final Source PROOF = Basis.THEORY.at("Staybolt's limit for a proof test");

    private final CheckDefinition check;
    private final NodeSubject part;

    Comparison(Evaluation evaluation, Node node, CheckDefinition check) {
        this.check = check;
        part = new NodeSubject(evaluation, node, check.sheet, null);
    }

    /** Tells whether its provider lets the check bind in this part. */
    boolean mayBind() {
        return check.binds.test(part);
    }

    /** Gives null if the check does not apply. */
    @Nullable
    Outcome<CheckResult> make(boolean binding, boolean withSafety) {
        try {
            return check.condition.test(part) ? compare(binding, withSafety) : null;
        } catch (AbsentFigure absent) {
            return Outcome.absent(absent);
        }
    }

    private Outcome<CheckResult> compare(boolean binding, boolean withSafety) {
        Outcome<Figure> demand = part.outcome(check.demand);
        if (!(demand instanceof Outcome.Known<Figure> asked)) {
            return demand.handedOn();
        }
        Outcome<Figure> limit = part.outcome(check.limit);
        return limit instanceof Outcome.Known<Figure> allowed
                ? Outcome.of(result(asked.value(), allowed.value(), binding, withSafety))
                : limit.handedOn();
    }

    private CheckResult result(Figure asked, Figure allowed, boolean binding, boolean withSafety) {
        asked.quantity().requireLike(allowed.quantity(), "compare");
        if (allowed.value() <= 0 || !Double.isFinite(asked.value() / allowed.value())) {
            throw new InputFault(part.node, "", CheckMessage.LIMIT_NOT_POSITIVE.with(check.id, allowed.amount()));
        }
        return new CheckResult(
                part.node.listed(check.id),
                check.label,
                check.source,
                binding,
                new Origin.Operand(check.demand, asked),
                new Origin.Operand(
                        check.limit,
                        check.failure == Failure.BUCKLING && part.isProofTest() ? eased(allowed) : allowed),
                check.strict,
                withSafety ? safety(asked, allowed) : Optional.empty(),
                "");
    }

    /** Leaves half the safety against buckling, but never less than 1. */
    private Figure eased(Figure allowed) {
        Figure buckling = part.outcome(check.failing).unlessLacking();
        return buckling == null
                ? allowed
                : new Derivation(part.node.owner)
                        .given("f_work", allowed)
                        .given("f_buckle", buckling)
                        .figure(
                                new Figure.Title(
                                        check.limit,
                                        check.limit,
                                        "Limit in a proof test, with half the usual safety",
                                        allowed.measure()),
                                PROOF,
                                "min(2 * f_work, f_buckle)");
    }

    private Optional<Safety> safety(Figure asked, Figure allowed) {
        if (!check.failing.isEmpty()) {
            Figure figure = part.outcome(check.failing).unlessLacking();
            if (figure == null) {
                return Optional.empty();
            }
            asked.quantity().requireLike(figure.quantity(), "compare");
            return Substitution.safety(asked, figure, check.failure);
        }
        return check.source.basis().isTheory()
                ? Substitution.safety(asked, allowed, part.evaluation.temperature(part.node))
                : Optional.empty();
    }
}
