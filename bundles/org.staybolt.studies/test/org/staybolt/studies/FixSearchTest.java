package org.staybolt.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.si;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.quantity.UnitSystem;

class FixSearchTest {
    private static FixSearch search(String thickness) {
        return new FixSearch(
                TestMachines.CHECKER,
                TestMachines.read(TestMachines.machine(
                        "",
                        "<parameter name='steam' value='5 at'/><part type='boilers:Barrel' name='b' material='iron' pressure='steam' diameter='100 cm' thickness='"
                                + thickness + "'/>")),
                () -> {});
    }

    /** Lamé's stress reaches 300 kgf/cm² where the radii are as the root of (300 + p) / (300 − p). */
    @Test
    void eachFixLiesJustOnTheSafeSideAndThePlateComesFirst() {
        List<FixSearch.Proposal> found = search("0.5 cm").fixes("b", UnitSystem.TECHNICAL, 4);
        assertEquals(
                List.of("b.thickness", "b.diameter", "steam"),
                found.stream()
                        .map(proposal -> proposal.candidate().figure().path())
                        .toList());
        double wall = Math.sqrt(305.0 / 295) - 1;
        assertEquals(1.005, si(found.get(0).text()) / (0.5 * wall), 0.005);
        assertEquals(0.995, si(found.get(1).text()) / (0.01 / wall), 0.005);
        assertEquals(0.995, si(found.get(2).text()) / si("300 at") / ((1.01 * 1.01 - 1) / (1.01 * 1.01 + 1)), 0.005);
    }

    @Test
    void whatBracesAreSaidToHoldIsNoFix() {
        FixSearch search = new FixSearch(
                TestMachines.CHECKER,
                TestMachines.read(
                        TestMachines.machine(
                                "",
                                "<part type='boilers:Braces' name='b' material='iron' pressure='10 at' area='1000 cm2' count='2' diameter='2 cm'/>")),
                () -> {});
        assertEquals(
                List.of("b.count", "b.diameter", "b.pressure"),
                search.candidates("b").stream()
                        .map(candidate -> candidate.figure().path())
                        .sorted()
                        .toList());
    }

    @Test
    void aLargerWeightIsNoFix() {
        FixSearch search = new FixSearch(
                TestMachines.CHECKER,
                TestMachines.read(
                        TestMachines.machine(
                                "",
                                "<parameter name='whole' value='10 t'/><parameter name='elsewhere' value='4 t'/>"
                                        + "<part type='boilers:Barrel' name='b' material='iron' pressure='(whole - elsewhere) / (1000 cm2) * 1 kgf / (1 kg)' diameter='100 cm' thickness='0.9 cm'/>")),
                () -> {});
        List<String> candidates = search.candidates("b").stream()
                .map(candidate -> candidate.figure().path())
                .toList();
        assertTrue(candidates.contains("whole"), candidates.toString());
        assertFalse(candidates.contains("elsewhere"));
    }

    @Test
    void aPartThatPassesOrCannotBeCheckedHasNone() {
        assertEquals(List.of(), search("2 cm").fixes("b", UnitSystem.SI, 4));
        assertEquals(List.of(), search("thin").fixes("b", UnitSystem.SI, 4));
    }

    /** The search checks mostly single parts and load cases, so each fix is put to a new check of the whole machine. */
    @ParameterizedTest
    @CsvSource({
        "gotthard, steam=190 psi, engine.cylinders.wall",
        "gotthard, engine.second.axle.diameter=4.5 in, engine.second.axle",
        "baldwin, steam=260 psi, boiler.barrel",
        "oval-boiler, steam=8 at, boiler.free"
    })
    void aFixPassesItsCheckAndChangesNoCheckThatStillFails(String example, String fault, String part) {
        MachineFile file = TestMachines.read(Checkout.ROOT.resolve("examples/" + example + ".machine"));
        Assignment.parse(fault).applyTo(file.machine());
        MachineResult failing = TestMachines.CHECKER.check(file);
        TrialResult before = TrialResult.of(0, failing);
        String check = part + "."
                + failing.part(part).orElseThrow().governing().orElseThrow().id();
        List<FixSearch.Proposal> fixes =
                new FixSearch(TestMachines.CHECKER, file, () -> {}).fixes(part, UnitSystem.SI, 4);
        assertFalse(fixes.isEmpty());
        for (FixSearch.Proposal fix : fixes) {
            FixSearch.Candidate input = fix.candidate();
            String typed = input.input().textOf(input.element());
            input.element().eSet(input.input().attribute(), fix.text());
            TrialResult after = TrialResult.of(0, TestMachines.CHECKER.check(file));
            input.element().eSet(input.input().attribute(), typed);
            assertTrue(after.isValid() && after.utilisation(check) <= 1, fix.text());
            assertTrue(after.gaps().allMatch(before::has), fix.text());
            assertTrue(
                    after.checks().values().stream().filter(PartCheck::fails).noneMatch(before::differsFrom),
                    fix.text());
        }
    }
}
