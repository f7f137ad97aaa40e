package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;

class BadInputTest {
    private static final String SOUND =
            "<part type='boilers:Pipe' name='sound' material='iron' diameter='1 m' thickness='2 cm' pressure='1 at'/>\n";
    private static final String BARREL =
            "<part type='boilers:Barrel' name='bad' material='iron' diameter='1 m' thickness='2 cm' pressure='1 at'/>";

    @TempDir
    Path folder;

    private Cli.Run refuse(String xml, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("m.machine"), xml);
        Cli.Run run = run(Stream.concat(Stream.of("check", file.toString()), Stream.of(options))
                .toArray(String[]::new));
        assertEquals(2, run.status(), run.out());
        assertFalse((run.out() + run.err()).contains("Exception"), run.err());
        return run;
    }

    private void assertRefusedAlone(String line3, String path, String cause) throws IOException {
        Cli.Run run = refuse(TestMachines.machine("", SOUND + line3), "--format", "json");
        assertContains(run.err(), "m.machine:3: error: " + path + ": ", cause);
        Map<String, String> json = Cli.json(run.out());
        assertEquals("invalid", json.get("/verdict"));
        assertEquals("pass", json.get("/parts/0/verdict"));
        assertEquals("3", json.get("/problems/0/line"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2 cm | 2 furlong | unknown unit 'furlong'",
                "2 cm | 2 kg | expected a length, but this is a mass",
                "2 cm | 2 | it has no unit",
                "2 cm | -2 cm | greater than zero",
                "2 cm | 0 cm | greater than zero",
                "2 cm | \"\" | empty",
                "2 cm | NaN | unknown name 'NaN'",
                "2 cm | 1e-300 m | cannot work out",
                "1 at | -1 at | zero or more",
                "thickness='2 cm' | \"\" | thickness is missing",
                "pressure='1 at' | \"\" | pressure is missing",
                "material='iron' | \"\" | material is missing",
                "thickness= | thicknes= | did you mean 'thickness'",
                "'iron' | 'irn' | did you mean 'iron'",
                "'iron' | 'marble' | has no allowableStress",
                "2 cm | plate | unknown name 'plate'",
                "2 cm | sound.thicknes | did you mean 'thickness'",
                "2 cm | sound | is a part, not a quantity",
                "2 cm | thickness | cycle: bad.thickness → bad.thickness",
                "2 cm | diameter * hoopStress / 1 at | cycle: bad.thickness → bad.hoopStress",
                "2 cm | sound.collapsePressure | has no value",
                "Barrel | Barel | did you mean 'Barrel'",
                "boilers: | other: | not declared",
                "boilers:Barrel | shafts:Barrel | did you mean 'boilers:Barrel'",
                "boilers:Barrel | sb:UnknownPart | unknown type",
                "type='boilers:Barrel' | \"\" | needs an xsi:type",
                "/> | >12 mm</part> | stray text",
                "/> | ><leaf/></part> | cannot hold <leaf>",
                "/> | \" rules='redtenbach'/>\" | unknown rules 'redtenbach'"
            })
    void namesTheFileLinePartAndCause(String good, String bad, String cause) throws IOException {
        assertRefusedAlone(BARREL.replace(good, bad), "bad", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "boilers:RivetedSeam | thickness='1 cm' rivetDiameter='2 cm' pitch='2 cm' margin='1 cm' | | bad | greater than rivetDiameter",
                "boilers:RivetedSeam | thickness='1 cm' rivetDiameter='2 cm' pitch='5 cm' margin='1 cm' rows='1.5' | | bad | whole number",
                "boilers:StayedWall | thickness='1 cm' pitch='2 cm' stayDiameter='3 cm' pressure='1 at' | | bad | less than the pitch",
                "boilers:StayedWall | thickness='1 cm' pitch='9 cm' stayDiameter='3 cm' pressure='1 at' wall='inner' | | bad | not inside a Firebox",
                "boilers:Firebox | innerLength='1 m' innerWidth='1 m' outerLength='0.9 m' outerWidth='2 m' pressure='1 at' | | bad | must be larger",
                "boilers:CrownBars | span='1 m' width='1 m' thickness='1 cm' count='9' barWidth='20 cm' barHeight='9 cm' pressure='1 at' | | bad | wider than the crown",
                "shafts:Axle | load='1 N' wheelOffset='1 m' diameter='1 m' journalDiameter='1 m' journalLength='1 m' | | bad | write outside or inside",
                "springs:LeafSpring | width='9 cm' load='1 N' | | bad | needs a <leaf>",
                "springs:LeafSpring | width='9 cm' load='1 N' ends='round' | <leaf length='1 m' thickness='1 cm'/> | bad | square, tapered",
                "springs:LeafSpring | width='9 cm' load='1 N' | <leaf length='1 m' thickness='1 cm'/><leaf length='2 m' thickness='1 cm'/> | bad.leaf1 | longest",
                "locomotive:Wheelset | position='0 m' wheelDiameter='1 m' unsprungWeight='1 N' springStiffness='1 N/m' | | bad | inside a Locomotive",
                "locomotive:Locomotive | sprungWeight='1 N' centreOfGravity='0 m' speed='1 m/s' railLength='1 m' | | bad | two or more positions",
                "members:Profile | notes='' | <section type='sb:Tube' diameter='1 cm' bore='2 cm'/> | bad.section | less than the diameter"
            })
    void refusesAnImpossiblePart(String type, String inputs, String children, String path, String cause)
            throws IOException {
        assertRefusedAlone(
                "<part type='%s' name='bad' material='iron' %s>%s</part>"
                        .formatted(type, inputs, children == null ? "" : children),
                path,
                cause);
    }

    @Test
    void findsCyclesAmongParametersAndAmongMaterials() throws IOException {
        assertRefusedAlone(
                "<parameter name='a' value='b'/><parameter name='b' value='2 * a'/>", "a", "cycle: a → b → a");
        assertRefusedAlone("<material name='a' base='b'/><material name='b' base='a'/>", "a", "cycle: a → b → a");
    }

    @Test
    void refusesTwoSiblingsOfOneName() throws IOException {
        assertRefusedAlone(SOUND, "sound", "already used on line 2");
    }

    @Test
    void anErrorIsReportedOnceAndWhatNeedsItIsNotChecked() throws IOException {
        Cli.Run run = refuse(Checkout.text(Checkout.EXAMPLE).replace("value=\"5 at\"", "value=\"5 foo\""));
        assertEquals(1, run.err().lines().count(), run.err());
        assertContains(run.out(), "not checked: it needs steam", "pack-stress");
    }

    @Test
    void aMistypedOptionalInputIsNotTakenAsLeftOut() {
        MachineResult result =
                TestMachines.check("<part type='boilers:Boiler' name='boiler' pressure='1 at' material='iron'>"
                        + BARREL.replace("pressure='1 at'", "presure='50 at'") + "</part>");
        assertTrue(result.part("boiler.bad").orElseThrow().checks().isEmpty());
    }

    @Test
    void givesTheLineOfTheAttributeInATagOfSeveralLines() throws IOException {
        assertContains(
                refuse(TestMachines.machine("", BARREL.replace("thickness='2 cm'", "\r\n\r\n thickness='2'\n")))
                        .err(),
                "m.machine:4: ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\" | the file is empty",
                "name,thickness | does not begin as XML",
                "<html><body/></html> | not a machine file",
                "<!DOCTYPE x [<!ENTITY e 'x'>]><x/> | DOCTYPE",
                "<sb:Machine xmlns:sb='urn:staybolt:machine:2'/> | newer Staybolt",
                "<sb:Machine xmlns:sb='urn:staybolt:machine:1'><parameter name='a' | cut off",
                "<sb:Machine xmlns:sb='urn:staybolt:machine:1'><parameter name='a'></sb:Machine> | a: malformed XML",
                "<?xml version='1.0' encoding='klingon'?><x/> | unknown encoding"
            })
    void aFileThatCannotBeReadStillGivesJson(String xml, String cause) throws IOException {
        Cli.Run run = refuse(xml, "--format", "json");
        assertContains(run.err(), "m.machine:1: error: ", cause);
        assertEquals("invalid", Cli.json(run.out()).get("/verdict"));
    }

    @Test
    void refusesEndlessNesting() throws IOException {
        assertContains(
                refuse(TestMachines.machine(
                                "", "<part type='sb:Assembly' name='a'>".repeat(5000) + "</part>".repeat(5000)))
                        .err(),
                "nested more than");
    }
}
