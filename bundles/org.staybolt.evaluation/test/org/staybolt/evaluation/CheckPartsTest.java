package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartFindings;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.file.MachineFile;

/** Checks single parts of a session, against a new check of the whole machine. */
class CheckPartsTest {
    private static List<String> summary(List<CheckResult> checks) {
        return checks.stream()
                .map(check -> check.id() + check.binding() + check.utilisation() + check.loadCase())
                .toList();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"", "top speed"})
    void aPartAloneHasTheChecksThatItHasInTheWholeMachine(String shown) {
        Checker checker = shown == null ? TestMachines.CHECKER : TestMachines.CHECKER.showing(shown);
        MachineFile file = TestMachines.read(Checkout.ROOT.resolve("examples/gotthard.machine"));
        Assignment.parse("engine.rules=redtenbacher").applyTo(file.machine());
        Session session = checker.open(file);
        session.check(() -> false);
        session.set(Assignment.parse("steam=171 psi").applyTo(file.machine()), "value", "171 psi");
        MachineResult whole = checker.check(file);
        for (PartResult part : whole.parts()) {
            List<PartFindings> alone = session.checkParts(Set.of(part.path()), loadCase -> true);
            assertEquals(
                    List.of(part.path()), alone.stream().map(PartFindings::path).toList());
            assertEquals(summary(part.checks()), summary(alone.get(0).checks()), part.path());
        }
        assertEquals(
                whole.problems().stream().map(Problem::words).toList(),
                session.check(() -> false).machine().problems().stream()
                        .map(Problem::words)
                        .toList());
    }
}
