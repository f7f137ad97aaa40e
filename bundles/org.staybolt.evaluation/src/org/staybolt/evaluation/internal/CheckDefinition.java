package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Failure;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.Safety;

/** One check's rule, and the making of it for a part. */
final class CheckDefinition implements CheckRule {
    private record Reason(Predicate<Subject> condition, String text) {}

    private static final Pattern COMPARISON = Pattern.compile("\\s*([^\\s<]+)\\s*<(=?)\\s*(\\S+)\\s*");

    final String id;
    final String label;
    final Source source;
    List<String> beside = List.of();

    /** Set for a present-day code, which may set the margin of the checks that it stands beside. */
    boolean covers;

    /** Why it allows more than the limits in force; may be empty. */
    String margin = "";

    final RuleSheet sheet;
    private final List<Reason> reasons = new ArrayList<>();
    private Predicate<Subject> condition = part -> true;
    private Predicate<Subject> binds = part -> true;
    private String demand = "";
    private String limit = "";
    private boolean strict;
    private String failing = "";
    private Failure failure = Failure.TEARING;

    CheckDefinition(RuleSheet sheet, String id, String label, Source source) {
        this.sheet = sheet;
        this.id = id;
        this.label = label;
        this.source = source;
    }

    @Override
    public CheckRule when(Predicate<Subject> another) {
        condition = condition.and(another);
        return this;
    }

    @Override
    public CheckRule bindsWhen(Predicate<Subject> another) {
        binds = binds.and(another);
        return this;
    }

    @Override
    public CheckRule beside(String... theoryChecks) {
        beside = List.of(theoryChecks);
        return this;
    }

    @Override
    public CheckRule covers(String... theoryChecks) {
        covers = true;
        return beside(theoryChecks);
    }

    @Override
    public CheckRule margin(String reason) {
        margin = reason;
        return this;
    }

    @Override
    public CheckRule failsAt(String figure, Failure newFailure) {
        failing = figure;
        failure = newFailure;
        return this;
    }

    @Override
    public CheckRule unsafe(Predicate<Subject> when, String reason) {
        reasons.add(new Reason(when, reason));
        return this;
    }

    @Override
    public void holds(String comparison) {
        Matcher sides = COMPARISON.matcher(comparison);
        if (!sides.matches()) {
            throw new IllegalArgumentException("'" + comparison
                    + "' is not of the form demand <= limit, with one name on each side; give a formula its"
                    + " name with a step first");
        }
        demand = sides.group(1);
        strict = sides.group(2).isEmpty();
        limit = sides.group(3);
    }

    /** The figures that it names; none until {@link #holds} has ended it. */
    List<String> names() {
        return demand.isEmpty()
                ? List.of()
                : failing.isEmpty() ? List.of(demand, limit) : List.of(demand, limit, failing);
    }

    /** Whether its provider lets it bind in this part. */
    boolean mayBind(Evaluation evaluation, Node node) {
        return binds.test(new NodeSubject(evaluation, node, sheet, null));
    }

    /** The authors' rules and the codes are for working loads, and one load in a test tires no metal. */
    boolean appliesInProofTest() {
        return source.basis().isTheory() && failure != Failure.FATIGUE;
    }

    /** The result, or an {@link Outcome} that stands in its place; null if the check does not apply. */
    @Nullable
    Object make(Evaluation evaluation, Node node, boolean binding, boolean withSafety) {
        try {
            return compare(new NodeSubject(evaluation, node, sheet, null), binding, withSafety);
        } catch (AbsentFigure absent) {
            return absent;
        }
    }

    private @Nullable Object compare(NodeSubject part, boolean binding, boolean withSafety) {
        Node node = part.node;
        if (!condition.test(part)) {
            return null;
        }
        Object first = part.outcome(demand);
        if (!(first instanceof Figure asked)) {
            return first;
        }
        Object second = part.outcome(limit);
        if (!(second instanceof Figure allowed)) {
            return second;
        }
        asked.quantity().requireLike(allowed.quantity(), "compare");
        if (allowed.value() <= 0 || !Double.isFinite(asked.value() / allowed.value())) {
            throw new InputFault(node, "", CheckMessage.LIMIT_NOT_POSITIVE.with(id, allowed.amount()));
        }
        return new CheckResult(
                node.listed(id),
                label,
                source,
                binding,
                new Origin.Operand(demand, asked),
                new Origin.Operand(
                        limit, failure == Failure.BUCKLING && part.isProofTest() ? eased(part, allowed) : allowed),
                strict,
                withSafety ? safety(part, asked, allowed) : Optional.empty(),
                "");
    }

    /** Half the safety against buckling, but never less than 1. */
    private Figure eased(NodeSubject part, Figure allowed) {
        Figure buckling = Outcome.optional(part.outcome(failing));
        return buckling == null
                ? allowed
                : new Derivation(part.node.owner)
                        .given("f_work", allowed)
                        .given("f_buckle", buckling)
                        .figure(
                                new Figure.Title(
                                        limit,
                                        limit,
                                        "Limit in a proof test, with half the usual safety",
                                        allowed.measure()),
                                ProofLimits.SOURCE,
                                "min(2 * f_work, f_buckle)");
    }

    private Optional<Safety> safety(NodeSubject part, Figure asked, Figure allowed) {
        if (!failing.isEmpty()) {
            Figure figure = Outcome.optional(part.outcome(failing));
            if (figure == null) {
                return Optional.empty();
            }
            asked.quantity().requireLike(figure.quantity(), "compare");
            return Substitution.safety(asked, figure, failure);
        }
        return source.basis().isTheory()
                ? Substitution.safety(asked, allowed, part.evaluation.temperature(part.node))
                : Optional.empty();
    }

    /** The error by which this rule passes what theory fails; empty if its reasoning holds here. */
    Optional<String> error(Evaluation evaluation, Node node) {
        NodeSubject part = new NodeSubject(evaluation, node, sheet, null);
        return reasons.stream()
                .filter(reason -> reason.condition().test(part))
                .map(Reason::text)
                .findFirst();
    }
}
