package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;

import java.time.LocalDate;
import java.util.List;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Setting;
import org.staybolt.evaluation.results.Verdict;

/** A sound steel boiler of 48 in at 160 psi, into which the tests put one mistake at a time. */
final class Sample {
    static final LocalDate DAY = LocalDate.of(2030, 6, 1);

    static final String DOME = """
            <part type='boilers:Barrel' name='dome' diameter='22 in' thickness='7/16 in'>
              <part type='boilers:Joint' name='lap' kind='doubleLap'/>
            </part>
            <part type='boilers:FlatEnd' name='lid' diameter='24 in' edge='supported' thickness='1.75 in'/>
            """;

    static final String BACK =
            "<part type='boilers:Braces' name='back' area='290 in2' count='9' diameter='1.125 in' length='40 in' reach='38 in'/>";

    static final String BOILER = """
            <part type='boilers:Boiler' name='b' pressure='160 psi' material='firebox-steel' steamOutput='9000 lb/h'>
              <part type='boilers:Barrel' name='barrel' diameter='48 in' thickness='1/2 in' length='130 in'>
                <part type='boilers:Joint' name='butt' kind='doubleButt'/>
                <part type='boilers:Opening' name='hole' diameter='18 in' linerThickness='5/8 in' linerDiameter='32 in'/>
              </part>
            %s
              <part type='boilers:Flue' name='tubes' count='140' outsideDiameter='2 in' thickness='0.11 in' length='134 in'/>
              <part type='boilers:TubePlate' name='front' thickness='9/16 in' pitch='2.7 in' holeDiameter='2.05 in' segmentHeight='16 in' shellSupport='3 in' tubeSupport='2 in' bracePitch='6 in'>
                <part type='boilers:Braces' name='rods' count='8' diameter='1.25 in'/>
              </part>
              <part type='boilers:Firebox' name='box' roof='stays' innerLength='60 in' innerWidth='36 in' outerLength='67 in' outerWidth='43 in' crownHeight='10 in' roofHeight='25 in' depth='45 in' ringHeight='3 in'>
                <part type='boilers:TubePlate' name='rear' thickness='1/2 in' pitch='2.65 in' holeDiameter='1.875 in'/>
                <part type='boilers:StayedWall' name='inner' wall='inner' thickness='3/8 in' pitch='4.1 in' stayDiameter='0.85 in'/>
                <part type='boilers:StayedWall' name='outer' wall='outer' thickness='0.5 in' pitch='4.1 in' stayDiameter='0.85 in'/>
                <part type='boilers:StayedWall' name='crown' wall='crown' thickness='0.38 in' pitch='4 in' stayDiameter='0.9 in'/>
              </part>
            %s
              <part type='boilers:SafetyValve' name='valves' count='2' diameter='3 in' lift='0.11 in' coefficient='0.8' setPressure='160 psi'/>
              <!-- in -->
            </part>
            <!-- out -->
            """.formatted(DOME, BACK);

    private Sample() {}

    /** @param changes pairs of a text in the boiler and what takes its place */
    static MachineResult under(String machine, String... changes) {
        String text = BOILER;
        for (int i = 0; i < changes.length; i += 2) {
            assertContains(text, changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return TestMachines.CHECKER
                .on(DAY)
                .check(TestMachines.read(TestMachines.machine(machine, text.replace("@", "type='boilers:"))));
    }

    static MachineResult with(String... changes) {
        return under("", changes);
    }

    static PartResult at(MachineResult result, String path) {
        return result.part(path).orElseThrow();
    }

    static String link(MachineResult result, String path, String input) {
        return at(result, path).settings().stream()
                .filter(setting -> setting.name().equals(input))
                .map(Setting::text)
                .findFirst()
                .orElse("");
    }

    static void assertSound(MachineResult result) {
        assertEquals(
                List.of(),
                result.problems().stream()
                        .filter(problem -> problem.isGap() || problem.isError())
                        .map(Problem::words)
                        .toList());
        assertEquals(
                Verdict.PASS,
                result.verdict(),
                result.root().worstPart().map(PartResult::path).orElse(""));
    }
}
