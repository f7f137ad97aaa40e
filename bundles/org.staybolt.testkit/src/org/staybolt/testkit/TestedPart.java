package org.staybolt.testkit;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.Status;
import org.staybolt.api.internal.MachineView;
import org.staybolt.api.internal.PartView;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.UnitSystem;

/** A checked part, with assertions that can be chained. */
public final class TestedPart {
    /** A figure that is worked by hand to four digits meets this tolerance of 0.1 %. */
    private static final double TOLERANCE = 1e-3;

    private final EvaluatedMachine machine;
    private final EObject element;
    private final CheckedPart results;

    TestedPart(EvaluatedMachine machine, EObject element) {
        this.machine = machine;
        this.element = element;
        results = new PartView(machine.resultOf(element), UnitSystem.SI);
    }

    /** Returns the part's results, for assertions of your own. */
    public CheckedPart results() {
        return results;
    }

    private TestedPart require(boolean holds, String expectation) {
        if (!holds) {
            throw new AssertionError("expected " + expectation + "\n  status: " + results.status() + "\n  checks: "
                    + results.checks() + "\n  findings: "
                    + MachineView.of(machine.result()).findings() + "\n  notes: " + results.notes());
        }
        return this;
    }

    /** That a binding check was made, that all hold, and that no gap is open. */
    public TestedPart assertPasses() {
        return require(results.status() == Status.PASS, "a pass");
    }

    /** That this check was made and fails, whether or not it binds. */
    public TestedPart assertFails(String check) {
        return require(
                results.checks().stream().anyMatch(each -> each.id().equals(check) && each.fails()),
                "the check " + check + " to fail");
    }

    /** That the part is not checked because of this input. */
    public TestedPart assertRefuses(String input) {
        return require(
                results.findings().stream()
                        .anyMatch(
                                finding -> finding.isError() && finding.input().equals(input)),
                "an error in " + input);
    }

    /** That it has a warning with this code, or a gap of this name. */
    public TestedPart assertWarns(String code) {
        return require(
                results.findings().stream()
                        .anyMatch(finding -> !finding.isError()
                                && (finding.code().equals(code) || finding.gap().equals(Optional.of(code)))),
                "the warning " + code);
    }

    /** That a value is within 0.1 % of an amount in any unit, such as {@code "253.7 kgf/cm2"}. */
    public TestedPart assertValue(String name, String expected) {
        return assertValue(name, expected, TOLERANCE);
    }

    /** @param tolerance as a share of the expected amount */
    public TestedPart assertValue(String name, String expected, double tolerance) {
        Quantity wanted = Expression.parse(expected).evaluate(used -> {
            require(used.isPi(), "an amount with no name in it, not " + expected);
            return Quantity.of(Math.PI);
        });
        Optional<Figure> figure = machine.resultOf(element).figure(name).or(() -> machine.figure(element, name));
        require(
                figure.isPresent(),
                "a value " + name + " among " + results.values().keySet());
        Figure found = figure.orElseThrow();
        require(
                found.quantity().dimension().equals(wanted.dimension()),
                name + " to be " + wanted.dimension().noun() + ", but it is "
                        + found.quantity().dimension().noun());
        return require(
                Math.abs(found.value() - wanted.value()) <= tolerance * Math.abs(wanted.value()),
                name + " to be " + expected + " (" + found.unit(UnitSystem.SI).format(wanted.value(), 6)
                        + "), but it is " + found.unit(UnitSystem.SI).format(found.value(), 6));
    }

    /** That it has a sketch, and that neither this nor its solid nor the machine's elevation throws. */
    public TestedPart assertDraws() {
        Sketch sketch = machine.sketch(element);
        return require(
                machine.elevation(machine.file().machine(), OrthographicView.SIDE)
                                .problems()
                                .isEmpty()
                        && sketch.problems().isEmpty()
                        && !sketch.marks().isEmpty(),
                "a sketch");
    }
}
