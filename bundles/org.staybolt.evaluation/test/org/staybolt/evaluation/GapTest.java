package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.gaps;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.api.Status;
import org.staybolt.api.Staybolt;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** What is not checked is named, wherever a verdict or a safe value is shown. */
class GapTest {
    private static final String BARREL = "<part type='boilers:Barrel' name='barrel' diameter='1 m' thickness='1 cm' ";
    private static final String SEAM =
            "<part type='boilers:RivetedSeam' name='seam' thickness='1 cm' rivetDiameter='2 cm' pitch='5 cm' margin='2"
                    + " cm' ";
    private static final String BOX =
            "<part type='boilers:Firebox' name='box' innerLength='1.6 m' innerWidth='0.9 m' outerLength='1.8 m'"
                    + " outerWidth='1.1 m' pressure='1 bar' material='iron' ";
    private static final String BARS =
            "<part type='boilers:CrownBars' name='bars' thickness='1 cm' count='9' barWidth='4 cm' barHeight='20 cm' ";
    private static final String WHEELSET =
            "<part type='locomotive:Wheelset' wheelDiameter='1 m' unsprungWeight='9 kN' ";
    private static final String ENGINE =
            "<part type='locomotive:Locomotive' name='e' material='iron' sprungWeight='9 kN' centreOfGravity='1 m'>";
    private static final String LOOSE_SEAM =
            "<parameter name='steam' value='3 bar'/><part type='boilers:Boiler' name='b' material='iron'"
                    + " pressure='steam'>"
                    + BARREL + "/>" + SEAM + "/></part>";

    @TempDir
    Path folder;

    private String file(String body) throws IOException {
        return Files.writeString(folder.resolve("m.machine"), TestMachines.machine("", body))
                .toString();
    }

    private static String walls(String... which) {
        return Stream.of(which)
                .map(wall -> "<part type='boilers:StayedWall' name='" + wall + "' wall='" + wall
                        + "' thickness='1 cm' pitch='9 cm' stayDiameter='2 cm'/>")
                .collect(Collectors.joining());
    }

    static Stream<Arguments> machines() {
        return Stream.of(
                Arguments.of(LOOSE_SEAM, "b ends, b tubes, b safety-valve, b.barrel seam, b.seam load"),
                Arguments.of(
                        BARREL + "material='iron' pressure='1 bar'>" + SEAM + "direction='ring'/></part>",
                        "barrel seam"),
                Arguments.of(BARREL + "material='iron' pressure='1 bar'>" + SEAM + "/></part>", ""),
                Arguments.of(BARREL + "material='cast-iron' pressure='1 bar'/>", ""),
                Arguments.of(BOX + "/>", "box inner-wall, box outer-wall, box crown"),
                Arguments.of(BOX + ">" + walls("inner", "outer", "crown") + "</part>", ""),
                Arguments.of(BOX + "roof='bars'>" + walls("inner", "outer", "crown") + "</part>", "box crown"),
                Arguments.of(
                        BOX + ">" + walls("inner", "outer", "crown") + BARS + "span='0.6 m' width='0.9 m'/></part>",
                        "box crown"),
                Arguments.of(
                        BOX + ">" + walls("side", "outer") + BARS + "span='1.6 m' width='0.9 m'/></part>",
                        "box inner-wall, box.bars bolts"),
                Arguments.of(
                        ENGINE + WHEELSET + "name='a' position='0 m' springStiffness='1 kN/mm'/>" + WHEELSET
                                + "name='b' position='2 m' springStiffness='1 kN/mm'/></part>",
                        "e frame, e.a axle, e.a spring, e.b axle, e.b spring"),
                Arguments.of(
                        "<part type='locomotive:Frame' name='f' material='iron' length='2 m'>"
                                + TestMachines.children(
                                        "section:Rectangle width='2 cm' height='20 cm'; support at='0 m' kind='fixed'")
                                + "</part>",
                        "f load"),
                Arguments.of(
                        "<part type='locomotive:Cylinder' name='c' bore='40 cm' stroke='60 cm' pressure='9 bar'/>",
                        "c wall"));
    }

    @ParameterizedTest
    @MethodSource("machines")
    void eachGapIsNamedAndEndsThePass(String body, String expected) {
        MachineResult result = check(body);
        assertEquals(expected, String.join(", ", gaps(result)));
        assertEquals(expected.isEmpty() ? Verdict.PASS : Verdict.INCOMPLETE, result.verdict());
    }

    @Test
    void whatNeedsNoMissingInputIsStillGiven() {
        PartResult journal = part("shafts:Journal", "diameter='10 cm' length='20 cm' load='20 kN'");
        assertClose(20e3 * 0.1 / (Math.PI * 1e-3 / 32), value(journal, "bendingStress"), 1e-12);
        assertContains(journal.notes().toString(), "diameterRedtenbacher", "the speed is not given");

        PartResult coil = part("springs:CoilSpring", "radius='5 cm' turns='10'", "section:Circle diameter='1 cm'");
        assertClose(si("800000 at") * 1e-8 / (64 * 10 * 1.25e-4), value(coil, "stiffness"), 1e-12);
        assertEquals(Verdict.INCOMPLETE, coil.verdict());
        assertEquals(1, coil.standing().gaps());
    }

    @Test
    void aSpringInTheOnlyWheelsetHasItsStiffnessAndAGap() {
        MachineResult result = check(ENGINE + WHEELSET
                + "name='a' position='0 m'><part type='springs:LeafSpring' name='s' width='9 cm'><leaf length='1 m'"
                + " thickness='1 cm'/></part></part><part type='members:Beam' name='rod' length='1 m'"
                + " axialForce='-a.springLoad'>"
                + TestMachines.children("section:Circle diameter='1 cm'; support at='0 m' kind='fixed'")
                + "</part></part>");
        assertClose(
                48 * si("2000000 at") * 0.09e-6 / 12, value(result.part("e.a.s").orElseThrow(), "stiffness"), 1e-12);
        assertEquals(List.of("e load", "e frame", "e.a axle", "e.a.s load", "e.rod load"), gaps(result));
        assertFalse(result.root().standing().checked());
    }

    @Test
    void noFormatCallsAnIncompletePartAPass() throws IOException {
        String file = file(BARREL + "material='iron' pressure='1 bar'/>");
        for (String format : List.of("text", "json", "csv", "junit")) {
            Cli.Run run = run("check", file, "--format", format);
            assertEquals(1, run.status());
            assertContains(run.out().toLowerCase(Locale.ROOT), "incomplete", "seam");
        }
        assertFalse(run("check", file, "--explain", "barrel")
                .out()
                .toLowerCase(Locale.ROOT)
                .contains("pass"));
        assertContains(run("check", file).out(), "INCOMPLETE, with 1 gap: nothing fails");
        assertContains(
                run("check", file, "--format", "junit").out(), "failures=\"1\"", "<failure message=\"incomplete");
        Map<String, String> json =
                Cli.json(run("check", file, "--format", "json").out());
        assertEquals(
                List.of("incomplete", "incomplete", "true", "practice"),
                Stream.of("/verdict", "/parts/0/verdict", "/problems/0/gap", "/limits/0")
                        .map(json::get)
                        .toList());
        assertEquals(Status.INCOMPLETE, Staybolt.load().check(Path.of(file)).status());
    }

    @ParameterizedTest
    @CsvSource({"size, steam", "sweep, steam=1..20 bar"})
    void studiesNameThemAndCallNoValueSafe(String command, String what) throws IOException {
        String file = file(LOOSE_SEAM);
        Cli.Run run = run(command, file, what);
        assertEquals(1, run.status());
        assertContains(run.out(), "b.barrel: gap 'seam'", "b.seam: gap 'load'");
        assertFalse(run.out().contains("at most"), run.out());
        Map<String, String> json =
                Cli.json(run(command, file, what, "--format", "json").out());
        assertEquals("true", json.get("/problems/1/gap"));
        assertFalse(json.containsKey("/limits/0/value"));
    }

    @ParameterizedTest
    @CsvSource({"report, html, seamless", "export, svg, barrel (seam)", "export, dxf, barrel (seam)"})
    void reportsAndDrawingsNameThemAndSayNothingOfAPass(String command, String ending, String words)
            throws IOException {
        Path out = folder.resolve("out." + ending);
        assertEquals(
                1,
                run(command, file(BARREL + "material='iron' pressure='1 bar'/>"), "-o", out.toString())
                        .status());
        String text = Files.readString(out, StandardCharsets.ISO_8859_1);
        assertContains(text, "Incomplete, with 1 gap", words);
        assertFalse(Pattern.compile("(?i)\\bpass").matcher(text).find());
    }

    @Test
    void anAcceptedGapIsNoWarningAndItsReasonIsPrinted() throws IOException {
        String file = file(
                BARREL + "material='iron' pressure='1 bar'><accept gap='seam' reason='Drawn &lt;tube&gt;'/></part>");
        assertEquals(0, run("check", file, "--strict").status());
        assertEquals(
                "Drawn <tube>",
                Cli.json(run("check", file, "--format", "json").out()).get("/parts/0/acceptedGaps/0/reason"));
        Path report = folder.resolve("r.html");
        run("report", file, "-o", report.toString());
        assertContains(Checkout.text(report), "Drawn &#60;tube&#62;");
    }

    @Test
    void anAcceptanceNeedsAReasonAndTheRightName() {
        String barrel = BARREL + "material='iron' pressure='1 bar'><accept ";
        assertEquals(
                Verdict.INVALID,
                check(barrel + "gap='seam' reason=' '/></part>").verdict());
        MachineResult mistyped = check(barrel + "gap='seem' reason='Drawn.'/></part>");
        assertEquals(List.of("barrel seam"), gaps(mistyped));
        assertContains(mistyped.problems().toString(), "has no gap 'seem'");
    }

    @Test
    void anErrorNeverHidesAFailure() throws IOException {
        String file = file("<part type='sb:Assembly' name='a' material='iron'>" + BARREL
                + "pressure='50 bar' rules='nobody'/></part>");
        Cli.Run run = run("check", file);
        assertEquals(2, run.status());
        assertContains(run.out(), "FAIL, INVALID", "1 of 2 parts fails (a.barrel)");
        assertContains(run("check", file, "--format", "junit").out(), "<error", "<failure");
    }

    @Test
    void aDrawingShowsEveryBoilerAndNamesEachFailingPart() throws IOException {
        String boiler =
                "<part type='boilers:Boiler' name='%s' material='iron' pressure='%s bar'>" + BARREL + "/>%s</part>";
        String box = BOX.replace("1 bar", "40 bar")
                + "><part type='boilers:StayedWall' name='w' thickness='1 cm' pitch='9 cm' stayDiameter='2"
                + " cm'/></part>";
        String tie = "<part type='members:Tie' name='tie' material='iron' force='1 MN'><section type='sb:Circle'"
                + " diameter='1 cm'/></part>";
        Path out = folder.resolve("out.svg");
        run(
                "export",
                file(boiler.formatted("one", 1, "") + boiler.formatted("two", 50, box) + tie),
                "-o",
                out.toString());
        assertTrue(Pattern.compile("Failing: two.barrel \\(\\d+ %\\), two.box.w \\(\\d+ %\\), tie ")
                .matcher(Checkout.text(out))
                .find());
        assertFalse(Checkout.text(out).contains("not in the drawing"));
    }

    @Test
    void aPartThatIsCheckedBelowItsBoilersPressureIsAGapAndAFlueIsNoShell() {
        String boiler = "<part type='boilers:Boiler' name='b' material='boiler-steel' %s>%s</part>";
        String flue =
                "<part type='boilers:Barrel' name='flue' diameter='12 in' thickness='1/2 in' outsidePressure='50 psi'"
                        + " pressure='0 psi'/>";
        String barrel =
                "<part type='boilers:Barrel' name='barrel' diameter='36 in' thickness='1/2 in' pressure='100 psi'/>";
        assertTrue(gaps(check("", boiler.formatted("pressure='250 psi'", flue)))
                .containsAll(List.of("b shell", "b.flue pressure")));
        assertTrue(
                gaps(check("", boiler.formatted("pressure='250 psi'", barrel))).contains("b.barrel pressure"));
        List<String> gaps = gaps(check("", boiler.formatted("", barrel + flue)));
        assertTrue(gaps.contains("b.flue pressure") && !gaps.contains("b.barrel pressure"), gaps.toString());
    }

    @Test
    void copperRivetsInAShellOfNoKnownHeatAreAGap() {
        assertEquals(
                List.of("b.s heat"),
                gaps(check(
                        "limits='practice'",
                        "<part type='boilers:Barrel' name='b' diameter='10 in' thickness='3/8 in'"
                                + " pressure='210 psi' material='boiler-steel'><part type='boilers:RivetedSeam'"
                                + " name='s' rivetDiameter='13/16 in' pitch='2.75 in' margin='1 in'"
                                + " rivetMaterial='copper-annealed'/></part>")));
    }
}
