package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.limit;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.partIn;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Failure;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Safety;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.materials.library.Library;
import org.staybolt.units.Measure;

/** The limits in force, against the table of the manual worked by hand. */
class LimitsTest {
    private static final String PRACTICE = "limits='practice'";
    private static final String BARREL = "diameter='1 m' thickness='1 cm' pressure='5 bar' ";
    private static final String WALL = "thickness='1 cm' pitch='9 cm' stayDiameter='2 cm' pressure='5 bar' ";
    private static final String SEAM =
            "thickness='1 cm' rivetDiameter='2 cm' pitch='6 cm' margin='2 cm' force='100 N/mm' ";
    private static final String SHAFT =
            "section:Circle diameter='8 cm'; support at='0 m' kind='pin'; support at='1 m' kind='pin'; load:PointLoad"
                    + " at='0.5 m' force='1 kN'";

    private static final Map<String, List<String>> PARTS = Map.ofEntries(
            Map.entry("barrel", List.of("boilers:Barrel", BARREL, "")),
            Map.entry("wall", List.of("boilers:StayedWall", WALL, "")),
            Map.entry("seam", List.of("boilers:RivetedSeam", SEAM, "")),
            Map.entry(
                    "lobes",
                    List.of(
                            "boilers:LobedShell",
                            "radius='40 cm' centreDistance='20 cm' thickness='1 cm' length='2 m' tieArea='99 cm2'"
                                    + " pressure='5 bar'",
                            "")),
            Map.entry("tie", List.of("members:Tie", "force='10 kN'", "section:Circle diameter='3 cm'")),
            Map.entry(
                    "column",
                    List.of(
                            "members:Column",
                            "force='10 kN' length='0.3 m' ends='pinned'",
                            "section:Circle diameter='9 cm'")),
            Map.entry("journal", List.of("shafts:Journal", "diameter='10 cm' length='20 cm' load='20 kN'", "")),
            Map.entry("pin", List.of("shafts:CrankPin", "diameter='10 cm' length='10 cm' force='20 kN'", "")),
            Map.entry("shaft", List.of("shafts:Shaft", "length='1 m' torque='100 Nm'", SHAFT)),
            Map.entry(
                    "square shaft",
                    List.of(
                            "shafts:Shaft",
                            "length='1 m' torque='100 Nm'",
                            SHAFT.replaceFirst("Circle diameter=", "Rectangle width='5 cm' height="))),
            Map.entry("idle shaft", List.of("shafts:Shaft", "length='1 m' torque='100 Nm' speed='0 rpm'", SHAFT)),
            Map.entry(
                    "leaves",
                    List.of("springs:LeafSpring", "width='9 cm' load='1 kN'", "<leaf length='1 m' thickness='1 cm'/>")),
            Map.entry(
                    "coil",
                    List.of(
                            "springs:CoilSpring",
                            "radius='6 cm' turns='8' load='1 kN'",
                            "section:Circle diameter='2 cm'")));

    private static PartResult sample(String machine, String which, String attributes, String material) {
        List<String> part = PARTS.get(which);
        return partIn(machine, part.get(0), part.get(1) + " " + attributes, material + part.get(2));
    }

    @ParameterizedTest
    @CsvSource({
        "barrel, boiler-steel, hoop-stress, 360 MPa / 4",
        "barrel, wrought-iron-plate, hoop-stress, 3300 at / 4",
        "barrel, cast-iron, hoop-stress, 1000 at / 10",
        "barrel, copper, hoop-stress, 2500 at / 6",
        "barrel, bronze, hoop-stress, 200 MPa / 6",
        "barrel, copper-annealed, hoop-stress, 26 MPa",
        "barrel, copper-rolled, hoop-stress, 26 MPa",
        "wall, firebox-steel, plate-stress, 380 MPa / 4",
        "wall, firebox-steel, stay-stress, 7500 psi",
        "wall, copper, stay-stress, 2500 at / 6",
        "lobes, boiler-steel, tie-stress, 9000 psi",
        "seam, boiler-steel, rivet-shear, 0.8 * 90 MPa",
        "seam, boiler-steel, margin-shear, 0.8 * 90 MPa",
        "seam, boiler-steel, bearing, 1.7 * 90 MPa",
        "tie, structural-steel, tensile-stress, 360 MPa / 2.4",
        "tie, axle-steel, tensile-stress, 320 MPa / 1.5",
        "tie, cast-iron, tensile-stress, 1000 at / 6",
        "tie, copper-annealed, tensile-stress, 69 MPa / 1.5",
        "tie, oak, tensile-stress, 700 Pfund_W/Zoll_W2",
        "column, cast-iron-burg, compressive-stress, 62000 Pfund_W/Zoll_W2 / 6",
        "journal, axle-steel, bending-stress, 550 MPa / 6",
        "pin, axle-steel, bending-stress, 0.27 * 550 MPa",
        "shaft, axle-steel, bending-stress, 320 MPa / 1.5",
        "square shaft, axle-steel, bending-stress, 550 MPa / 6",
        "shaft, axle-steel, shear-stress, 320 MPa / 1.5 / sqrt(3)",
        "idle shaft, axle-steel, bending-stress, 320 MPa / 1.5",
        "leaves, spring-steel-modern, pack-stress, 1100 MPa / 2",
        "leaves, spring-steel-modern, leaf-stress, 1100 MPa / 1.5",
        "coil, spring-steel-modern, shear-stress, 1100 MPa / 2"
    })
    void practiceGivesTheShareOfItsTable(String part, String material, String id, String expected) {
        assertClose(si(expected), limit(sample(PRACTICE, part, "material='" + material + "'", ""), id), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"\"\", 90 MPa", "limits='books', 80 MPa", "limits='books' safetyFactor='6', 60 MPa"})
    void practiceIsTheDefaultAndTheBooksOnlyTighten(String machine, String hoop) {
        assertClose(si(hoop), limit(sample(machine, "barrel", "material='boiler-steel'", ""), "hoop-stress"), 1e-9);
        assertClose(si("7500 psi"), limit(sample(machine, "wall", "material='boiler-steel'", ""), "stay-stress"), 1e-9);
    }

    /** Lamé's thickness is for the books' stress in cast iron, while the check has a tenth of 1000 at. */
    @Test
    void underTheBooksAValueKeepsTheirAllowableStress() {
        PartResult barrel = sample("limits='books'", "barrel", "material='m'", "<material name='m' base='cast-iron'/>");
        double books = Library.BUILT_IN
                .named("cast-iron")
                .orElseThrow()
                .figure("allowableStress")
                .orElseThrow()
                .value()
                .value();
        assertClose(
                0.5 * (Math.sqrt((books + 5e5) / (books - 5e5)) - 1),
                TestMachines.value(barrel, "thicknessLame"),
                1e-9);
        assertClose(si("100 at"), limit(barrel, "hoop-stress"), 1e-9);
    }

    @Property(seed = "22", tries = 150)
    void noCheckIsEasierUnderTheBooks(@ForAll long seed) {
        Random random = new Random(seed);
        String part = PARTS.keySet().stream().sorted().toList().get(random.nextInt(PARTS.size()));
        List<String> metals = List.of(
                "A36", "axle-steel", "cast-iron", "copper", "brass", "wrought-iron", "spring-steel", "steel-burg");
        String inputs = "material='" + metals.get(random.nextInt(metals.size())) + "' temperature='"
                + random.nextInt(20, 400) + " °C'";
        PartResult books = sample("limits='books'", part, inputs, "");
        for (CheckResult practice : sample(PRACTICE, part, inputs, "").checks()) {
            CheckResult own = check(books, practice.id());
            assertTrue(
                    !practice.binding() || own.binding() && own.utilisation() > practice.utilisation() - 1e-8,
                    part + inputs + own.id());
        }
    }

    @Test
    void theNearestAssemblySetsTheLimits() {
        assertClose(
                80e6,
                limit(sample(PRACTICE, "barrel", "material='boiler-steel' limits='books'", ""), "hoop-stress"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"5, 360 MPa / 5, false", "3, 360 MPa / 3, true", "1.5, 235 MPa / 1.5, true"})
    void aSafetyFactorReplacesTheFourButNeverReachesYield(String factor, String expected, boolean warned) {
        MachineResult result = check(
                PRACTICE + " safetyFactor='" + factor + "'",
                "<part type='boilers:Pipe' name='p' material='boiler-steel' " + BARREL + "/>");
        assertClose(si(expected), limit(result.parts().get(0), "hoop-stress"), 1e-9);
        assertEquals(warned, result.problems().toString().contains("below 4"));
    }

    @ParameterizedTest
    @CsvSource({
        "boiler-steel, 110 MPa, plate-stress, 20 °C, 110 MPa",
        "boiler-steel, 110 MPa, stay-stress, 20 °C, 7500 psi",
        "copper, 45 MPa, plate-stress, 460 °F, 45 MPa * (1 - 0.000014 * 400^2 / 14.8)",
        "copper-annealed, 40 MPa, plate-stress, 375 °F, 3500 psi"
    })
    void aTypedAllowableReplacesOnlyTheColdLimit(
            String base, String typed, String id, String temperature, String expected) {
        PartResult wall = sample(
                PRACTICE,
                "wall",
                "material='m' temperature='" + temperature + "'",
                "<material name='m' base='" + base + "' allowableStress='" + typed + "'/>");
        assertClose(si(expected), limit(wall, id), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "books, allowableStress='361 MPa'",
        "practice, allowableStress='361 MPa'",
        "books, allowableShear='300 MPa'",
        "rules, tensileStrength='100 MPa' allowableStress='101 MPa'"
    })
    void anAllowableAboveTheStrengthIsAnError(String limits, String typed) {
        MachineResult result = check(
                "limits='" + limits + "'",
                "<material name='m' base='boiler-steel' " + typed
                        + "/><part type='boilers:Barrel' name='p' material='m' " + BARREL + "/>");
        assertEquals(Verdict.INVALID, result.parts().get(0).verdict());
        assertContains(result.problems().toString(), "above the material's strength");
    }

    @ParameterizedTest
    @CsvSource({
        "tensileStrength='90 MPa', 20 MPa",
        "elasticLimit='117.5 MPa', 40 MPa",
        "allowableStress='24 MPa', 24 MPa",
        "tensileStrength='720 MPa', 80 MPa"
    })
    void theBasesLimitsFollowALowerFigureAndNeverAHigherOne(String typed, String tension) {
        PartResult seam = sample(
                "limits='books'", "seam", "material='m'", "<material name='m' base='boiler-steel' " + typed + "/>");
        assertClose(si(tension), limit(seam, "plate-tearing"), 1e-9);
        assertClose(si(tension) / Math.sqrt(3), limit(seam, "rivet-shear"), 1e-9);
    }

    @Test
    void aLowerAllowableStressLowersThatInCompressionThroughSeveralBases() {
        MachineResult result = check(
                "",
                "<material name='worm' base='oak' allowableStress='350 Pfund_W/Zoll_W2'/><material name='m'"
                        + " base='worm'/><part type='members:Column' name='p' material='m' force='1 kN' length='1 m'"
                        + " ends='pinned'><section type='sb:Circle' diameter='20 cm'/></part>");
        assertClose(si("370 Pfund_W/Zoll_W2") / 2, limit(result.parts().get(0), "compressive-stress"), 1e-9);
    }

    @Test
    void practiceNamesTheStrengthThatItLacks() {
        MachineResult result = check(
                PRACTICE,
                "<material name='m' kind='steel' tensileStrength='400 MPa'/><part type='members:Tie' name='p'"
                        + " material='m' force='1 kN'><section type='sb:Circle' diameter='2 cm'/></part>");
        assertEquals(Verdict.INVALID, result.verdict());
        assertContains(result.problems().toString(), "has no elasticLimit");
    }

    /** The stresses are 10 kN over 706.86 mm², 20 kN × 100 mm over 98 175 mm³, and 100 N/mm × 60 mm over 314.16 mm². */
    @ParameterizedTest
    @CsvSource({
        "tie, structural-steel, tensile-stress, 235 / 14.1471, YIELD",
        "tie, cast-iron, tensile-stress, 98.0665 / 14.1471, TEARING",
        "journal, axle-steel, bending-stress, 550 / 3 / 20.3718, FATIGUE",
        "seam, boiler-steel, rivet-shear, 0.8 * 360 / 19.0986, TEARING",
        "column, cast-iron, compressive-stress, 4 * 98.0665 / 1.57190, CRUSHING"
    })
    void safetyIsTheSameUnderAllLimits(String part, String material, String id, String expected, Failure against) {
        for (String limits : List.of("books", "practice", "rules")) {
            Safety safety = check(sample("limits='" + limits + "'", part, "material='" + material + "'", ""), id)
                    .safety()
                    .orElseThrow();
            assertClose(si(expected), safety.factor(), 1e-5);
            assertEquals(against, safety.against());
        }
    }

    /** The plate between the holes is 4/6 of the whole, and two rows of rivets are stronger than that. */
    @Test
    void aBarrelsSafetyCountsItsSeam() {
        PartResult barrel = partIn(
                PRACTICE,
                "boilers:Barrel",
                BARREL + "material='boiler-steel'",
                "<part type='boilers:RivetedSeam' name='s' rows='2' rivetDiameter='2 cm' pitch='6 cm' margin='2 cm'/>");
        double hoop = 0.5 * (51 * 51 + 50 * 50) / (51 * 51 - 50 * 50);
        assertClose(
                360 * 4 / 6.0 / hoop,
                check(barrel, "hoop-stress").safety().orElseThrow().factor(),
                1e-9);
    }

    @Test
    void everyTheoryCheckOnAMetalsStressOrOnBucklingHasItsSafety() {
        for (String name : List.of("locomotive", "snake", "model-boiler", "oval-boiler")) {
            for (PartResult part : TestMachines.CHECKER
                    .check(TestMachines.read(Checkout.text(Checkout.EXAMPLE.resolveSibling(name + ".machine"))))
                    .parts()) {
                part.checks().stream()
                        .filter(check -> check.source().basis().isTheory()
                                && (check.id().contains("buckling")
                                        || check.demand().figure().measure() == Measure.STRESS))
                        .forEach(check -> assertTrue(check.safety().isPresent(), part.path() + " " + check.id()));
            }
        }
    }

    /** The code allows this plate 225 psi. At 220 psi it has 12 516 psi of bending, and 2133 psi of pull. */
    @ParameterizedTest
    @CsvSource({
        "practice, heritage, 380 MPa / 4, FAIL",
        "rules, heritage, 205 MPa, PASS",
        "rules, redtenbacher, 380 MPa / 4, FAIL",
        "rules, '', 380 MPa / 4, FAIL"
    })
    void onlyABindingCodeSetsTheMargin(String limits, String rules, String expected, Verdict verdict) {
        PartResult wall = partIn(
                "limits='" + limits + "' rules='" + rules + "'",
                "boilers:StayedWall",
                "material='firebox-steel' thickness='3/8 in' pitch='4 in' stayDiameter='1 in' pressure='220 psi'"
                        + " membraneForce='800 lbf/in'",
                "");
        assertClose(si(expected), limit(wall, "plate-stress"), 1e-9);
        assertEquals(verdict, wall.verdict());
        assertFalse(messages(wall).contains("unsafe"));
        assertEquals(verdict == Verdict.FAIL, messages(wall).contains("differ in their margin"));
    }

    @Test
    void whatTheCodeDoesNotCoverKeepsTheLimitOfPractice() {
        String code = "limits='rules' rules='heritage'";
        assertClose(si("2500 at / 6"), limit(sample(code, "wall", "material='copper'", ""), "plate-stress"), 1e-9);
        PartResult seam = partIn(
                        code,
                        "boilers:Barrel",
                        BARREL + "material='boiler-steel'",
                        "<part type='boilers:RivetedSeam' name='s' rivetDiameter='2 cm' pitch='6 cm' margin='2 cm'/>")
                .parts()
                .get(0);
        assertClose(235e6, limit(seam, "plate-tearing"), 1e-9);
        assertClose(0.8 * 90e6, limit(seam, "margin-shear"), 1e-9);
    }

    @Test
    void anAuthorsRuleKeepsHisOwnAllowableStress() {
        assertClose(
                si("361 at"),
                limit(sample(PRACTICE, "seam", "material='wrought-iron-plate'", ""), "seam-redtenbacher"),
                1e-9);
    }

    @Test
    void theWorkingNamesTheLimitsOriginAndJsonHasTheSafety() {
        String[] tie = {
            "calc",
            "Tie",
            "limits=practice",
            "force=30kN",
            "material=axle-steel",
            "section=Rectangle",
            "section.width=1cm",
            "section.height=3cm",
            "--format",
            "text"
        };
        assertContains(
                run(tie).out(),
                "Staybolt's limit of practice",
                "min(320 MPa / 1.5, 550 MPa / 2.4)",
                "Safety 3.2 against yield");
        tie[tie.length - 1] = "json";
        Map<String, String> json = Cli.json(run(tie).out());
        assertClose(3.2, Double.parseDouble(json.get("/parts/0/checks/0/safety")), 1e-9);
        assertEquals("yield", json.get("/parts/0/checks/0/safetyAgainst"));
    }

    @Test
    void resonanceWithNothingToDampItIsAGapUnderPractice() {
        PartResult ride = partIn(
                PRACTICE,
                "springs:Suspension",
                "load='20 kN' deflection='5 cm' speed='30 m/s' railLength='7 m' bounce='1 cm' hop='2 mm'",
                "");
        assertEquals(Verdict.INCOMPLETE, ride.verdict());
        assertContains(messages(ride), "resonate");
    }

    @Test
    void everyStrengthThatTheFileLowersIsHeeded() {
        assertClose(
                20e6 / 1.5,
                limit(
                        partIn(
                                "limits='practice'",
                                "boilers:Barrel",
                                "diameter='10 cm' thickness='2 mm' pressure='1 bar' material='m'",
                                "<material name='m' base='copper-annealed' elasticLimit='20 MPa'/>"),
                        "hoop-stress"),
                1e-9);
        CheckResult crushed = check(
                partIn(
                        "limits='practice'",
                        "members:Column",
                        "length='0.1 m' ends='pinned' force='180 kN' material='m'",
                        "<material name='m' base='wrought-iron' compressiveStrength='80 MPa'/>section:Circle"
                                + " diameter='50 mm'"),
                "compressive-stress");
        assertClose(180e3 / (Math.PI * 625) / (80 / 2.4), crushed.utilisation(), 1e-9);
        assertTrue(crushed.safety().orElseThrow().factor() < 1);
        PartResult derated = partIn(
                "limits='rules' rules='heritage'",
                "boilers:StayedWall",
                "thickness='3/8 in' pitch='4 in' stayDiameter='0.8 in' pressure='200 psi' material='m' stayMaterial='boiler-steel'",
                "<material name='m' base='boiler-steel' allowableStress='20 MPa'/>");
        assertClose(20e6, limit(derated, "plate-stress"), 1e-9);
        assertEquals(Verdict.FAIL, derated.verdict());
    }
}
