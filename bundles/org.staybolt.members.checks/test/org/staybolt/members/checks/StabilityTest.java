package org.staybolt.members.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.limit;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** Buckling of walls and tipping sideways, against the closed forms in Timoshenko and Gere. */
class StabilityTest {
    private static final String STEEL = "material='structural-steel' ";
    private static final double E = 210e9;
    private static final double G = 81e9;
    private static final double PLATE = Math.PI * Math.PI * E / (12 * 0.91);
    private static final String PINS = "; support at='0 m' kind='pin'; support at='length' kind='pin'";
    private static final String EVEN =
            PINS + "; load:Couple at='0 m' moment='1 kNm'; load:Couple at='length' moment='-1 kNm'";
    private static final String STRIP = "section:Rectangle width='8 mm' height='240 mm'";

    /** √(E·I × G·J) of that strip. */
    private static final double STIFFNESS = Math.sqrt(E * 0.24 * 512e-9 / 12 * G * 0.24 * 512e-9 / 3 * (1 - 0.63 / 30));

    private static PartResult beam(String attributes, String children) {
        return part("members:Beam", STEEL + attributes, children);
    }

    static Stream<Arguments> walls() {
        String box =
                "<section type='sb:Composite'><piece angle='30 deg'><section type='sb:Rectangle' width='300 mm' height='300 mm'/></piece><piece angle='30 deg' cut='true'><section type='sb:Rectangle' width='296 mm' height='296 mm'/></piece></section>";
        return Stream.of(
                Arguments.of(
                        "section:Box width='300 mm' height='200 mm' wall='2 mm'", 4 * PLATE * Math.pow(2.0 / 296, 2)),
                Arguments.of(box, 4 * PLATE * Math.pow(2.0 / 296, 2)),
                Arguments.of(
                        "section:ISection width='306 mm' height='200 mm' flange='3 mm' web='6 mm'",
                        0.43 * PLATE * Math.pow(3.0 / 150, 2)),
                Arguments.of(
                        "section:ISection width='100 mm' height='620 mm' flange='10 mm' web='3 mm'",
                        4 * PLATE * Math.pow(3.0 / 600, 2)),
                Arguments.of(
                        "section:Angle width='102 mm' height='60 mm' thickness='2 mm'",
                        0.43 * PLATE * Math.pow(2.0 / 100, 2)),
                Arguments.of(
                        "section:Polygon unit='mm' points='0 0, 102 0, 102 2, 2 2, 2 60, 0 60'",
                        0.43 * PLATE * Math.pow(2.0 / 100, 2)),
                Arguments.of(
                        "section:Tube diameter='513 mm' bore='511 mm'",
                        0.605 * E / 256 * (1 - 0.901 * (1 - 1 / Math.E))));
    }

    @ParameterizedTest
    @MethodSource("walls")
    void theWallsOfAColumnBuckleAsPlatesDo(String section, double expected) {
        PartResult column = part("members:Column", STEEL + "length='0.5 m' force='1 kN' ends='pinned'", section);
        assertClose(expected, value(column, "localBucklingStress"), 1e-3);
        assertClose(expected / 3, limit(column, "local-buckling"), 1e-3);
    }

    @Test
    void aStockySectionHasNoWallToBuckle() {
        assertTrue(part("members:Column", STEEL + "length='1 m' force='1 kN' ends='pinned'", STRIP)
                .figure("localBucklingStress")
                .isEmpty());
    }

    /** The web's edge has 600/620 of the stress in the outer fibre. */
    @Test
    void aBeamsWebBucklesInBendingAndInShear() {
        PartResult girder = beam(
                "length='2 m' bracedEvery='0 m'",
                "section:ISection width='100 mm' height='620 mm' flange='10 mm' web='3 mm'" + PINS
                        + "; load:PointLoad at='1 m' force='100 kN'");
        assertClose(23.9 * PLATE * Math.pow(3.0 / 600, 2) * 620 / 600, value(girder, "localBucklingStress"), 2e-3);
        assertClose(5.34 * PLATE * Math.pow(3.0 / 600, 2), value(girder, "webBucklingStress"), 1e-6);
        assertEquals(Verdict.FAIL, girder.verdict());
    }

    @Test
    void aThinTubeBucklesInTorsion() {
        PartResult shaft = part(
                "shafts:Shaft", STEEL + "length='9 m' torque='1 kNm'", "section:Tube diameter='201 mm' bore='199 mm'");
        assertClose(
                E / (3 * Math.sqrt(2) * Math.pow(0.91, 0.75)) / 1000, value(shaft, "torsionalBucklingStress"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                EVEN + " | pi",
                PINS + "; load:PointLoad at='2.5 m' force='1 kN' | 16.94 / 4",
                PINS + "; load:LineLoad from='0 m' to='5 m' intensity='1 kN/m' | 28.3 / 8",
                "; support at='0 m' kind='fixed'; load:PointLoad at='5 m' force='1 kN' | 4.013",
                "; support at='5 m' kind='fixed'; load:LineLoad from='0 m' to='5 m' intensity='1 kN/m' | 12.85 / 2"
            })
    void aStripTipsAtTheClassicalMoment(String loading, String factor) {
        assertClose(si(factor) * STIFFNESS / 5, value(beam("length='5 m'", STRIP + loading), "tippingMoment"), 2e-3);
    }

    @Test
    void aStepTipsTooAndSoDoesAStraightCurvedBar() {
        String step = "; <step from='1 cm'><section type='sb:Rectangle' width='8 mm' height='240 mm'/></step>";
        assertClose(
                Math.PI * STIFFNESS / 4.99,
                value(beam("length='5 m'", "section:Circle diameter='20 cm'" + step + EVEN), "tippingMoment"),
                2e-3);
        PartResult bar = part(
                "members:CurvedBar",
                STEEL + "endLoad='2 kN'",
                STRIP + "; axis:Straight length='1 m'; axis:Straight length='2 m'");
        assertClose(4.013 * STIFFNESS / 3, value(bar, "tippingMoment"), 2e-3);
        assertEquals(Verdict.FAIL, bar.verdict());
    }

    @Test
    void anIBeamIsHelpedByItsFlangesAndABoxByItsTrueTorsionConstant() {
        for (String section : List.of(
                "section:ISection width='150 mm' height='300 mm' flange='10 mm' web='7 mm'",
                "section:Box width='40 mm' height='100 mm' wall='3 mm'")) {
            PartResult profile = part("members:Profile", "", section);
            double lateral = E * value(profile, "inertiaLateral");
            double warping = section.contains("Box") ? 0 : lateral * 0.145 * 0.145;
            assertClose(
                    Math.PI
                            / 4
                            * Math.sqrt(lateral
                                    * (G * value(profile, "torsionConstant") + Math.PI * Math.PI * warping / 16)),
                    value(beam("length='4 m'", section + EVEN), "tippingMoment"),
                    1e-3);
        }
    }

    @Test
    void aTeeTipsSoonerWithItsStemCompressed() {
        String tee = "section:TSection width='100 mm' height='200 mm' flange='8 mm' web='8 mm'";
        double sagging = value(beam("length='3 m'", tee + EVEN), "tippingMoment");
        assertTrue(value(
                        beam(
                                "length='3 m'",
                                tee + EVEN.replace("'1 kNm", "'-2 kNm").replace("'-1 kNm", "'2 kNm")),
                        "tippingMoment")
                < 0.7 * sagging);
    }

    @Test
    void bracesRaiseTheMomentAndABeamHeldAllAlongCannotTip() {
        assertClose(
                Math.PI * STIFFNESS / 0.5,
                value(beam("length='5 m' bracedEvery='0.5 m'", STRIP + EVEN), "tippingMoment"),
                1e-3);
        assertTrue(beam("length='5 m' bracedEvery='0 m'", STRIP + EVEN)
                .figure("tippingMoment")
                .isEmpty());
    }

    /** Only a cantilever that rises from its support is pushed by its load. */
    @ParameterizedTest
    @CsvSource({"89 deg, 0 m, 3 m, true", "-89 deg, 3 m, 0 m, true", "-89 deg, 0 m, 3 m, false"})
    void aSteepCantileverBucklesAsAColumnDoes(String slope, String root, String tip, boolean buckles) {
        PartResult post = beam(
                "length='3 m' slope='" + slope + "'",
                "section:Rectangle width='3 cm' height='3 cm'; support at='" + root
                        + "' kind='fixed'; load:PointLoad at='" + tip + "' force='4.5 kN'");
        assertEquals(buckles ? Verdict.FAIL : Verdict.PASS, post.verdict());
        if (buckles) {
            assertClose(Math.PI * Math.PI * E * 81e-8 / 12 / 36, value(post, "bucklingLoad"), 1e-9);
        }
    }

    @Test
    void aStraightCurvedBarBucklesAsACantileverDoes() {
        PartResult bar = part(
                "members:CurvedBar",
                STEEL + "endPull='-4.5 kN'",
                "section:Rectangle width='3 cm' height='3 cm'; axis:Straight length='3 m'");
        assertClose(Math.PI * Math.PI * E * 81e-8 / 12 / 36, value(bar, "bucklingLoad"), 1e-9);
        assertEquals(Verdict.FAIL, bar.verdict());
    }

    /** The root moment is F·tan(k·l)/k under a thrust, and F·tanh(k·l)/k under a pull, with k² = |N|/(E·I). */
    @ParameterizedTest
    @CsvSource({"-30000, 0 m, 3 m", "30000, 0 m, 3 m", "-30000, 3 m, 0 m"})
    void aCantileverWithAnAxialForceIsSolved(double force, String root, String tip) {
        PartResult post = beam(
                "length='3 m' axialForce='" + force + " N'",
                "section:Rectangle width='9 cm' height='8 cm'; support at='" + root
                        + "' kind='fixed'; load:PointLoad at='" + tip + "' force='700 N'");
        double k = Math.sqrt(Math.abs(force) / (E * 0.09 * 512e-6 / 12));
        assertClose(700 * (force < 0 ? Math.tan(3 * k) : Math.tanh(3 * k)) / k, value(post, "maxMoment"), 1e-9);
    }

    @Test
    void aCurvedBarNearItsBucklingLoadIsNoBetterThanTheSecantFormula() {
        double rigidity = 210e9 * Math.PI * Math.pow(0.02, 4) / 64;
        for (double thrust : new double[] {500, 2000, 3300, 3900}) {
            PartResult bar = partIn(
                    "limits='practice'",
                    "members:CurvedBar",
                    "material='structural-steel' bucklingSafety='1' endMoment='45 N*m' endPull='" + -thrust + " N'",
                    "section:Circle diameter='20 mm'; axis:Straight length='1 m'");
            double exact = 45 / Math.cos(Math.sqrt(thrust / rigidity)) / (Math.PI * 8e-6 / 32);
            assertTrue(check(bar, "bending-stress").utilisation() >= exact / 150e6, "thrust " + thrust);
        }
    }

    @Test
    void bracesShortenTheLengthThatAThrustBucklesSideways() {
        String frame =
                "section:Rectangle width='28 mm' height='500 mm'; support at='0 m' kind='pin'; support at='7 m' kind='pin'";
        String inputs = "material='structural-steel' length='7 m' axialForce='-100 kN' bracedEvery=";
        double euler = Math.PI * Math.PI * 210e9 / 12;
        assertClose(
                euler * 0.5 * Math.pow(0.028, 3),
                value(part("members:Beam", inputs + "'1 m'", frame), "bucklingLoad"),
                1e-6);
        assertClose(
                euler * 0.028 * 0.125 / 49, value(part("members:Beam", inputs + "'0 m'", frame), "bucklingLoad"), 1e-6);
    }

    /** S235 at a slenderness of 66. It is just within both its own limits, where a real bar has hardly any margin left. */
    @Test
    void aColumnOfMiddlingLengthYieldsAndBucklesTogether() {
        PartResult column = part(
                "members:Column",
                "material='structural-steel' length='1.65 m' ends='pinned' force='1100 kN'",
                "section:Circle diameter='10 cm'");
        double area = Math.PI * 0.0025;
        double euler = Math.PI * Math.PI * 210e9 * area / (66 * 66);
        assertEquals(
                List.of("inelastic-buckling"),
                column.checks().stream()
                        .filter(check -> check.binding() && check.fails())
                        .map(CheckResult::id)
                        .toList());
        assertClose(1 / (1 / (235e6 * area) + 1 / euler) / 1.35, value(column, "safeLoad"), 1e-9);
    }

    @Test
    void aSolidWedgeIsNotTakenForAThinWall() {
        assertEquals(
                Verdict.PASS,
                partIn(
                                "limits='practice'",
                                "members:Column",
                                "length='0.2 m' ends='pinned' force='150 kN' material='structural-steel'",
                                "section:Polygon points='0 0, 100 0, 0 25' unit='mm'")
                        .verdict());
    }
}
