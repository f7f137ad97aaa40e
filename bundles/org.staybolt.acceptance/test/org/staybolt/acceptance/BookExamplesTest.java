package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Bench.assertClose;
import static org.staybolt.acceptance.Bench.check;
import static org.staybolt.acceptance.Bench.part;
import static org.staybolt.acceptance.Bench.si;
import static org.staybolt.acceptance.Bench.value;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Verdict;

/** The worked examples and tables of the books, against the figures that are printed there. */
class BookExamplesTest {
    /** The books work to about three digits. */
    private static final double PRINTED = 0.016;

    @ParameterizedTest(name = "{0}: {3}")
    @CsvFileSource(files = "test/book-examples.csv", delimiter = '|')
    void meetsThePrintedFigure(String source, String type, String inputs, String value, String printed) {
        assertClose(si(printed), value(part(type, inputs), value), PRINTED);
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
                "material='wrought-iron-plate' rules='redtenbacher' diameter='100 cm' thickness='12 mm' pressure='5 at'");
        assertEquals(Verdict.PASS, barrel.verdict());
        assertTrue(check(barrel, "thickness-redtenbacher").binding());
        assertEquals(1, check(barrel, "thickness-redtenbacher").utilisation(), 1e-9);
        assertClose(1.0 / 15, value(barrel, "hoopStress") / si("3300 kgf/cm2"), 0.05);
    }
}
