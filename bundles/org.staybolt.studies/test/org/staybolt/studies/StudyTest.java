package org.staybolt.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.json;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.machine;
import static org.staybolt.acceptance.TestMachines.read;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.editing.Document;
import org.staybolt.editing.TreeEdits;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.units.quantity.UnitSystem;

/** Sizing and sweeps, against formulas solved by hand. */
class StudyTest {
    private static final String BARREL =
            "<parameter name='steam' value='5 at'/><part type='boilers:Barrel' name='b' material='iron' pressure='steam' diameter='100 cm' thickness='%s'>%s"
                    + TestMachines.SEAMLESS + "</part>";
    private static final String BEAM = "<part type='members:Beam' name='b' material='iron' length='4 m'>"
            + TestMachines.children(
                    "section:Rectangle width='5 cm' height='20 cm'; support at='0 m' kind='pin'; support at='length' kind='pin'; load:PointLoad at='50 cm' force='1500 kgf'")
            + "</part>";

    @TempDir
    Path folder;

    private Cli.Run study(String body, String command, String... more) throws IOException {
        Path file = Files.writeString(
                Files.createTempFile(folder, "m", ".machine"), machine("units='technical' limits='books'", body));
        return run(Stream.concat(Stream.of(command, file.toString()), Stream.of(more))
                .toArray(String[]::new));
    }

    private Map<String, String> size(String body, String path) throws IOException {
        Cli.Run run = study(body, "size", path, "--format", "json");
        assertEquals(0, run.status(), run.err() + run.out());
        return json(run.out());
    }

    private static void assertValue(String expected, String actual) {
        assertClose(si(expected), Double.parseDouble(actual), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 cm", "0.001 mm", "3 m", "-1 cm", "no such thing"})
    void theLeastThicknessIsLamesFromAnyStart(String start) throws IOException {
        Map<String, String> found = size(BARREL.formatted(start, ""), "b.thickness");
        assertValue("50 cm * (sqrt(305 / 295) - 1)", found.get("/value"));
        assertEquals(
                List.of("b.thickness", "m", "b.hoop-stress", "least"),
                Stream.of("/path", "/unit", "/governedBy", "/bound")
                        .map(found::get)
                        .toList());
    }

    @Test
    void theHighestPressureReachesThroughAParameterAndCountsBindingRulesOnly() throws IOException {
        assertValue(
                "300 at * (51^2 - 50^2) / (51^2 + 50^2)",
                size(BARREL.formatted("1 cm", ""), "steam").get("/value"));
        Map<String, String> burg = size(BARREL.formatted("1 cm' rules='burg", ""), "steam");
        assertValue("(1 cm - 0.114 Zoll_W) * 555 / 100 cm * 1 atm_W", burg.get("/value"));
        assertEquals("b.thickness-burg", burg.get("/governedBy"));
    }

    @Test
    void aBeamIsSizedInItsDepthAndInThePlaceAndBothSensesOfItsLoad() throws IOException {
        assertValue(
                "sqrt(6 * 1500 * 50 * 350 / 400 / (5 * 300)) * 1 cm",
                size(BEAM, "b.section.height").get("/value"));
        assertValue(
                "(200 - sqrt(200^2 - 400 * 100000 / 1500)) * 1 cm",
                size(BEAM, "b.load1.at").get("/value"));
        Map<String, String> force = size(BEAM, "b.load1.force");
        assertValue("100000 kgf * 400 / (50 * 350)", force.get("/limits/0/value"));
        assertValue("-100000 kgf * 400 / (50 * 350)", force.get("/limits/1/value"));
    }

    /** Tearing asks for a pitch of 4.17 cm or more and the rivets for 4.25 cm or less; no step of the search lies between. */
    @Test
    void aNarrowWindowIsFoundFromFarOutsideIt() throws IOException {
        String seam =
                "<part type='boilers:RivetedSeam' name='s' material='iron' thickness='1 cm' rivetDiameter='2 cm' pitch='700 cm' margin='5 cm' force='156 kgf/cm'/>";
        Map<String, String> found = size(seam, "s.pitch");
        assertValue("pi * 211 / 156 * 1 cm", found.get("/limits/0/value"));
        assertValue("2 cm * 300 / (300 - 156)", found.get("/limits/1/value"));
    }

    @Test
    void aCountStaysWholeAndTheTextRoundsToTheSafeSide() throws IOException {
        String seam =
                "<part type='boilers:RivetedSeam' name='s' material='iron' thickness='1 cm' rivetDiameter='1 cm' pitch='10 cm' margin='5 cm' force='60 kgf/cm'/>";
        assertEquals("4.0", size(seam, "s.rows").get("/value"));
        assertContains(
                study(BARREL.formatted("1 cm", ""), "size", "b.thickness", "--units", "imperial")
                        .out(),
                "at least 0.3309 in");
        assertContains(study(BARREL.formatted("1 cm", ""), "size", "steam").out(), "at most 5.94 at");
    }

    @Test
    void itSaysWhenThereIsNoSuchValueAndWhatFailsAnyway() throws IOException {
        Cli.Run hopeless = study(BARREL.formatted("1 cm", ""), "size", "b.thickness", "--set", "steam=400 at");
        assertEquals(1, hopeless.status());
        assertContains(hopeless.out(), "no such value", "b.thick-wall");
        assertContains(
                study(BEAM + "<parameter name='x' value='1 m'/>", "size", "x").out(), "no binding check depends on it");
        String both = BARREL.formatted("1 cm", "")
                + BEAM.replace("name='b'", "name='weak'").replace("1500 kgf", "9000 kgf");
        Cli.Run unsafe = study(both, "size", "steam", "--format", "json");
        assertEquals(1, unsafe.status());
        assertEquals("weak.bending-stress", json(unsafe.out()).get("/failingAnyway/0"));
        assertEquals("null", json(unsafe.out()).get("/value"));
        assertContains(study(both, "sweep", "steam=2..10 at").out(), "No value is safe", "weak.bending-stress");
        Cli.Run broken = study(both.replace("9000 kgf", "9 furlong"), "size", "steam");
        assertEquals(2, broken.status());
        assertContains(broken.err(), "furlong");
    }

    @Test
    void aSweepHasARowForEachStepAndMarksTheLimit() throws IOException {
        Map<String, String> sweep =
                json(study(BARREL.formatted("1 cm", ""), "sweep", "steam=2..10 at", "--steps", "4", "--format", "json")
                        .out());
        for (int i = 0; i <= 4; i++) {
            assertValue(
                    (2 + 2 * i) + " / 300 * (51^2 + 50^2) / (51^2 - 50^2)",
                    sweep.get("/steps/" + i + "/utilisations/b.hoop-stress"));
        }
        assertValue("300 at * (51^2 - 50^2) / (51^2 + 50^2)", sweep.get("/limits/0/value"));
        Cli.Run text = study(BARREL.formatted("1 cm", ""), "sweep", "steam=10 at..2 at", "--steps", "4");
        assertEquals(1, text.status());
        assertTrue(
                text.out().matches("(?s).* 6 at +FAIL[^\n]*\n── limit: at most 5.94 at[^\n]*\n +4 at +pass.*"),
                text.out());
    }

    @ParameterizedTest
    @CsvSource({
        "steam=1 m..2 m, 5, is a length",
        "steam=1 at..1 at, 5, empty",
        "steam=1 at, 5, expected a range",
        "steam=1..2 at, 99999999, from 1 to",
        "stem=1..2 at, 5, steam"
    })
    void aBadSweepIsRefused(String range, String steps, String cause) throws IOException {
        Cli.Run run = study(BARREL.formatted("1 cm", ""), "sweep", range, "--steps", steps);
        assertEquals(2, run.status());
        assertContains(run.err(), cause);
    }

    /** A massless shaft with a disc at its middle whirls at the root of 48 EI / (m l³). Its own mass lowers that by under 1 %. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSweepFindsTheFailingRangeBetweenTwoStepsThatPass(int steps) throws IOException {
        String shaft = "<part type='shafts:Shaft' name='s' material='iron' length='1 m' torque='1 Nm' speed='100 rpm'>"
                + TestMachines.children(
                        "section:Circle diameter='9 cm'; support at='0 m' kind='pin'; support at='1 m' kind='roller'")
                + "<load type='shafts:Disc' at='0.5 m' mass='1500 kg'/></part>";
        String stiff =
                "<material name='m' base='axle-steel' elasticModulus='200 GPa'/>" + shaft.replace("'iron'", "'m'");
        double critical = Math.sqrt(48 * 200e9 * Math.PI * Math.pow(0.09, 4) / 64 / 1500);
        Cli.Run run = study(stiff, "sweep", "s.speed=100..6000 rpm", "--steps", steps + "", "--format", "json");
        assertEquals(1, run.status());
        assertClose(0.75 * critical, Double.parseDouble(json(run.out()).get("/limits/0/value")), 0.01);
        assertClose(critical / 0.75, Double.parseDouble(json(run.out()).get("/limits/1/value")), 0.01);
        Map<String, String> above = size(stiff.replace("100 rpm", "9000 rpm"), "s.speed");
        assertTrue(
                Stream.of("/limits/0/value", "/limits/1/value")
                        .anyMatch(limit -> Math.abs(Double.parseDouble(above.get(limit)) * 0.75 / critical - 1) < 0.01),
                above::toString);
    }

    @Test
    void aValueThatOpensAGapIsBeyondTheLimit() throws IOException {
        Map<String, String> found = size(
                BARREL.formatted("1 cm' safetyFactor='5", "").replace("'iron'", "'boiler-steel'"), "b.safetyFactor");
        assertEquals("b.hoop-stress", found.get("/governedBy"));
        assertValue("4", found.get("/limits/1/value"));
        assertEquals("b.low-safetyFactor", found.get("/limits/1/governedBy"));
    }

    @Test
    void aDesignBecomesASpringInOneStepThatCanBeUndone() throws IOException {
        String design =
                "<part type='springs:LeafSpringDesign' name='s' material='spring-steel' length='96 cm' width='9 cm' load='3000 kgf' deflection='4 cm' gamma='1.5'/>";
        Path out = folder.resolve("out.machine");
        // The books' 4400 at is above the 4000 at of practice, so the design fails just as the spring does.
        assertEquals(1, study(design, "check").status());
        assertEquals(1, study(design, "realise", "s", "-o", out.toString()).status());
        PartResult spring =
                TestMachines.CHECKER.check(read(Checkout.text(out))).parts().get(0);
        assertEquals("springs:LeafSpring", spring.type());
        assertClose(si("6 * 1500 * 48 / (12 * 9 * 0.9856^2) * 1 kgf/cm2"), value(spring, "maxStress"), 1e-5);

        Document document = new Document(machine("", design).getBytes(StandardCharsets.UTF_8), TestMachines.CHECKER);
        new TreeEdits(document)
                .realise(
                        document.machine().orElseThrow().getParts().get(0),
                        check("limits='books'", design).parts().get(0),
                        UnitSystem.SI);
        assertContains(document.content().text(), "leaf12", "9.856 mm");
        document.undo();
        assertEquals(machine("", design), document.content().text());
    }

    /** The second barrel fails only from 5.85 to 5.95 at, which is between two steps and hides the limit of the first. */
    @Test
    void aLimitOfThePartsThatFailIsConfirmedOnTheWholeMachine() throws IOException {
        String narrow = "<part type='boilers:Barrel' name='c' material='iron' diameter='100 cm' thickness='1 cm'"
                + " pressure='max(1 at, 7 at - 20 * abs(steam - 5.9 at))'>" + TestMachines.SEAMLESS + "</part>";
        Map<String, String> found = size(BARREL.formatted("1 cm", "") + narrow, "steam");
        assertValue("5.9 at - (7 at - 300 at * (51^2 - 50^2) / (51^2 + 50^2)) / 20", found.get("/value"));
        assertEquals("c.hoop-stress", found.get("/governedBy"));
    }

    @Test
    void aSweepThatWasCancelledCanBeRunAgainWithEachRowInItsPlace() {
        MachineFile file = read(machine("limits='books'", BARREL.formatted("1 cm", "")));
        Variable steam = new Variable(
                TestMachines.CHECKER,
                file,
                file.machine().getParameters().get(0),
                Input.of(ModelPackage.Literals.PARAMETER__VALUE));
        int[] steps = {0};
        steam.telling(() -> {
            if (++steps[0] == 1) {
                throw new CancellationException();
            }
        });
        assertThrows(CancellationException.class, () -> SweepResult.of(steam, si("4 at"), si("8 at"), 200));
        double[] curve = SweepResult.of(steam, si("4 at"), si("8 at"), 200).curve("b.hoop-stress");
        assertEquals(201, curve.length);
        for (int i = 0; i < curve.length; i++) {
            assertClose((4 + 0.02 * i) / 300 * (51 * 51 + 50 * 50) / (51 * 51 - 50 * 50), curve[i], 1e-9);
        }
    }
}
