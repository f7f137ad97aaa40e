package org.staybolt.evaluation.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Failure;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** One check's rule, as its provider has written it. */
public final class CheckDefinition implements CheckRule {
    private record Reason(Predicate<Subject> condition, String text) {}

    private static final Pattern COMPARISON = Pattern.compile("\\s*([^\\s<]+)\\s*<(=?)\\s*(\\S+)\\s*");

    public final String id;
    public final String label;
    public final Source source;
    public List<String> beside = List.of();

    /** This is set for a present-day code, which may set the margin of the checks that it stands beside. */
    public boolean covers;

    /** This says why it allows more than the limits in force, or is empty. */
    public String margin = "";

    public final RuleSheet sheet;
    private final List<Reason> reasons = new ArrayList<>();
    public Predicate<Subject> condition = part -> true;
    public Predicate<Subject> binds = part -> true;
    public String demand = "";
    public String limit = "";
    public boolean strict;
    public String failing = "";
    public Failure failure = Failure.TEARING;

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

    /** Lists the figures that it names, or none until {@link #holds} has ended it. */
    List<String> names() {
        return demand.isEmpty()
                ? List.of()
                : failing.isEmpty() ? List.of(demand, limit) : List.of(demand, limit, failing);
    }

    /** The authors' rules and the codes are for working loads, and one load in a test tires no metal. */
    public boolean appliesInProofTest() {
        return source.basis().isTheory() && failure != Failure.FATIGUE;
    }

    /** Names the error by which this rule passes what theory fails. It is empty if the rule's reasoning holds for the part. */
    public Optional<String> error(Subject part) {
        return reasons.stream()
                .filter(reason -> reason.condition().test(part))
                .map(Reason::text)
                .findFirst();
    }
}
