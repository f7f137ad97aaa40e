package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertClose;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.api.internal.PartView;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Distribution;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Part;
import org.staybolt.model.file.MachineFile;
import org.staybolt.solids.Vector;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.UnitSystem;

/** Slow work that gives a curve: the stress along a tie of 1 cm², which doubles at a notch and is allowed 100 MPa. */
@Timeout(60)
class SlowWorkTest {
    private record Pull(double force) {}

    private final List<Double> solved = new CopyOnWriteArrayList<>();
    private final Semaphore mayFinish = new Semaphore(1000);
    private final Semaphore started = new Semaphore(0);
    private final Semaphore finished = new Semaphore(0);

    private final Function<Pull, Distribution> solver = pull -> {
        started.release();
        mayFinish.acquireUninterruptibly();
        solved.add(pull.force());
        if (pull.force() == 13) {
            throw new IllegalStateException("it does not converge");
        }
        double stress = pull.force() / 1e-4;
        return new Distribution.Curve(Measure.LENGTH, List.of(0.0, 0.5, 1.0), List.of(stress, 2 * stress, stress));
    };

    private final Checker checker = new Stranger("Tie", sheet -> {
                sheet.value("notchStress", "Stress at the notch", Measure.STRESS)
                        .peakOf("σ_n", "a slow solver", tie -> tie.solve(solver, new Pull(tie.number("force"))));
                sheet.step("Limit", Measure.STRESS).is("σ_l = 100 MPa");
                sheet.check("notch", "Notch", Basis.THEORY.at("a test")).holds("σ_n <= σ_l");
                // This check swallows the absence, which must not let the part pass.
                sheet.check("careless", "Careless", Basis.THEORY.at("a test"))
                        .when(tie -> tie.canWorkOut("σ_n"))
                        .holds("σ_n <= σ_l");
            })
            .installed();

    private static String tie(String name, String force) {
        return "<part type='members:Tie' name='" + name + "' material='m' force='" + force
                + "'><section type='sb:Rectangle' width='1 cm' height='1 cm'/>"
                + "<accept gap='calculating' reason='I cannot wait.'/><accept gap='load' reason='I cannot wait.'/></part>";
    }

    private static MachineFile machine(String body) {
        return TestMachines.read(TestMachines.machine(
                "limits='practice'",
                "<material name='m' kind='steel' tensileStrength='500 MPa' elasticLimit='300 MPa'/>" + body));
    }

    private Session inBackground(MachineFile file) {
        mayFinish.drainPermits();
        Session session = checker.open(file);
        session.solveInBackground(finished::release);
        return session;
    }

    private void finish(int jobs) {
        mayFinish.release(jobs);
        finished.acquireUninterruptibly(jobs);
    }

    private static List<Verdict> verdicts(Session session) {
        return session.check(() -> false).machine().parts().stream()
                .map(PartResult::verdict)
                .toList();
    }

    @AfterEach
    void freeTheBackground() {
        mayFinish.release(1000);
    }

    @Test
    void theValueIsThePeakOfTheCurveThatItCarries() {
        PartResult tie = checker.check(machine(tie("a", "4 kN"))).parts().get(0);
        assertClose(80e6, TestMachines.value(tie, "notchStress"), 1e-12);
        assertEquals(
                List.of(40e6, 80e6, 40e6),
                new PartView(tie, UnitSystem.SI)
                        .distribution("notchStress")
                        .orElseThrow()
                        .values());
        assertEquals(Verdict.PASS, tie.verdict());
    }

    @Test
    void equalProblemsAreSolvedOnceInAllPartsAndChecks() {
        checker.check(machine(tie("a", "4 kN") + tie("b", "4000 N") + tie("c", "6 kN")));
        assertEquals(
                Verdict.FAIL,
                checker.check(machine(tie("d", "6 kN"))).parts().get(0).verdict());
        assertEquals(List.of(4000.0, 6000.0), solved);
    }

    @Test
    void anOldVerdictIsNeverShownWhileTheNewOneIsCalculated() {
        MachineFile file = machine(tie("a", "4 kN") + tie("b", "a.notchStress * 0.5 cm2"));
        Part first = file.machine().getParts().get(0);
        Session session = inBackground(file);
        assertEquals(List.of(Verdict.INCOMPLETE, Verdict.INCOMPLETE), verdicts(session));
        finish(1);
        assertEquals(List.of(Verdict.PASS, Verdict.PASS), verdicts(session));

        session.set(first, "force", "6 kN");
        assertEquals(List.of(Verdict.INCOMPLETE, Verdict.INCOMPLETE), verdicts(session));
        assertEquals(Optional.empty(), session.figure(first, "notchStress"));
        assertEquals(
                List.of(true, true),
                session.check(() -> false).machine().problems().stream()
                        .filter(Problem::isGap)
                        .map(Problem::closesByItself)
                        .toList());
        finish(1);
        assertEquals(List.of(Verdict.FAIL, Verdict.FAIL), verdicts(session));

        session.set(first, "force", "4 kN");
        assertEquals(List.of(Verdict.PASS, Verdict.PASS), verdicts(session));
        assertEquals(List.of(4000.0, 6000.0), solved);
    }

    @Test
    void aLoadCaseWaitsForItsOwnSolution() {
        Session session = inBackground(
                machine(tie("a", "4 kN") + "<case name='snatch'><set path='a.force' value='6 kN'/></case>"));
        assertEquals(List.of(Verdict.INCOMPLETE), verdicts(session));
        finish(1);
        assertEquals(List.of(Verdict.INCOMPLETE), verdicts(session));
        finish(1);
        assertEquals(List.of(Verdict.FAIL), verdicts(session));
    }

    /** Every thread of the background is kept busy, so that the edits' jobs must queue. */
    @Test
    void workThatAnEditHasOvertakenIsDropped() {
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        MachineFile file = machine(IntStream.rangeClosed(0, threads)
                .mapToObj(i -> tie("t" + i, 100 + i + " N"))
                .collect(Collectors.joining()));
        Session session = inBackground(file);
        verdicts(session);
        started.acquireUninterruptibly(threads);
        for (String force : List.of("1 kN", "2 kN", "3 kN")) {
            session.set(file.machine().getParts().get(threads), "force", force);
            verdicts(session);
        }
        finish(threads + 1);
        assertEquals(Collections.nCopies(threads + 1, Verdict.PASS), verdicts(session));
        assertEquals(
                List.of(3000.0),
                solved.stream().filter(force -> force >= 100 + threads).toList());
    }

    @Test
    void aSolverThatThrowsMakesItsPartInvalid() {
        Session session = inBackground(machine(tie("a", "13 N")));
        assertEquals(List.of(Verdict.INCOMPLETE), verdicts(session));
        finish(1);
        assertEquals(List.of(Verdict.INVALID), verdicts(session));
    }

    @Test
    void thePeakOfAFieldKeepsItsSign() {
        List<Vector> corners = List.of(Vector.ZERO, new Vector(1, 0, 0), new Vector(0, 1, 0));
        assertEquals(-5, new Distribution.Field(corners, List.of(0, 1, 2), List.of(3.0, -5.0, 4.0)).peak());
        assertThrows(
                IllegalArgumentException.class,
                () -> new Distribution.Field(corners, List.of(0, 1, 3), List.of(3.0, 5.0, 4.0)));
        assertThrows(
                IllegalArgumentException.class,
                () -> new Distribution.Field(corners, List.of(0, 1, 2), List.of(3.0, Double.NaN, 4.0)));
        assertThrows(
                IllegalArgumentException.class,
                () -> new Distribution.Curve(Measure.LENGTH, List.of(1.0, 0.0), List.of(1.0, 2.0)));
    }
}
