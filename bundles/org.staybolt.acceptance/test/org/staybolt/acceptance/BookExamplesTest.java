package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** The worked examples and tables of the books, against the figures that are printed there. */
class BookExamplesTest {
    /** The books work to about three digits. */
    private static final double PRINTED = 0.016;

    /** With the constants that the authors take in their examples. */
    private static final String MATERIALS = """
            <material name='burgCast' kind='castIron' elasticModulus='13700000 Pfund_W/Zoll_W2' density='7406 kg/m3'
                shearModulus='87000 Pfund_W/Zoll_W2 / 1 deg' base='iron'/>
            <material name='burgWrought' elasticModulus='23500000 Pfund_W/Zoll_W2'
                shearModulus='150000 Pfund_W/Zoll_W2 / 1 deg' base='iron'/>
            <material name='burgFir' kind='fir' elasticModulus='1500000 Pfund_W/Zoll_W2' density='496.6 kg/m3'
                shearModulus='1400 Pfund_W/Zoll_W2 / 1 deg' base='iron'/>
            <material name='holzmueller' allowableStress='7.5 kgf/mm2' allowableShear='6 kgf/mm2' base='iron'/>
            """;

    record Example(
            String source,
            String type,
            String inputs,
            String children,
            String value,
            String printed,
            String right,
            String why) {
        double ours() {
            String material = inputs.contains("material=") ? "" : " material='iron'";
            MachineResult result = TestMachines.check(
                    "limits='books'",
                    MATERIALS + "<part type='" + type + "' name='p' " + inputs + material + ">"
                            + TestMachines.children(children) + "</part>");
            assertNotEquals(
                    Verdict.INVALID, result.verdict(), () -> result.problems().toString());
            return TestMachines.value(result.parts().get(0), value);
        }

        @Override
        public String toString() {
            return source + ": " + value;
        }
    }

    static Stream<Example> examples() {
        return Checkout.text(Checkout.ROOT.resolve("bundles/org.staybolt.acceptance/test/book-examples.csv"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\\s*\\|\\s*", -1))
                .map(cell -> new Example(cell[0], cell[1], cell[2], cell[3], cell[4], cell[5], cell[6], cell[7]));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void meetsThePrintedFigure(Example example) {
        assertClose(si(example.right().isEmpty() ? example.printed() : example.right()), example.ours(), PRINTED);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.0050, 0.0050",
        "2, 0.0064, 0.00569",
        "3, 0.0077, 0.00638",
        "4, 0.0092, 0.00708",
        "5, 0.0106, 0.0077",
        "6, 0.0120, 0.0085",
        "7, 0.0134, 0.0092",
        "8, 0.0149, 0.0098",
        "9, 0.0163, 0.0105",
        "10, 0.0177, 0.0113"
    })
    void redtenbachersTablesOfShells(int atmospheres, double cylinder, double sphere) {
        String inputs = "diameter='1 m' thickness='2 cm' pressure='" + (atmospheres - 1) + " at'";
        assertEquals(cylinder, value(part("boilers:Barrel", inputs), "thicknessRedtenbacher"), 1e-4);
        assertEquals(sphere, value(part("boilers:Sphere", inputs), "thicknessRedtenbacher"), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.44, 1.78, 0.39",
        "1.5, 0.54, 3.26, 0.88",
        "2, 0.61, 5.14, 1.56",
        "2.5, 0.66, 7.41, 2.44",
        "3, 0.70, 10.06, 3.51"
    })
    void redtenbachersTableOfRivets(double rivet, double efficiency, double pitch, double margin) {
        // The page has 0.71 in the last column; its own formula gives 0.702.
        PartResult seam = part(
                "boilers:RivetedSeam",
                "thickness='1 cm' rivetDiameter='%s cm' pitch='%s cm' margin='%s cm'".formatted(rivet, pitch, margin));
        assertClose(efficiency, value(seam, "efficiencyRedtenbacher"), PRINTED);
        assertClose(pitch / 100, value(seam, "pitchRedtenbacher"), PRINTED);
        assertClose(margin / 100, value(seam, "marginRedtenbacher"), PRINTED);
    }

    @Test
    void hisStandardBoilerMeetsHisOwnRule() {
        PartResult barrel = part(
                "boilers:Barrel",
                "material='wrought-iron-plate' rules='redtenbacher' diameter='100 cm' thickness='12 mm' pressure='5 at'",
                TestMachines.SEAMLESS);
        assertEquals(Verdict.PASS, barrel.verdict());
        assertTrue(check(barrel, "thickness-redtenbacher").binding());
        assertEquals(1, check(barrel, "thickness-redtenbacher").utilisation(), 1e-9);
        assertClose(1.0 / 15, value(barrel, "hoopStress") / si("3300 kgf/cm2"), 0.05);
    }
}
