package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;

/** The files themselves are read by other programs in releng/cad-test. */
class SolidCommandsTest {
    private static final String TIE =
            "<part type='members:Tie' name='%s' material='iron' force='1 kN' x='0 m' z='%s m' %s><section type='sb:Circle' diameter='10 cm'/></part>";

    @TempDir
    Path folder;

    private String machine() throws IOException {
        return Files.writeString(
                        folder.resolve("m.machine"),
                        TestMachines.machine(
                                "",
                                TIE.formatted("Zug&apos;stäbe", 0, "length='1 m'")
                                        + TIE.formatted("twin", 1, "length='1 m'")
                                        + TIE.formatted("vague", 2, "")))
                .toString();
    }

    private Cli.Run export(String name, String... options) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "export", machine(), "-o", folder.resolve(name).toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void stepHoldsLikePiecesOnceKeepsNamesAsTextAndLeavesGuessesOut() throws IOException {
        Cli.Run run = export("m.step");
        assertEquals(0, run.status());
        assertContains(run.err(), "vague is left out: length is not given");
        String step = Checkout.text(folder.resolve("m.step"));
        assertContains(step, "PRODUCT('Zug''st\\X2\\00E4\\X0\\be'", "CYLINDRICAL_SURFACE", "COLOUR_RGB");
        assertEquals(2, step.split("MANIFOLD_SOLID_BREP").length);
        assertFalse(step.contains("vague"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"step", "glb", "stl"})
    void aPartWithNoGivenSolidIsAnErrorAndOneWithItIsWrittenAlone(String ending) throws IOException {
        Cli.Run run = export("vague." + ending, "--part", "vague");
        assertEquals(2, run.status());
        assertContains(run.err(), "no solid");
        assertFalse(Files.exists(folder.resolve("vague." + ending)));
        assertEquals(new Cli.Run(0, "", ""), export("twin." + ending, "--part", "twin"));
        assertFalse(Files.readString(folder.resolve("twin." + ending), StandardCharsets.ISO_8859_1)
                .contains("Zug"));
    }

    @Test
    void aPictureTakesAViewAndOtherFormatsRefuseOne() throws IOException {
        assertEquals(
                0,
                export("m.png", "--view", "top", "--cut", "x=50 cm", "--colour-by", "material", "--part", "vague")
                        .status());
        assertEquals(1600, ImageIO.read(folder.resolve("m.png").toFile()).getWidth());
        assertContains(export("m.stl", "--view", "top").err(), "for PNG");
        assertContains(export("n.png", "--cut", "x=50").err(), "with its unit");
    }

    @Test
    void weighListsMassesAndSuggestions() throws IOException {
        Map<String, String> json =
                Cli.json(Cli.run("weigh", machine(), "--format", "json").out());
        assertClose(2 * 7700 * Math.PI / 400, Double.parseDouble(json.get("/parts/0/totalMass")), 1e-12);
        assertEquals(
                List.of("false", "null", "vague.length"),
                Stream.of("/parts/0/complete", "/parts/3/ownMass", "/suggested/0/path")
                        .map(json::get)
                        .toList());
        assertContains(Cli.run("weigh", machine()).out(), "60.48 kg", "no mass: length is not given");
    }

    @Test
    void aPartThatIsExplainedOrCalculatedShowsItsMassAndAPlainCheckDoesNot() throws IOException {
        assertContains(Cli.run("check", machine(), "--explain", "twin").out(), "ownMass", "60.48 kg");
        assertContains(
                Cli.run(
                                "calc",
                                "Barrel",
                                "diameter=99 cm",
                                "thickness=1 cm",
                                "length=1 m",
                                "pressure=1 bar",
                                "material=wrought-iron-plate")
                        .out(),
                "241.9 kg");
        assertFalse(Cli.run("check", machine(), "--format", "json").out().contains("ownMass"));
    }

    @Test
    void noTwoProductsInStepShareAnId() throws IOException {
        Path out = folder.resolve("engine.step");
        assertEquals(
                0,
                Cli.run("export", Checkout.EXAMPLE.toString(), "-o", out.toString())
                        .status());
        List<String> ids = Pattern.compile("=PRODUCT\\('([^']*)'")
                .matcher(Checkout.text(out))
                .results()
                .map(id -> id.group(1))
                .toList();
        assertTrue(ids.containsAll(List.of("spring", "spring-2")), ids.toString());
        assertEquals(ids.size(), Set.copyOf(ids).size());
    }

    @ParameterizedTest
    @CsvSource({"step", "glb", "stl", "png", "svg", "dxf"})
    void aPartWithTooManyPiecesIsRefusedAndNothingIsWritten(String ending) {
        Path out = folder.resolve("nest." + ending);
        Cli.Run run = Cli.run(
                "export",
                Checkout.EXAMPLE.toString(),
                "--part",
                "engine.boiler",
                "--set",
                "engine.boiler.tubes.count=300000",
                "-o",
                out.toString());
        assertEquals(2, run.status());
        assertContains(run.err(), "is too large to export", "more than 20000");
        assertFalse(Files.exists(out));
    }
}
