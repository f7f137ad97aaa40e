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
import static org.staybolt.boilers.checks.Sample.with;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;

/** Each size of a locomotive boiler that flatters is bounded by the parts around it. */
class SlipsTest {
    private static final String IN = "<!-- in -->";
    private static final String REAR = "<part type='boilers:TubePlate' name='rear'";
    private static final String BUTT = "<part type='boilers:Joint' name='butt' kind='doubleButt'/>";
    private static final String SEAM =
            "<part type='boilers:RivetedSeam' name='butt' rows='3' shearPlanes='2' rivetDiameter='0.9 in' pitch='5 in' margin='1.3 in' strapThickness='0.4 in'/>";
    private static final String BARS =
            "<part @CrownBars' name='bars' span='36 in' width='60 in' thickness='0.38 in' count='15' barWidth='1.25 in' barHeight='5 in'/>";
    private static final String FLUES =
            "<part @Flue' name='flues' count='9' outsideDiameter='5 in' thickness='0.15 in' length='134 in'/>";

    @Test
    void theBoilerWithNoSlipIsSound() {
        assertSound(with(BUTT, SEAM));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            count='8' diameter='1.25 in' | count='8' diameter='32 in' | b.front.rods section
            count='9' diameter='1.125 in' | count='9' diameter='11/4 in' | b.back section
            count='8' diameter='1.25 in' | count='80' diameter='0.5 in' | b.front.rods high-count
            count='9' | count='3' feet='9' | b.back high-feet
            length='40 in' reach='38 in' | length='40 ft' reach='38 ft' | b.back high-length
            margin='1.3 in' | margin='33 in' | b.barrel.butt high-margin
            strapThickness='0.4 in' | strapThickness='4 in' | b.barrel.butt high-strapThickness
            rivetDiameter='0.9 in' | rivetDiameter='2.3 in' | b.barrel.butt high-rivetDiameter
            rows='3' | rows='33' | b.barrel.butt high-rows
            linerDiameter='32 in' | linerDiameter='81 in' | b.barrel.hole high-linerDiameter
            diameter='3 in' | diameter='76 in' | b.valves high-diameter
            count='2' | count='20' | b.valves high-count
            pitch='4 in' | pitch='3 in' | b.box.crown stay-pitch
            thickness='0.5 in' | thickness='1.1 in' | b.box.outer thickness
            0.5 in' pitch='4.1 in' stayDiameter='0.85 in' | 0.5 in' pitch='4.1 in' stayDiameter='1.5 in' | b.box.outer stay-diameter
            innerLength='60 in' innerWidth='36 in' outerLength='67 in' | innerLength='60 cm' innerWidth='36 in' outerLength='67 cm' | b.box low-outerLength
            edge='supported' | pitch='8 in' stayDiameter='1.5 in' | b.lid stays
            """)
    void aSlipOpensItsOwnGapAndNoOther(String sound, String slip, String gap) {
        MachineResult result = with(BUTT, SEAM, sound, slip);
        assertEquals(List.of(gap), TestMachines.gaps(result));
        assertTrue(result.problems().stream()
                .filter(Problem::isGap)
                .allMatch(found -> found.remedy().isPresent()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            innerWidth='36 in' | innerWidth='96 in' | outerWidth='43 in' | outerWidth='103 in' | b.box high-outerWidth
            innerWidth='36 in' | innerWidth='36 cm' | outerWidth='43 in' | outerWidth='43 cm' | b.box low-outerWidth
            length='130 in' | notes='no length' | length='134 in' | length='13.4 in' | b.tubes length
            crownHeight='10 in' | notes='no height' | segmentHeight='16 in' | segmentHeight='8 in' | b.front segment
            crownHeight='10 in' | notes='no height' | barHeight='5 in' | barHeight='50 in' | b.box.bars high-barHeight
            count='15' | count='30' | barWidth='1.25 in' | barWidth='1.75 in' | b.box.bars high-barWidth
            """)
    void twoSlipsThatAgreeOrAnOmittedSizeHideNothing(String one, String slip, String other, String second, String gap) {
        List<String> gaps = TestMachines.gaps(with(
                REAR,
                BARS + REAR,
                "crownHeight='10 in' roofHeight='25 in'",
                "crownHeight='10 in'",
                one,
                slip,
                other,
                second));
        assertTrue(gaps.contains(gap), gaps.toString());
    }

    @Test
    void theTiesOfAShellHaveABound() {
        String lobes =
                "<part @LobedShell' name='lobes' radius='9 in' centreDistance='9 in' thickness='0.5 in' length='50 in' efficiency='1' tieArea='%s'/>";
        assertEquals(List.of("b ends"), TestMachines.gaps(with(IN, lobes.formatted("25 in2"))));
        assertEquals(List.of("b ends", "b.lobes high-tieArea"), TestMachines.gaps(with(IN, lobes.formatted("25 ft2"))));
    }

    /** The backhead is 15 in high, so a brace of 18.75 in rises by 11.25 in and reaches 15 in. */
    @Test
    void aBraceWithNoReachRisesToTheShell() {
        String typed = "length='40 in' reach='38 in'";
        double straight = si("160 psi * 290 in2 / 9");
        assertClose(1.25 * straight, value(at(with(typed, "length='18.75 in'"), "b.back"), "force"), 1e-9);
        assertClose(straight, value(at(with(typed, "length='18.75 in' reach='length'"), "b.back"), "force"), 1e-9);
        assertClose(straight, value(at(with(typed, "length='197 in'"), "b.back"), "force"), 1e-9);
        assertTrue(value(at(with(typed, ""), "b.back"), "force") > 1.04 * straight);
    }

    @Test
    void acceptingOneOpenDomeLeavesTheNextOpen() {
        String lid = "<part type='boilers:FlatEnd' name='lid' diameter='24 in' edge='supported' thickness='1.75 in'/>";
        String accepted = "<accept gap='dome-cover' about='b.dome' reason='It is forged.'/>";
        assertSound(with(lid, "", IN, accepted));
        MachineResult result =
                with(lid, "<part @Barrel' name='second' diameter='9 in' thickness='1/2 in'/>", IN, accepted);
        assertEquals(
                1,
                TestMachines.gaps(result).stream()
                        .filter("b dome-cover"::equals)
                        .count());
        assertContains(messages(at(result, "b")), "the top of second");
    }

    /** Four flues of 5 in at 6.25 in leave a circle of 3.84 in between them. */
    @Test
    void thePlateBetweenFluesIsCheckedWhetherOrNotTheyHaveAField() {
        double stress = si("160 psi") * Math.pow(Math.hypot(6.25, 6.25) - 5, 2) / (2 * 0.25 * 0.25);
        String field = "<part @TubePlate' name='field' thickness='0.25 in' pitch='6.25 in' holeDiameter='5 in'/>";
        String inner = "<part type='boilers:StayedWall' name='inner'";
        for (String entered : List.of("", field)) {
            MachineResult result = with(
                    "count='140'",
                    "count='100'",
                    IN,
                    FLUES,
                    "name='rear' thickness='1/2 in'",
                    "name='rear' thickness='0.25 in'",
                    inner,
                    entered + inner);
            CheckResult bending = check(at(result, entered.isEmpty() ? "b.box.rear" : "b.box.field"), "plate-stress");
            assertClose(stress, bending.demand().figure().value(), 1e-9);
            assertTrue(bending.fails());
        }
        assertSound(with("count='140'", "count='100'", IN, FLUES));
    }

    @Test
    void fluesAreStaysAndLeaveLessPlateUnderTheBars() {
        MachineResult result = with("count='140'", "count='100'", IN, FLUES.replace("0.15 in", "0.05 in"));
        assertClose(
                si("160 psi") * (6.25 * 6.25 - Math.PI * 6.25) / (Math.PI * 4.95 * 0.05),
                value(at(result, "b.box.rear"), "stayStress"),
                1e-9);
        MachineResult barred = with(
                "count='140'",
                "count='100'",
                IN,
                FLUES.replace("'5 in'", "'5.75 in'"),
                REAR,
                BARS.replace("span='36 in' width='60 in'", "span='60 in' width='36 in'") + REAR);
        assertClose(
                si("160 psi") * 30 / ((36 - 5 * 5.75) / 36 * 0.5),
                value(at(barred, "b.box.rear"), "crushingStress"),
                1e-9);
    }

    private static MachineResult slung(String slings) {
        return with(
                REAR,
                BARS + REAR,
                IN,
                "<part @Braces' name='slings' holds='box.bars' diameter='1.4 in' " + slings + "/>");
    }

    /** The moments of a bar are summed from statics, with its two slings anywhere from a seventh to a third of the span from its ends. */
    @Property(seed = "22", tries = 12)
    void slingsRelieveTheBarsAndTheWallsByWhatTheyAreCheckedFor(@ForAll @IntRange(min = 1, max = 10) int tenths) {
        MachineResult bare = with(REAR, BARS + REAR);
        MachineResult result = slung("count='30' area='" + tenths + " * 216 in2'");
        double share = tenths / 10.0;
        for (double sling : List.of(1 / 7.0, 0.25, 1 / 3.0)) {
            double worst = IntStream.rangeClosed(0, 60)
                    .mapToDouble(i -> i / 120.0)
                    .map(x -> Math.abs((1 - share) / 2 * x + share / 2 * Math.max(0, x - sling) - x * x / 2))
                    .max()
                    .orElseThrow();
            assertTrue(value(at(result, "b.box.bars"), "barStress")
                    >= 8 * worst * value(at(bare, "b.box.bars"), "barStress") * (1 - 1e-9));
        }
        assertTrue(value(at(result, "b.box.bars"), "barStress")
                < (1 - share / 2) * value(at(bare, "b.box.bars"), "barStress"));
        assertEquals(-si("160 psi * 18 in") * (1 - share), value(at(result, "b.box.inner"), "membraneForce"), 1e-3);
        assertEquals(
                check(at(bare, "b.box.inner"), "buckling").utilisation(),
                check(at(result, "b.box.inner"), "buckling").utilisation());
    }

    @Test
    void slingsHoldTheWholeCrownUnlessToldAndTooFewRelieveNothing() {
        assertClose(si("160 psi * 36 in * 60 in / 30"), value(at(slung("count='30'"), "b.slings"), "force"), 1e-9);
        assertClose(-si("160 psi * 18 in"), value(at(slung("count='29'"), "b.box.inner"), "membraneForce"), 1e-9);
    }
}
