package org.staybolt.sections.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;

class SectionTest {
    private static PartResult profile(String section) {
        return part("members:Profile", "", section.startsWith("<") ? section : "section:" + section);
    }

    private static String composite(String... pieces) {
        return Stream.of(pieces)
                .map(piece -> piece.split(">"))
                .map(piece -> "<piece " + piece[0] + ">" + TestMachines.children("section:" + piece[1]) + "</piece>")
                .collect(Collectors.joining("", "<section type='sb:Composite'>", "</section>"));
    }

    private static String plate(double width, double height) {
        return ">Rectangle width='" + width + " mm' height='" + height + " mm'";
    }

    private static void assertAlike(PartResult expected, PartResult actual) {
        for (String name : List.of(
                "area",
                "centroidY",
                "inertia",
                "inertiaLateral",
                "inertiaMin",
                "modulusTop",
                "shearArea",
                "torsionConstant")) {
            assertEquals(
                    1,
                    value(actual, name) / value(expected, name),
                    name.matches("torsion.*|shear.*") ? 1e-3 : 2e-5,
                    name);
        }
    }

    /** The sharp-cornered constants lie between finite-element bounds that differ by under 3·10⁻⁶. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Rectangle width='100 mm' height='50 mm' | inertia | 1041666.7 mm4
            Rectangle width='100 mm' height='50 mm' | torsionConstant | 2858521 mm4
            Rectangle width='4 cm' height='4 cm' | torsionModulus | 0.2082 * 64 cm3
            Circle diameter='2 cm' | torsionModulus | pi / 2 * 1 cm3
            Circle diameter='3 cm' | logBeamHeight | sqrt(6) * 1 cm
            Tube diameter='274 mm' bore='137 mm' | modulusTop | 15 / 16 * pi * 274^3 / 32 * 1 mm3
            Tube diameter='sqrt(2) * 1 cm' bore='1 cm' | stiffnessOverSolid | 3
            Ellipse width='4 cm' height='8 cm' | torsionModulus | pi * 4 * 2^2 / 2 * 1 cm3
            Ellipse width='4 cm' height='8 cm' | inertiaMin | pi * 4 * 2^3 / 4 * 1 cm4
            Rhombus width='sqrt(2) * 1 cm' height='sqrt(2) * 1 cm' | torsionConstant | 0.140577 cm4
            RegularPolygon sides='6' side='1 cm' | torsionConstant | 1.03546 cm4
            RegularPolygon sides='6' side='1 cm' | inertia | 5 * sqrt(3) / 16 * 1 cm4
            HalfEllipse width='2 cm' height='1 cm' | torsionConstant | (pi / 2 - 4 / pi) * 1 cm4
            Polygon points='0 0, 10 0, 5 8.660254' unit='mm' | torsionModulus | 1 cm3 / 20
            ISection width='140 mm' height='400 mm' flange='16 mm' web='16 mm' | torsionConstant | 895467 mm4
            TSection width='100 mm' height='180 mm' flange='20 mm' web='20 mm' | torsionConstant | 689561 mm4
            Box width='100 km' height='60 km' wall='10 km' | torsionConstant | 3126267 km4
            Angle width='0.1 mm' height='0.1 mm' thickness='0.02 mm' | torsionConstant | 457985e-12 mm4
            Angle width='100 mm' height='100 mm' thickness='20 mm' | principalAngle | 45 deg
            Channel width='100 mm' height='200 mm' flange='20 mm' web='20 mm' | torsionConstant | 949584 mm4
            """)
    void meetsTheKnownFigure(String section, String name, String expected) {
        assertClose(si(expected), value(profile(section), name), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            TSection width='80 mm' height='90 mm' flange='10 mm' web='20 mm' | 30 0, 50 0, 50 80, 80 80, 80 90, 0 90, 0 80, 30 80
            Angle width='60 mm' height='90 mm' thickness='10 mm' | 0 0, 60 0, 60 10, 10 10, 10 90, 0 90
            Channel width='60 mm' height='90 mm' flange='10 mm' web='8 mm' | 0 0, 60 0, 60 10, 8 10, 8 80, 60 80, 60 90, 0 90
            Rhombus width='60 mm' height='90 mm' | 30 0, 60 45, 30 90, 0 45
            Rectangle width='60 mm' height='20 mm' | 0 0, 60 0, 60 20, 0 20, 0 0
            Rectangle width='60 mm' height='20 mm' | 0 0, 0 20, 60 20, 60 10, 60 0
            """)
    void aFormulaEqualsTheIntegralRoundAPolygonHoweverItIsListed(String section, String points) {
        assertAlike(profile(section), profile("Polygon unit='mm' points='" + points + "'"));
    }

    @Test
    void platesThatOverlapOrOnlyTouchAreUnited() {
        PartResult whole = profile("Rectangle width='100 mm' height='50 mm'");
        assertAlike(whole, profile(composite("x='-15 mm'" + plate(70, 50), "x='15 mm'" + plate(70, 50))));
        assertAlike(whole, profile(composite("x='-25 mm'" + plate(50, 50), "x='25 mm'" + plate(50, 50))));
    }

    @Property(seed = "41", tries = 10)
    void turnedPlatesThatMissByRoundOffAreJoined(@ForAll @DoubleRange(min = 1, max = 179) double degrees) {
        String second = String.format(
                Locale.ROOT,
                "angle='%s deg' x='%.5f mm' y='%.5f mm'",
                degrees,
                50 * Math.cos(Math.toRadians(degrees)),
                50 * Math.sin(Math.toRadians(degrees)));
        PartResult turned = profile(composite("angle='" + degrees + " deg'" + plate(50, 50), second + plate(50, 50)));
        assertEquals("", messages(turned));
        assertClose(2858521e-12, value(turned, "torsionConstant"), 1e-3);
    }

    @Test
    void theTwoPiecesOfASplitSectionTwistAlone() {
        PartResult split = profile(composite("x='0 mm'" + plate(210, 50), "cut='true'" + plate(10, 80)));
        assertClose(2 * 2858521e-12, value(split, "torsionConstant"), 1e-3);
        assertContains(messages(split), "each twists alone");
    }

    @Test
    void holzmuellersRibbedColumnAndARivetedFlange() {
        PartResult column = profile(composite(
                "x='0 mm'" + plate(320, 20),
                "angle='90 deg'" + plate(320, 20),
                "x='0 mm'>Circle diameter='200 mm'",
                "cut='true'>Circle diameter='160 mm'"));
        // Nr. 88 leaves out the slivers between the ribs and the round wall.
        assertClose(87731000e-12, value(column, "inertia"), 2e-3);
        PartResult holed = profile(composite(
                "x='0 mm'" + plate(100, 200),
                "cut='true' y='90 mm'" + plate(20, 20),
                "cut='true' y='-90 mm'" + plate(20, 20)));
        assertClose((100 * 8e6 - 20 * (8e6 - 160 * 160 * 160)) / 12 * 1e-12, value(holed, "inertia"), 1e-9);
    }

    /** Weber's round bar with a round groove. */
    @Test
    void aGroovedShaftHasWebersStress() {
        PartResult grooved =
                profile(composite("x='0 mm'>Circle diameter='2 m'", "cut='true' x='1 m'>Circle diameter='0.4 m'"));
        assertClose(2 - 0.2, value(grooved, "torsionConstant") / value(grooved, "torsionModulus"), 1e-3);
    }

    @Test
    void aSharpInnerCornerHasNoPeakUntilItIsRounded() {
        String angle = "Angle width='100 mm' height='100 mm' thickness='20 mm'";
        assertTrue(profile(angle).figure("torsionModulus").isEmpty());
        assertContains(profile(angle).notes().toString(), "fillet");
        assertTrue(value(profile(angle + " fillet='4 mm'"), "torsionModulus")
                < value(profile(angle + " fillet='8 mm'"), "torsionModulus"));
        assertContains(refusal("shafts:Shaft", "length='1 m' torque='1 N*m'", "section:" + angle), "fillet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Tube diameter='5 cm' bore='6 cm' | less than the diameter
            Box width='5 cm' height='9 cm' wall='25 mm' | less than half the width
            ISection width='5 cm' height='9 cm' flange='1 cm' web='1 cm' fillet='3 cm' | too large
            RegularPolygon sides='2' side='1 cm' | from 3
            HalfEllipse width='5 cm' height='3 cm' innerWidth='2 cm' | both inner sizes
            Polygon unit='mm' points='0 0, 10 10, 10 0, 0 10' | cross
            Polygon unit='mm' points='0 0, 10 10, 20 20' | points
            Polygon unit='kg' points='0 0, 10 0, 0 10' | length
            """)
    void anImpossibleSectionIsRefused(String section, String cause) {
        assertContains(refusal("members:Profile", "", "section:" + section), cause);
    }

    @Test
    void aLastPointThatMissesTheFirstByRoundOffClosesThePolygon() {
        assertClose(
                1500e-6,
                value(
                        part(
                                "members:Profile",
                                "",
                                "section:Polygon unit='mm' points='0 0, 50 0, 50 30, 0 30, 0.00000002 -0.00000001'"),
                        "area"),
                1e-8);
    }
}
