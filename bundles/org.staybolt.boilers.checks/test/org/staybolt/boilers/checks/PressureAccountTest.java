package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;
import static org.staybolt.boilers.checks.Sample.assertSound;
import static org.staybolt.boilers.checks.Sample.at;
import static org.staybolt.boilers.checks.Sample.link;
import static org.staybolt.boilers.checks.Sample.under;
import static org.staybolt.boilers.checks.Sample.with;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.units.Measure;

/** Every surface that the steam touches belongs to a checked part, once, and no typed figure is more lenient than the rest bear out. */
class PressureAccountTest {
    private static final String IN = "<!-- in -->";
    private static final String OUT = "<!-- out -->";

    @Test
    void theSoundBoilerShowsWhatEachPartHasFound() {
        MachineResult result = with();
        assertSound(result);
        assertEquals(
                List.of("b.barrel.hole", "b.dome", "b.barrel", "b.tubes", "b.box", "b.front"),
                List.of(
                        link(result, "b.dome", "standsOn"),
                        link(result, "b.lid", "closes"),
                        link(result, "b.front", "closes"),
                        link(result, "b.box.rear", "tubes"),
                        link(result, "b.back", "holds"),
                        link(result, "b.front.rods", "holds")));
        assertClose(si("48 in"), value(at(result, "b.front"), "diameter"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name='lid' diameter='24 in' | name='lid' diameter='15 in' | b.lid closes | 22 in
            name='lid' diameter='24 in' | name='lid' diameter='20 in' closes='dome' | b.lid closes | 22 in
            name='lid' diameter='24 in' | name='lid' diameter='20 in' | b dome-cover | 22 in
            edge='supported' | edge='clamped' | b.lid edge | supported
            diameter='18 in' | diameter='6 in' | b opening | dome
            diameter='18 in' | diameter='6 in' | b.barrel.hole cover | FlatEnd
            linerDiameter='32 in' | linerDiameter='20 in' | b opening | dome
            linerThickness='5/8 in' linerDiameter='32 in' | notes='unlined' | b.barrel.hole large-opening | 16 in
            linerThickness='5/8 in' | linerThickness='5 in' | b.barrel.hole thickness | 1.75 in
            <!-- in --> | <part @Barrel' name='second' diameter='21 in' thickness='1/2 in'/> | b opening | second
            <!-- in --> | <part @FlatEnd' name='twin' diameter='23 in' edge='supported' thickness='2 in'/> | b spare-end | twin
            name='front' | name='front' diameter='40 in' | b ends | 48 in
            area='290 in2' | area='150 in2' | b.box backhead | 150 in
            count='140' | count='40' | b.front fields | 291.6 in
            length='134 in' | length='60 in' | b.tubes length | 130 in
            pitch='2.65 in' | pitch='2.2 in' | b.box.rear pitch | 2.7 in
            holeDiameter='1.875 in' | holeDiameter='1 in' | b.box.rear tubes | 1 in
            pitch='2.65 in' | pitch='4 in' | b.box.rear holes | holeDiameter
            segmentHeight='16 in' | segmentHeight='8 in' | b.front segment | 14 in
            shellSupport='3 in' | shellSupport='6 in' | b.front supports | 3 in
            tubeSupport='2 in' | tubeSupport='4 in' | b.front supports | 2 in
            bracePitch='6 in' | bracePitch='3 in' | b.front brace-pitch | 8 points
            innerWidth='36 in' | innerWidth='18 in' | b.box water-space | innerWidth
            innerWidth='36 in' | innerWidth='18 in' | b.box.rear tube-room | 18 in
            thickness='3/8 in' pitch='4.1 in' | thickness='3/8 in' pitch='3 in' | b.box.inner stay-pitch | 4.1 in
            stayDiameter='0.9 in' | stayDiameter='2.3 in' | b.box.crown stay-diameter | stayDiameter
            wall='outer' | wall='outer' membraneForce='0 N/m' | b.box.outer low-membraneForce | 560 lbf
            thickness='0.38 in' | thickness='0.38 * 2.54 in' | b.box.crown thickness | 0.7 in
            thickness='1/2 in' length | thickness='5 in' length | b.barrel thickness | 1.2 in
            thickness='0.11 in' | thickness='0.5 in' | b.tubes thickness | 0.25 in
            count='140' | count='140' outOfRoundness='0' | b.tubes roundness | outOfRoundness
            kind='doubleLap' | kind='doubleLap' efficiency='0.9' | b.dome.lap efficiency | 0.74
            kind='doubleButt' | efficiency='1' | b.barrel.butt efficiency | 0.95
            roof='stays' | roof='stays' pressure='90 psi' | b.box pressure | 160 psi
            steamOutput='9000 lb/h' | steamOutput='900 lb/h' | b low-steamOutput | lb/h
            coefficient='0.8' | coefficient='1' | b.valves coefficient | 0.9
            lift='0.11 in' | lift='1.1 in' | b.valves lift | 0.375 in
            <!-- in --> | <part @Pipe' name='p' diameter='5 in' thickness='0.3 in' outsidePressure='160 psi' pressure='160 psi'/> | b.p inside-pressure | empty
            """)
    void aMistakeOpensItsOwnGapAndLeavesNoRating(String sound, String mistaken, String gap, String words) {
        MachineResult result = under("units='imperial'", sound, mistaken);
        Problem found = result.problems().stream()
                .filter(problem -> (problem.path() + " " + problem.gap()).equals(gap))
                .findFirst()
                .orElseThrow(() -> new AssertionError(result.problems().toString()));
        assertContains(found.words(), words);
        assertTrue(found.remedy().isPresent());
        assertTrue(at(result, "b").values().stream()
                .noneMatch(value -> value.name().startsWith("maxPressure")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count='140' | count='260' | b.tubes | b.front
            crownHeight='10 in' | crownHeight='-12 in' | b.tubes | b.box
            crownHeight='10 in' | crownHeight='21 in' | b.box | b.box.crown
            roofHeight='25 in' | roofHeight='20 in' | b.box | b.barrel
            outerWidth='43 in' | outerWidth='36.5 in' | b.box | b.box.inner
            depth='45 in' | depth='5 in' | b.box | foundation ring
            holeDiameter='1.875 in' | holeDiameter='1 in' tubes='tubes' | b.box.rear | b.tubes
            name='dome' diameter='22 in' | name='dome' diameter='12 in' standsOn='barrel.hole' | b.dome | b.barrel.hole
            name='lid' | name='lid' closes='valves' | b.lid | b.valves
            lift= | outsideDiameter='2 in' lift= | b.valves | bore
            """)
    void partsThatCannotBeBuiltAreAnErrorThatNamesBoth(String sound, String mistaken, String path, String other) {
        MachineResult result = with(sound, mistaken);
        assertEquals(Verdict.INVALID, result.verdict());
        assertContains(messages(at(result, path)), other);
        assertTrue(at(result, "b").figure("maxPressure").isEmpty());
    }

    /** The round top has a radius of 24.5 in, so the strips leave a segment of the radius 21.5 in and the height 10 in. */
    @Test
    void theBackheadIsHeldByBracesByThroughStaysOrByItsOwnThickness() {
        double area = 21.5 * 21.5 * Math.acos(11.5 / 21.5) - 11.5 * Math.sqrt(21.5 * 21.5 - 11.5 * 11.5);
        assertClose(si(area + " in2"), value(at(with(), "b.box"), "areaToStay"), 1e-9);
        assertEquals(List.of("b.box backhead"), TestMachines.gaps(with(Sample.BACK, "")));
        assertSound(with(Sample.BACK, "", "count='8'", "count='8' length='197 in'"));
        MachineResult thick = with(Sample.BACK, "", "thickness='0.5 in'", "thickness='1.25 in'");
        assertClose(
                si("160 psi") * 15 * 15 / (2 * 1.25 * 1.25), value(at(thick, "b.box.outer"), "backheadStress"), 1e-9);
        assertTrue(check(
                        at(with("count='9' diameter='1.125 in'", "count='2' diameter='3 in'"), "b.box.outer"),
                        "backhead-stress")
                .fails());
    }

    @Test
    void slingsAreNotTakenForTheBackheadsBraces() {
        MachineResult result = with(
                Sample.BACK,
                "",
                "<part type='boilers:TubePlate' name='rear'",
                "<part @Braces' name='slings' area='400 in2' count='10' diameter='1.25 in'/><part @TubePlate' name='rear'");
        assertEquals(List.of("b.box backhead", "b.box.slings which-holds"), TestMachines.gaps(result));
    }

    /** With the segment at the middle, the tubes fill a half circle, and the edge is what that leaves of the radius. */
    @Property(seed = "22", tries = 15)
    void theFieldsOfAPlateAddUpToItsArea(@ForAll @IntRange(min = 50, max = 120) int count) {
        MachineResult result =
                with("segmentHeight='16 in'", "segmentHeight='24 in'", "count='140'", "count='" + count + "'");
        double edge = 24 - Math.sqrt(2 * count * 2.7 * 2.7 / Math.PI);
        assertClose(
                si("160 psi") * edge * edge / (2 * Math.pow(9 / 16.0, 2)),
                value(at(result, "b.front"), "edgeStress"),
                1e-6);
    }

    @Test
    void aSegmentThatTheStripsFillHasNoAreaAndItsBracesNoLoad() {
        MachineResult result = under("rules='fra'", "segmentHeight='16 in'", "segmentHeight='5 in'");
        assertEquals(0, value(at(result, "b.front"), "areaToStay"));
        assertEquals(List.of("b.front segment"), TestMachines.gaps(result));
        assertTrue(result.problems().stream().noneMatch(Problem::isError));
    }

    @Test
    void barsLoadTheTubePlateWhateverTheRoofIsCalledUnlessTheyRunAcross() {
        String rear = "<part type='boilers:TubePlate' name='rear'";
        String bars =
                "<part @CrownBars' name='bars' span='%d in' width='%d in' thickness='0.38 in' count='15' barWidth='1 in' barHeight='9 in'/>"
                        + rear;
        assertClose(
                si("160 psi") * 30 / (0.775 / 2.65 * 0.5),
                value(at(with(rear, bars.formatted(60, 36)), "b.box.rear"), "crushingStress"),
                1e-9);
        assertEquals(0, value(at(with(rear, bars.formatted(36, 60)), "b.box.rear"), "crushingStress"));
    }

    /** A thin dome of 22 in with a double lap, by Lamé: p = 0.74 σ (R² − r²) / (R² + r²). */
    @Test
    void aDomeBesideItsBoilerIsRatedWithIt() {
        String outside = Sample.DOME
                .replace("name='dome'", "name='dome' material='firebox-steel' pressure='b.pressure'")
                .replace("name='lid'", "name='lid' material='firebox-steel' pressure='b.pressure'")
                .replace("7/16 in", "0.15 in");
        MachineResult result = with(Sample.DOME, "", OUT, outside);
        assertEquals(List.of(), TestMachines.gaps(result));
        double limit = TestMachines.limit(at(result, "lid"), "plate-stress");
        assertClose(
                0.74 * limit * (11.15 * 11.15 - 121) / (11.15 * 11.15 + 121),
                value(at(result, "b"), "maxPressure"),
                1e-6);
        assertClose(si("50000 psi") * 0.15 * 0.74 / (4 * 11), value(at(result, "b"), "maxPressureFra"), 1e-9);
        MachineResult low = with(Sample.DOME, "", OUT, outside.replace("b.pressure", "80 psi"));
        assertEquals(List.of("dome pressure", "lid pressure"), TestMachines.gaps(low));
        assertTrue(at(low, "b").figure("maxPressure").isEmpty());
    }

    @Test
    void aPipeThatNamesItsBoilerTakesItsPressure() {
        MachineResult result = with(
                OUT,
                "<part @Pipe' name='main' material='firebox-steel' steamFrom='b' diameter='6 in' thickness='0.03 in'/>");
        assertClose(si("160 psi"), value(at(result, "main"), "pressure"), 1e-12);
        assertClose(value(at(result, "main"), "allowablePressure"), value(at(result, "b"), "maxPressure"), 1e-6);
    }

    /** A ring buckles at 2E(δ/D)³. */
    @Test
    void aPipeInABoilerMayHaveTheSteamOutsideIt() {
        String pipe = "<part @Pipe' name='dry' diameter='5.93 in' thickness='0.07 in' %s/>";
        CheckResult collapse = check(at(with(IN, pipe.formatted("material='iron'")), "b.dry"), "collapse");
        assertClose(si("160 psi") / (si("2e6 kgf/cm2") * 2 * Math.pow(0.07 / 6, 3) / 4), collapse.utilisation(), 1e-9);
        assertSound(with(IN, pipe.formatted("outsidePressure='0 psi'")));
    }

    @ParameterizedTest
    @CsvSource({"169 psi, false", "171 psi, true", "900 psi, true"})
    void onlyValvesThatLiftInTimeCount(String setting, boolean fails) {
        MachineResult result = with(
                "name='valves' count='2'",
                "name='valves' count='1'",
                IN,
                "<part @SafetyValve' name='late' count='1' diameter='3 in' lift='0.11 in' coefficient='0.8' setPressure='"
                        + setting + "'/>");
        assertEquals(fails, check(at(result, "b.valves"), "capacity").fails());
        assertClose(
                si("51.5 lb/h") * 0.8 * Math.PI * 3 * 0.11 * Math.sin(Math.PI / 4) * 174.696,
                value(at(result, "b.valves"), "capacity"),
                1e-5);
    }

    /** Napier's rule for a high back pressure q: W = A/42 · √(1.5 q (P − q)) lb/s. */
    @Test
    void aValveThatIsSetVeryLowDischargesLess() {
        PartResult valve = TestMachines.part(
                "boilers:SafetyValve",
                "count='1' diameter='2 in' lift='0.1 in' seat='flat' coefficient='0.5' setPressure='3 psi'");
        assertClose(
                si("1 lb/s") * 0.5 * Math.PI * 0.2 / 42 * Math.sqrt(1.5 * 14.696 * 3), value(valve, "capacity"), 2e-3);
    }

    @Test
    void aBoilerIsAsHotAsItsSteamOrItsSurroundings() {
        for (String around : List.of("60 °F", "750 °F")) {
            MachineResult result = with(
                    "<part type='boilers:Boiler'",
                    "<part type='sb:Assembly' name='a' temperature='" + around + "'><part @Boiler'",
                    OUT,
                    "</part>");
            assertClose(
                    Math.max(si(around), value(at(result, "a.b"), "steamTemperature")),
                    value(at(result, "a.b.barrel"), "temperature"),
                    1e-12);
        }
    }

    @Test
    void aMassInABoilerLeavesItRated() {
        MachineResult result = under("rules='fra'", IN, "<part type='sb:Mass' name='water' mass='3 t'/>");
        assertSound(result);
        assertEquals(value(at(under("rules='fra'"), "b"), "maxPressureFra"), value(at(result, "b"), "maxPressureFra"));
    }

    @ParameterizedTest
    @CsvSource({"11 in, true", "13 in, false"})
    void copperInASmallBarrelIsSoft(String bore, boolean soft) {
        String barrel = "<part type='boilers:Barrel' name='s' material='copper' pressure='9 psi' diameter='" + bore
                + "' thickness='0.2 in'/>";
        for (String text : List.of(barrel, "<part type='boilers:Boiler' name='b'>" + barrel + "</part>")) {
            List<PartResult> parts = TestMachines.check(text).parts();
            assertEquals(soft, TestMachines.limit(parts.get(parts.size() - 1), "hoop-stress") <= 26e6);
        }
    }

    /** A wagon top of two courses, with superheater flues as a further field of each tube plate, a manhole and a dry pipe. */
    @Test
    void aLargerBoilerAsItWasBuiltHasNoGap() {
        String course =
                "<part @Barrel' name='first' diameter='48 in' thickness='1/2 in' length='60 in'><part @Joint' name='j' kind='doubleButt'/>"
                        + "<part @Opening' name='man' diameter='15 in' linerThickness='5/8 in' linerDiameter='21 in'/></part>"
                        + "<part @Barrel' name='barrel' diameter='54 in' %s thickness='0.6 in' length='70 in'";
        String flues = "<part @TubePlate' name='%s' thickness='9/16 in' pitch='6.1 in' holeDiameter='5.375 in'/>";
        Function<String, MachineResult> built = taper -> with(
                "<part type='boilers:Barrel' name='barrel' diameter='48 in' thickness='1/2 in' length='130 in'",
                course.formatted(taper),
                "name='front'",
                "name='front' diameter='48 in'",
                "count='140'",
                "count='80'",
                "roofHeight='25 in'",
                "roofHeight='28 in'",
                "area='290 in2' count='9'",
                "count='14'",
                "<part type='boilers:StayedWall' name='inner'",
                flues.formatted("rearFlues") + "<part @StayedWall' name='inner'",
                IN,
                flues.formatted("frontFlues")
                        + "<part @Flue' name='flues' count='12' outsideDiameter='5.375 in' thickness='0.15 in' length='134 in'/>"
                        + "<part @DishedEnd' name='door' diameter='16 in' crownRadius='16 in' knuckleRadius='2 in' thickness='1/2 in'/>"
                        + "<part @Pipe' name='dry' diameter='5 in' thickness='0.2 in'/>");
        assertSound(built.apply("taper='6 in'"));
        assertEquals(List.of("b step"), TestMachines.gaps(built.apply("")));
    }

    /** Each check's safety, times its stress, must be the stress at which its material gives way. */
    @Test
    void everySafetyIsCountedAgainstTheMaterial() {
        MachineResult result = with(
                "material='firebox-steel'",
                "material='m'",
                OUT,
                "<material name='m' base='firebox-steel' tensileStrength='55000 psi'/>",
                IN,
                "<part @Pipe' name='thick' diameter='1 in' thickness='0.2 in'/><part @DishedEnd' name='cap' diameter='1 in' crownRadius='1 in' knuckleRadius='0.2 in' thickness='0.1 in'/>"
                        + "<part @CrownBars' name='bars' span='60 in' width='36 in' thickness='0.38 in' count='9' barWidth='2 in' barHeight='9 in'/>"
                        + "<part @RivetedSeam' name='seam' thickness='0.5 in' rivetDiameter='1 in' pitch='3 in' margin='1.5 in' force='1000 lbf/in'/>"
                        + "<part @OvalShell' name='oval' width='20 in' height='18 in' thickness='1 in' length='9 in' tieArea='2 in2'/>"
                        + "<part @LobedShell' name='lobes' radius='9 in' centreDistance='9 in' thickness='1 in' length='9 in' tieArea='2 in2'/>");
        Map<String, Double> shares = Map.of(
                "b.barrel hoop-stress",
                0.82,
                "joint-stress b.barrel.butt",
                0.82,
                "b.dome hoop-stress",
                0.74,
                "joint-stress b.dome.lap",
                0.74,
                "edge-shear",
                1 / Math.sqrt(3),
                "bar-shear",
                1 / Math.sqrt(3),
                "rivet-shear",
                0.8,
                "margin-shear",
                0.8,
                "bearing",
                1.7);
        Set<String> seen = new HashSet<>();
        for (PartResult part : result.parts()) {
            for (CheckResult check : part.checks()) {
                if (check.source().basis().isTheory() && check.demand().figure().measure() == Measure.STRESS) {
                    double share = Stream.of(part.path() + " " + check.id(), check.id() + " " + part.path(), check.id())
                            .filter(shares::containsKey)
                            .findFirst()
                            .map(shares::get)
                            .orElse(1.0);
                    assertEquals(
                            share,
                            check.safety().orElseThrow().factor()
                                    * check.demand().figure().value()
                                    / si("55000 psi"),
                            1e-9,
                            part.path() + " " + check.id());
                    seen.add(check.id());
                }
            }
        }
        assertTrue(seen.containsAll(List.of(
                "stay-stress", "out-of-round-stress", "thick-wall", "edge-stress", "backhead-stress", "tie-stress")));
    }
}
