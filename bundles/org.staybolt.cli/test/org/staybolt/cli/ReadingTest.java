package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.Expect;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.editing.Completions;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

/** Values and files as people type and save them, through the commands. */
class ReadingTest {
    private static final String BARREL =
            "<parameter name='steam' value='6 ata'/><part type='boilers:Boiler' name='b' pressure='steam' material='iron'>"
                    + "<part type='boilers:Barrel' name='barrel' diameter='40 Zoll' thickness='1,2 CM'/></part>";

    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void theWorkingShowsEachReading() throws IOException {
        Cli.Run run = Cli.run(
                "check",
                write("m.machine", TestMachines.machine("units='viennese'", BARREL)),
                "--explain",
                "b.barrel",
                "--units",
                "imperial");
        assertEquals("", run.err());
        Expect.assertContains(
                run.out(), "Zoll read as Zoll_W", "CM read as cm", "6 ata is absolute, read as 5 at gauge", "41.48 in");
    }

    @Test
    void aWordThatTheSystemSettlesFollowsTheSystem() {
        MachineFile file = TestMachines.read(
                TestMachines.machine(
                        "units='prussian'",
                        BARREL
                                + "<part type='members:Profile' name='p'><section type='sb:Polygon' points='0 0, 2 0, 0 1' unit='Zoll'/></part>"));
        Session session = TestMachines.CHECKER.open(file);
        MachineResult prussian = session.check(() -> false).machine();
        assertEquals(
                40 * 0.0261545, TestMachines.value(prussian.part("b.barrel").orElseThrow(), "diameter"), 1e-12);
        assertEquals(
                0.0261545 * 0.0261545, TestMachines.value(prussian.part("p").orElseThrow(), "area"), 1e-12);
        session.set(file.machine(), "units", "si");
        Expect.assertContains(
                TestMachines.messages(
                        session.check(() -> false).machine().part("b.barrel").orElseThrow()),
                "Zoll_W (Vienna) or Zoll_P");
        Expect.assertContains(
                Cli.run(
                                "calc",
                                "Profile",
                                "section=Rectangle",
                                "section.width=2 Zoll",
                                "section.height=3 Zoll",
                                "--units",
                                "viennese")
                        .out(),
                "6 Zoll_W²");
    }

    @Test
    void anAbsolutePressureIsNoStressAndAVacuumIsRefused() {
        Expect.assertContains(
                TestMachines.check("<material name='m' allowableStress='300 ata'/>")
                        .problems()
                        .toString(),
                "a stress cannot be given as an absolute pressure");
        Expect.assertContains(
                TestMachines.refusal("boilers:Barrel", "diameter='1 m' thickness='1 cm' pressure='0.5 ata'", ""),
                "zero or more");
    }

    @ParameterizedTest
    @CsvSource({"de-DE, Pacific/Kiritimati", "tr-TR, Asia/Kathmandu", "ar-EG-u-nu-arab, America/St_Johns"})
    void resultsAreTheSameInAnyLocaleAndTimeZone(String locale, String zone) throws IOException {
        String file = write("Lök.machine", TestMachines.machine("units='IMPERIAL'", BARREL.replace("Zoll", "INCHES")));
        Supplier<List<Object>> outputs = () -> List.of(
                Cli.run("check", file, "--explain", "b.barrel"),
                Cli.run("check", file, "--format", "json"),
                Cli.run("check", file, "--format", "junit"),
                Cli.run("sweep", file, "steam=1..9 at", "--format", "csv"),
                Cli.run("export", file, "-o", file + ".dxf", "--part", "b.barrel"),
                Checkout.text(Path.of(file + ".dxf")),
                Cli.run("export", file, "-o", file + ".svg", "--part", "b.barrel"),
                Checkout.text(Path.of(file + ".svg")));
        List<Object> expected = outputs.get();
        Locale usual = Locale.getDefault();
        TimeZone here = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(locale));
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            assertEquals(expected, outputs.get());
        } finally {
            Locale.setDefault(usual);
            TimeZone.setDefault(here);
        }
    }

    @Test
    void aPointAmongDecimalCommasIsNotTakenForOne() throws IOException {
        String list = write(
                "l.csv",
                "Type;Name;Material;Diameter [mm];Thickness [mm];Pressure [at]\nBarrel;b;boiler-steel;1.500;12,5;5\n");
        Expect.assertContains(Cli.run("import", list, "-o", list + ".machine").err(), "row 2", "write 1500 or 1.5000");
    }

    private static String chain(int length, boolean backward) {
        return IntStream.range(0, length)
                .map(i -> backward ? length - 1 - i : i)
                .mapToObj(i -> "<parameter name='p" + i + "' value='" + (i == 0 ? "1 m" : "p" + (i - 1)) + "'/>")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void aChainIsRefusedAtItsLimitInEitherOrder(boolean backward) {
        List<Problem> problems = TestMachines.check(chain(20_002, backward)).problems();
        assertEquals(List.of("p20000"), problems.stream().map(Problem::path).toList());
        Expect.assertContains(problems.get(0).message(), "at most 20000 long");
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                        List.of("at most 200000 parts", "<part/>".repeat(200_001)),
                        List.of("at most 50000 parameters", "<parameter/>".repeat(50_001)),
                        List.of("at most 1000 materials", "<material/>".repeat(1000)),
                        List.of("characters in one tag", "<part notes='" + "x".repeat(1_000_000) + "'/>"),
                        List.of(
                                "chain of bases",
                                IntStream.range(0, 52)
                                        .mapToObj(i -> "<material name='m" + i + "' base='m" + (i + 1) + "'/>")
                                        .collect(Collectors.joining())),
                        List.of("at most 1000000 tags", "<leaf/>".repeat(1_000_000)),
                        List.of("nested more than 100 deep", "<part type='sb:Assembly' name='a'>".repeat(100)),
                        List.of("at most 10000 characters", "<parameter name='a' value='" + "1".repeat(10_001) + "'/>"),
                        List.of("power of a unit is too large", "<parameter name='a' value='(1 m)^99 * 1 m2'/>"))
                .map(pair -> Arguments.of(pair.get(0), pair.get(1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void inputPastALimitIsRefusedWithThatLimit(String message, String body) throws IOException {
        Cli.Run run = Cli.run("check", write("m.machine", TestMachines.machine("", body)));
        assertEquals(2, run.status());
        Expect.assertContains(run.err(), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12|12 in",
                "1,2|1,2 in",
                "1-3/8|1-3/8 in",
                "12¾|12¾ in",
                "2e-1|2e-1 in",
                "10-2|10-2",
                "3 mm|3 mm",
                "bore / 2|bore / 2"
            })
    void theEditorGivesABareNumberTheMachinesUnit(String typed, String kept) {
        Input diameter = Types.inputs(
                        TestMachines.CHECKER.types().named("Barrel").get(0))
                .stream()
                .filter(input -> input.name().equals("diameter"))
                .findFirst()
                .orElseThrow();
        assertEquals(kept, Completions.withUnit(typed, diameter, UnitSystem.IMPERIAL));
    }
}
