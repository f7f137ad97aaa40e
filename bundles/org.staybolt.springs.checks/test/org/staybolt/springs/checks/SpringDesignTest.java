package org.staybolt.springs.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.machine;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.evaluation.results.PartResult;

/** Designed packs and coils. */
class SpringDesignTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "gamma='1'", "gamma='1.5'", "gamma='4'"})
    void aDesignedPackHasOneStressAtTheBuckleByTheStrictTest(String gamma) {
        String common = "material='spring-steel' width='9 cm' load='3000 kgf' " + gamma;
        PartResult design =
                partIn("limits='books'", "springs:LeafSpringDesign", common + " length='96 cm' deflection='4 cm'", "");
        int count = (int) value(design, "leafCount");
        PartResult pack = part(
                "springs:LeafSpring",
                common + " ends='tapered'",
                IntStream.rangeClosed(1, count)
                        .mapToObj(k -> "<leaf length='" + value(design, "leaf" + k + ".length") + " m' thickness='"
                                + value(design, "thickness") + " m'/>")
                        .collect(Collectors.joining()));
        double stress = si("4400 kgf/cm2") * value(design, "leavesNeeded") / count;
        for (int k = 1; k <= count; k++) {
            assertClose(stress, value(pack, "leaf" + k + ".buckleStress"), 1e-6);
        }
        assertClose(stress, value(pack, "maxStress"), 1e-6);
        assertClose(value(design, "packDeflection"), value(pack, "deflection"), 1e-6);
    }

    @Test
    void theTrapezoidHasTheVolumeOfItsStepsAndCubicEnds() {
        PartResult design = partIn(
                "limits='books'",
                "springs:LeafSpringDesign",
                "material='spring-steel' width='9 cm' load='3000 kgf' length='96 cm' deflection='5 cm' camberRatio='0.5'",
                "");
        assertEquals(11, value(design, "leafCount"));
        assertClose(0.09 * 0.0101376 * 0.96 * (5 + 0.75), value(design, "volume"), 1e-4);
        assertClose(0.5 * 0.48 * 0.48 / 0.1, value(design, "camberRadius"), 1e-9);
        assertClose(0.0101376 * Math.cbrt(0.5), value(design, "leaf4.taperThickness"), 1e-9);
    }

    @Test
    void coilsFollowGrashofsFormulasAndTheirInsideCarriesMore() {
        String inputs = "material='spring-steel' radius='6 cm' turns='8' load='600 kgf' ";
        PartResult coil = partIn("limits='books'", "springs:CoilSpring", inputs, "section:Circle diameter='2 cm'");
        assertClose(64 * 8 * 600 / 8e5 * 216 / 16 / 100, value(coil, "deflection"), 1e-9);
        assertClose(0.81, value(coil, "shearStressGrashof") / value(coil, "shearStress"), 3e-3);
        assertContains(messages(coil), "Grashof's rule is unsafe here");
        assertClose(
                0.3,
                value(
                                part(
                                        "springs:CoilSpring",
                                        inputs + "endRadius='1 cm'",
                                        "section:Circle diameter='2 cm'"),
                                "deflection")
                        / value(coil, "deflection"),
                1e-3);
        PartResult flat = part("springs:CoilSpring", inputs, "section:Rectangle width='1 cm' height='6 cm'");
        assertClose(9 * Math.PI * 8 * 600 / 8e5 * 216 * 37 / 216 / 100, value(flat, "deflectionGrashof"), 1e-9);
        assertClose(si("4.5 * 600 kgf/cm2"), value(flat, "shearStressGrashof"), 1e-9);
    }

    @Test
    void aCoilMadeToItsOwnAdviceHasTheTravelAtTheAllowableStress() {
        String wire = "section:Circle diameter='2 cm'";
        PartResult first = part(
                "springs:CoilSpring",
                "material='spring-steel' radius='6 cm' turns='8' load='400 kgf' travel='10 cm'",
                wire);
        PartResult made = part(
                "springs:CoilSpring",
                "material='spring-steel' load='400 kgf' radius='" + value(first, "radiusForStress") + " m' turns='"
                        + value(first, "turnsAtThatRadius") + "'",
                wire);
        assertClose(0.1, value(made, "deflection"), 1e-9);
        assertClose(1, check(made, "shear-stress").utilisation(), 1e-9);
        assertContains(refusal("springs:CoilSpring", "radius='1 cm' turns='3' load='1 N'", wire), "half the width");
    }

    @Test
    void realisingKeepsTheCamberAndAcceptedGapsAndBreaksNoReference(@TempDir Path folder) throws IOException {
        String design =
                "<part type='springs:LeafSpringDesign' name='s' material='spring-steel' length='96 cm' width='9 cm' load='3000 kgf' deflection='4 cm' gamma='1.5' camberRatio='0.8'><accept gap='heat' reason='It is shielded.'/></part>";
        Path in = Files.writeString(folder.resolve("in.machine"), machine("", design));
        Path out = folder.resolve("out.machine");
        Cli.run("realise", in.toString(), "s", "-o", out.toString());
        assertContains(Checkout.text(out), "camber=\"50 mm\"", "It is shielded.");
        Files.delete(out);
        Files.writeString(in, machine("", design + "<parameter name='k' value='s.camberRatio'/>"));
        assertContains(
                Cli.run("realise", in.toString(), "s", "-o", out.toString()).err(),
                "nothing was written",
                "camberRatio");
        assertTrue(Files.notExists(out));
    }
}
