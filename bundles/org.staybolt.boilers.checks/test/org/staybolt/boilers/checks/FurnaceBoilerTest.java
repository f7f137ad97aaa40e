package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.boilers.checks.Sample.assertSound;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;

/** Boilers with a round furnace and no firebox. */
class FurnaceBoilerTest {
    private static final String RINGED =
            "<part @Flue' name='furnace' outsideDiameter='36 in' thickness='1/2 in' length='30 in' overallLength='22 ft'/>";
    private static final String CORNISH = """
            <part @Barrel' name='shell' diameter='66 in' thickness='1/2 in' length='22 ft'><part @Joint' name='j' kind='doubleButt'/></part>
            <part @FlatEnd' name='front' closes='shell' thickness='0.6 in' pitch='9 in' stayDiameter='1.2 in'/>
            <part @FlatEnd' name='back' closes='shell' thickness='0.6 in' pitch='9.5 in' stayDiameter='1.25 in'/>
            """ + RINGED;
    private static final String FURNACE =
            "<part @Flue' name='furnace' outsideDiameter='34 in' thickness='1/2 in' length='30 in'/>";
    private static final String BOTTOM =
            "<part @TubePlate' name='bottom' closes='furnace' thickness='1/2 in' pitch='3 in' holeDiameter='2 in' segmentHeight='2 in'/>";
    private static final String VERTICAL = """
            <part @Barrel' name='shell' diameter='40 in' thickness='3/8 in' length='80 in'><part @Joint' name='j' kind='doubleLap'/></part>
            <part @Flue' name='tubes' count='80' outsideDiameter='2 in' thickness='0.1 in' length='50 in'/>
            <part @TubePlate' name='top' thickness='1/2 in' pitch='3 in' holeDiameter='2 in' segmentHeight='5 in'/>
            """ + FURNACE + BOTTOM;

    /** @param changes pairs of a text in the parts and what takes its place */
    private static MachineResult boiler(String parts, String... changes) {
        String text = parts;
        for (int i = 0; i < changes.length; i += 2) {
            assertContains(text, changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return TestMachines.check(
                ("<part @Boiler' name='b' pressure='70 psi' material='boiler-steel' steamOutput='3000 lb/h'>" + text
                                + "<part @SafetyValve' name='v' count='2' diameter='3 in' lift='0.1 in' coefficient='0.7' setPressure='70 psi'/></part>")
                        .replace("@", "type='boilers:"));
    }

    @Test
    void soundOnesPass() {
        assertSound(boiler(CORNISH));
        assertSound(boiler(VERTICAL));
        assertSound(boiler(VERTICAL, "closes='furnace'", "diameter='33 in'"));
        assertSound(boiler(VERTICAL, "length='50 in'", "length='40 in'", "length='30 in'", "length='40 in'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            length='30 in' overallLength='22 ft' | length='22 in' | b.furnace length
            overallLength='22 ft' | overallLength='30 in' | b.furnace length
            length='30 in' | length='30 cm' | b.furnace low-length
            outsideDiameter='36 in' | outsideDiameter='36 cm' | b.furnace low-outsideDiameter
            pitch='9 in' | pitch='5 in' | b.front stay-pitch
            stayDiameter='1.25 in' | stayDiameter='3.2 in' | b.back stay-diameter
            thickness='1/2 in' length='22 ft' | thickness='1/2 in' | b length
            """)
    void aSlipInACornishBoilerOpensItsOwnGap(String sound, String slip, String gap) {
        assertEquals(List.of(gap), TestMachines.gaps(boiler(CORNISH, sound, slip)));
    }

    @Test
    void aFurnaceIsNoShorterThanOneOfItsRings() {
        assertContains(
                messages(Sample.at(boiler(CORNISH, "overallLength='22 ft'", "overallLength='22 in'"), "b.furnace")),
                "less than the length");
    }

    @Test
    void aFurnaceThatIsEnteredAsABarrelIsComparedToo() {
        String barrel =
                "<part @Barrel' name='furnace' diameter='35 in' thickness='1/2 in' outsidePressure='70 psi' %s><part @Joint' name='j' efficiency='0.9'/></part>";
        assertSound(boiler(CORNISH, RINGED, barrel.formatted("unsupportedLength='30 in' length='22 ft'")));
        assertEquals(
                List.of("b.furnace length"),
                TestMachines.gaps(boiler(CORNISH, RINGED, barrel.formatted("unsupportedLength='22 in'"))));
    }

    @Test
    void aForgottenFurnaceShowsWithOrWithoutTheBarrelsLength() {
        String bare = VERTICAL.replace(FURNACE, "").replace("closes='furnace'", "");
        assertEquals(List.of("b.tubes length"), TestMachines.gaps(boiler(bare)));
        assertEquals(List.of("b length"), TestMachines.gaps(boiler(bare, "length='80 in'", "")));
    }

    @Test
    void aWideWaterSpaceNeedsAnEndAndAcceptingThatHidesNoTubePlate() {
        String wide = VERTICAL.replace("'34 in'", "'29 in'").replace("count='80'", "count='68'");
        String accepted = "<accept gap='far-end' about='b.shell' reason='It is an ogee ring.'/>";
        assertEquals(List.of("b far-end"), TestMachines.gaps(boiler(wide)));
        assertSound(boiler(wide + accepted));
        assertContains(messages(Sample.at(boiler(wide + accepted, BOTTOM, ""), "b")), "both ends of tubes");
    }

    @Test
    void aFurnaceThatLeadsIntoAnUptakeNeedsACrown() {
        String parts =
                FURNACE + "<part @Flue' name='uptake' outsideDiameter='12 in' thickness='1/2 in' length='234 in'/>";
        assertEquals(List.of("b far-end"), TestMachines.gaps(boiler(CORNISH, RINGED, parts)));
        assertSound(
                boiler(
                        CORNISH,
                        RINGED,
                        parts
                                + "<part @FlatEnd' name='crown' closes='furnace' thickness='0.6 in' pitch='8 in' stayDiameter='1.2 in'/>"));
    }

    @Test
    void aSlipThatIsCopiedToBothEndsShowsInTheNumberOfStays() {
        MachineResult copied = boiler(CORNISH, "'9 in'", "'9 cm'", "'9.5 in'", "'9.5 cm'");
        assertEquals(List.of("b.front stay-pitch", "b.back stay-pitch"), TestMachines.gaps(copied));
    }

    /** With E = 200 GPa, a twentieth of 2 E (t / r)² / √3 is 34 psi for 0.08 in on a radius of 17.5 in, or 0.16 in on 35 in. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Sphere' diameter='35 in' thickness='%s in'><part @Joint' name='k' efficiency='0.95'/ | 0.08 | 0.2
            DishedEnd' crownRadius='35 in' knuckleRadius='6 in' thickness='%s in'><!-- -- | 0.16 | 0.4
            """)
    void aDomedCrownHasTheSteamOnItsRoundedSide(String crown, String thin, String thick) {
        String parts =
                FURNACE + "<part @Flue' name='uptake' outsideDiameter='12 in' thickness='1/2 in' length='234 in'/>"
                        + "<part @" + crown.replaceFirst("' ", "' name='crown' closes='furnace' ") + "></part>";
        assertSound(boiler(CORNISH, RINGED, parts.formatted(thick)));
        assertEquals(
                70 / 34.8,
                Sample.at(boiler(CORNISH, RINGED, parts.formatted(thin)), "b.crown")
                        .governing()
                        .orElseThrow()
                        .utilisation(),
                0.12);
    }

    @Test
    void bracesBelowTheTubesHoldTheirPartOfThePlateAtTheBracePitch() {
        String plate = """
                <part @TubePlate' name='%s' thickness='1/2 in' pitch='5 in' holeDiameter='4 in' segmentHeight='26 in' bracePitch='8 in'>
                <part @Braces' name='above' count='20' feet='2' diameter='1 1/4 in'/>%s</part>""";
        String low = "<part @Braces' name='below' count='20' diameter='1 1/2 in' area='1500 in^2'/>";
        String parts =
                "<part @Barrel' name='shell' diameter='72 in' thickness='1/2 in' length='18 ft'><part @Joint' name='j' kind='tripleButt'/></part>"
                        + "<part @Flue' name='tubes' count='30' outsideDiameter='4 in' thickness='0.134 in' length='18 ft'/>"
                        + plate.formatted("rear", low);
        assertSound(boiler(parts + plate.formatted("front", low)));
        assertEquals(List.of("b.front fields"), TestMachines.gaps(boiler(parts + plate.formatted("front", ""))));
        assertEquals(
                List.of("b.front brace-pitch"),
                TestMachines.gaps(boiler(parts
                        + plate.formatted("front", low.replace("'20'", "'2'").replace("1 1/2", "3")))));
    }
}
