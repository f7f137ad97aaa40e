package org.staybolt.evaluation.results;

import java.util.Optional;
import org.staybolt.checks.Source;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/**
 * One check of one part.
 *
 * @param safety against failure, where the strength is known. A rule has that of the theory checks that it stands beside.
 * @param loadCase the name of the case that it was made in; empty for the machine as typed
 */
public record CheckResult(
        String id,
        String label,
        Source source,
        boolean binding,
        Origin.Operand demand,
        Origin.Operand limit,
        boolean strict,
        Optional<Safety> safety,
        String loadCase) {
    /** A part sized exactly to its limit must not fail on the last bit of a double. */
    private static final double ROUND_OFF = 1e-12;

    public CheckResult inCase(String name) {
        return new CheckResult(id, label, source, binding, demand, limit, strict, safety, name);
    }

    /** Tells whether it counts for more than another: a binding check before one that is not, then a failure, then the utilisation. */
    public boolean isWorseThan(CheckResult other) {
        if (binding != other.binding) {
            return binding;
        }
        return fails() == other.fails() ? utilisation() > other.utilisation() + 1e-9 : fails();
    }

    /** Adds the load case in brackets to a text, for a narrow column. */
    public String withCase(String text) {
        return loadCase.isEmpty() ? text : text + " (" + loadCase + ")";
    }

    /** Gives words such as " in the case 'starting'", or none for the machine as typed. */
    public String caseWords() {
        return CaseResult.words(loadCase);
    }

    public CheckResult withSafety(Optional<Safety> other) {
        return new CheckResult(id, label, source, binding, demand, limit, strict, other, loadCase);
    }

    public CheckResult withLimit(Figure other) {
        return new CheckResult(
                id,
                label,
                source,
                binding,
                demand,
                new Origin.Operand(limit.letter(), other),
                strict,
                safety,
                loadCase);
    }

    public double utilisation() {
        return demand.figure().value() / limit.figure().value();
    }

    public Verdict verdict() {
        return utilisation() <= (strict ? 1 - ROUND_OFF : 1 + ROUND_OFF) ? Verdict.PASS : Verdict.FAIL;
    }

    public boolean fails() {
        return verdict() == Verdict.FAIL;
    }

    /** Says how a check is put to a reader. Only the first is shown as good. */
    public enum Standing {
        PASSES("passes"),
        /** It is within its limit, but its part has an open gap. */
        HOLDS("holds"),
        /** It is within its limit, although the part would give way. */
        UNSAFE("unsafe"),
        FAILS("fails");

        public final String word;

        Standing(String word) {
            this.word = word;
        }
    }

    /** @param part the one that it is a check of */
    public Standing standing(PartResult part) {
        if (fails() || isMetUnsafely()) {
            return fails() ? Standing.FAILS : Standing.UNSAFE;
        }
        return part.isIncomplete() ? Standing.HOLDS : Standing.PASSES;
    }

    /** Tells whether it is met although the part would give way. Such a result must not look like a pass. */
    public boolean isMetUnsafely() {
        return !fails() && safety.filter(known -> known.factor() < 1 - 1e-9).isPresent();
    }

    /** Gives the utilisation in whole per cent, and never 100 or less for a demand that is over the limit. */
    public String percent() {
        double percent = Math.max(0, Math.rint(100 * utilisation()));
        return Numbers.round(fails() && utilisation() > 1 + ROUND_OFF ? Math.max(percent, 101) : percent, 3) + " %";
    }

    /** Gives the utilisation as a value of a message. */
    public Message.Amount amount() {
        return new Message.Amount(utilisation(), "1", percent());
    }

    /** Says that it fails, for a list of problems. */
    public Message failure(UnitSystem units) {
        Figure asked = demand.figure();
        Unit unit = asked.unit(units);
        double allowed = limit.figure().value();
        return CheckMessage.CHECK_FAILS.with(
                label,
                amount(),
                new Message.Amount(asked.value(), asked.siUnit(), Numbers.round(unit.count(asked.value()), 3)),
                new Message.Amount(allowed, asked.siUnit(), unit.format(allowed, 3)),
                source.basis().name());
    }
}
