package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/**
 * For every type: more load, less metal or a weaker material never turns a fail into a pass, and nothing passes with a
 * stress above its material's strength. Each part is given random sizes, and loaded to the edge of failing.
 */
class MonotonyTest {
    /** In a sample, {L 5 bar} is a load, {M 1 cm} metal, and {S 1 m} a size that is neither or that the manual excepts. */
    private static final Pattern FIGURE = Pattern.compile("\\{([LMS]) ([\\d.]+) ([^}]+)}");

    private static final String SPAN =
            "; support at='0 m' kind='pin'; support at='length' kind='pin'; load:PointLoad at='length / 3' force='{L"
                    + " 10 kN}'";
    private static final String SEAM =
            "<part type='boilers:RivetedSeam' name='s' rows='2' rivetDiameter='{S 2 cm}' pitch='{S 9 cm}' margin='{M 2"
                    + " cm}'/>";
    private static final String WALL =
            "<part type='boilers:StayedWall' name='w' thickness='{M 1 cm}' pitch='{L 9 cm}' stayDiameter='{M 2 cm}'/>";
    private static final String SHELL = "diameter='{S 1 m}' thickness='{M 1 cm}' ";
    private static final String LEAVES =
            "<leaf length='{S 1 m}' thickness='{S 1 cm}'/><leaf length='0.7 * leaf1.length' thickness='{S 1"
                    + " cm}'/><leaf length='0.3 * leaf1.length' thickness='{S 1 cm}'/>";
    private static final String WHEELSET =
            "<part type='locomotive:Wheelset' name='%s' position='%s' wheelDiameter='1 m' unsprungWeight='9 kN'"
                    + " springStiffness='{S 1 kN/mm}'><part type='shafts:Journal' name='j' diameter='{M 9 cm}' length='{S"
                    + " 18 cm}'/></part>";

    /** These have no strength to check, whatever is in them. */
    private static final Set<String> IDLE =
            Set.of("Assembly", "Profile", "Pendulum", "RollingDisc", "Cylinder", "Bogie", "Survey", "Mass");

    /** The manual excepts them: a design grows with its load, and a suspension's and a valve's checks have no load in them. */
    private static final Set<String> EXCEPTED = Set.of("LeafSpringDesign", "Suspension", "SafetyValve");

    private static final List<String> SAMPLES = List.of(
            sample(
                    "boilers:Barrel",
                    SHELL + "pressure='{L 5 bar}'",
                    "<part type='boilers:Joint' name='j' efficiency='0.8'/><part type='boilers:Opening' name='o'"
                            + " diameter='{S 15 cm}' linerThickness='{M 3 mm}' linerDiameter='0.4 m'/>"),
            sample(
                    "boilers:RivetedSeam",
                    "thickness='{M 1 cm}' strapThickness='{M 6 mm}' rivetDiameter='{S 2 cm}' pitch='20 cm' margin='{M"
                            + " 3 cm}' force='{L 100 kN/m}'",
                    "row rivets='1' shearPlanes='1'; row rivets='2' shearPlanes='2'"),
            sample(
                    "boilers:Flue",
                    "outsideDiameter='{S 0.5 m}' thickness='{M 1 cm}' length='{S 2 m}' pressure='{L 5 bar}'",
                    ""),
            sample("boilers:FlatEnd", SHELL + "edge='supported' pressure='{L 5 bar}'", ""),
            sample("boilers:FlatEnd", SHELL + "pitch='{L 12 cm}' stayDiameter='{M 2 cm}' pressure='{L 5 bar}'", ""),
            sample(
                    "boilers:DishedEnd",
                    "diameter='1 m' thickness='{M 1 cm}' crownRadius='{S 1 m}' knuckleRadius='{M 10 cm}' pressure='{L"
                            + " 5 bar}'",
                    ""),
            sample(
                    "boilers:TubePlate",
                    SHELL
                            + "pitch='7 cm' holeDiameter='{S 3 cm}' segmentHeight='{S 20 cm}' bracePitch='{L 10 cm}'"
                            + " pressure='{L 5 bar}'",
                    "<part type='boilers:Braces' name='b' count='4' diameter='{M 3 cm}'/>"),
            sample("boilers:Barrel", SHELL + "pressure='{L 5 bar}'", SEAM),
            sample("boilers:Sphere", SHELL + "pressure='{L 5 bar}'", SEAM),
            sample("boilers:Pipe", SHELL + "outsidePressure='{L 5 bar}'", ""),
            sample(
                    "boilers:Boiler",
                    "pressure='{L 5 bar}'",
                    "<part type='boilers:Firebox' name='f' innerLength='{S 0.4 m}' innerWidth='{S 0.4 m}'"
                            + " outerLength='1 m' outerWidth='1 m'>"
                            + WALL + "</part>"),
            sample(
                    "boilers:CrownBars",
                    "span='{S 1 m}' width='{S 1.5 m}' thickness='{M 1 cm}' count='9' barWidth='{M 3 cm}' barHeight='{M"
                            + " 20 cm}' pressure='{L 5 bar}'",
                    ""),
            sample(
                    "boilers:OvalShell",
                    "width='1.3 * height' height='{S 1 m}' thickness='{M 1 cm}' length='3 m' tieArea='{S 90 cm2}'"
                            + " pressure='{L 1 bar}'",
                    ""),
            sample(
                    "boilers:LobedShell",
                    "radius='{S 1 m}' centreDistance='{S 0.4 m}' thickness='{M 1 cm}' length='3 m' tieArea='{M 90"
                            + " cm2}' pressure='{L 1 bar}'",
                    ""),
            sample("members:Tie", "force='{L 10 kN}'", "section:Circle diameter='{M 2 cm}'"),
            sample(
                    "members:Column",
                    "length='{S 2 m}' ends='pinned' force='{L 10 kN}'",
                    "section:Box width='{S 20 cm}' height='{S 20 cm}' wall='{M 2 mm}'"),
            sample(
                    "members:Column",
                    "length='{S 2 m}' ends='cantilever' force='{L 10 kN}'",
                    "section:Rectangle width='{M 5 cm}' height='{M 5 cm}'"),
            sample(
                    "members:Beam",
                    "length='{S 3 m}' axialForce='-{S 0.3 kN}'",
                    "section:ISection width='{S 12 cm}' height='{S 30 cm}' flange='{M 6 mm}' web='{M 3 mm}'" + SPAN),
            sample(
                    "members:Beam",
                    "length='{S 3 m}' slope='{S 40 deg}'",
                    "section:Rectangle width='{M 5 cm}' height='{M 5 cm}'; support at='0 m' kind='fixed';"
                            + " load:PointLoad at='length' force='{L 1 kN}'"),
            sample("members:Beam", "length='{S 2 cm}'", "section:Circle diameter='{M 9 cm}'" + SPAN),
            sample(
                    "locomotive:Frame",
                    "length='{S 3 m}'",
                    "section:Rectangle width='{M 2 cm}' height='{M 30 cm}'" + SPAN),
            sample(
                    "members:CurvedBar",
                    "endLoad='{L 1 kN}'",
                    "section:Rectangle width='{M 1 cm}' height='{M 9 cm}'; axis:Straight length='{S 1 m}'; axis:Bend"
                            + " radius='{S 0.5 m}' angle='{S 70 deg}'"),
            sample("shafts:Shaft", "length='{S 2 m}' torque='{L 3 kNm}'", "section:Circle diameter='{M 9 cm}'" + SPAN),
            sample("shafts:Journal", "diameter='{M 9 cm}' length='{S 3 cm}' load='{L 20 kN}'", ""),
            sample("shafts:CrankPin", "diameter='{M 9 cm}' length='{S 1 cm}' force='{L 20 kN}'", ""),
            sample(
                    "shafts:Axle",
                    "journals='outside' load='{L 20 kN}' wheelOffset='{S 40 cm}' diameter='{M 14 cm}' hubDiameter='{M"
                            + " 15 cm}' journalDiameter='{M 9 cm}' journalLength='{S 15 cm}'",
                    ""),
            sample(
                    "shafts:CrankAxle",
                    "load='{L 20 kN}' pinForce='{L 50 kN}' wheelOffset='{S 16 cm}' crankOffset='{S 25 cm}'"
                            + " crankRadius='{S 26 cm}' diameter='{M 17 cm}' pinDiameter='{M 17 cm}' journalDiameter='{M"
                            + " 17 cm}'",
                    ""),
            sample(
                    "shafts:GearTeeth",
                    "force='{L 10 kN}' thickness='{M 3 cm}' width='{M 12 cm}' height='{S 1 cm}'",
                    ""),
            sample(
                    "shafts:Flywheel",
                    "mass='1 t' outerRadius='{S 2 m}' innerRadius='{S 0.4 m}' speed='{L 100 rpm}'",
                    ""),
            sample("springs:LeafSpring", "width='{M 9 cm}' load='{L 5 kN}'", LEAVES),
            sample(
                    "springs:LeafSpring",
                    "width='{M 9 cm}' load='{L 5 kN}' count='5' longest='{S 1 m}' shortest='{S 0.2 m}'"
                            + " leafThickness='{M 1 cm}'",
                    ""),
            sample(
                    "locomotive:ConnectingRod",
                    "length='{S 2 m}' crankRadius='{S 0.3 m}' pistonForce='{L 90 kN}' reciprocatingMass='{S 90 kg}'"
                            + " speed='{L 100 rpm}'",
                    "section:Rectangle width='{S 5 cm}' height='{M 10 cm}'"),
            sample(
                    "locomotive:CouplingRod",
                    "length='{S 1 m}' crankRadius='{S 0.3 m}' force='{L 90 kN}' speed='{L 100 rpm}'",
                    "section:Rectangle width='{M 5 cm}' height='{M 20 cm}'"),
            sample(
                    "locomotive:Balance",
                    "rotatingMass='90 kg' reciprocatingMass='{L 90 kg}' fraction='{S 0.4 * 1}' crankRadius='{S 0.3 m}'"
                            + " radius='0.6 m' cylinderSpacing='{S 1 m}' wheelSpacing='1.5 m' wheelLoad='{M 50 kN}'"
                            + " speed='{L 200 rpm}'",
                    ""),
            sample(
                    "shafts:Axle",
                    "journals='inside' load='{L 20 kN}' wheelOffset='{S 20 cm}' diameter='{M 14 cm}'"
                            + " journalDiameter='{M 14 cm}' journalLength='{S 9 cm}' journalSpacing='1.1 m'"
                            + " wheelRadius='{S 0.7 m}' height='{S 1 m}' pistonForce='{L 50 kN}' crankRadius='{S 0.3 m}'"
                            + " cylinderSpacing='1.9 m'",
                    ""),
            sample(
                    "locomotive:Locomotive",
                    "sprungWeight='{L 90 kN}' centreOfGravity='2 m'",
                    WHEELSET.formatted("a", "0 m") + WHEELSET.formatted("b", "2 m") + WHEELSET.formatted("c", "4 m")
                            + "<part type='locomotive:Equaliser' name='e' front='b' rear='c' frontArm='0.4 m'"
                            + " rearArm='0.4 m'><section type='sb:Rectangle' width='{M 3 cm}' height='{M 9"
                            + " cm}'/></part>"),
            sample(
                    "springs:CoilSpring",
                    "radius='{S 9 cm}' turns='8' load='{L 5 kN}'",
                    "section:Circle diameter='{M 2 cm}'"),
            sample(
                    "locomotive:Locomotive",
                    "sprungWeight='{L 90 kN}' centreOfGravity='{S 1 m}'",
                    WHEELSET.formatted("a", "0 m") + WHEELSET.formatted("b", "3 m")));

    /** With their tensile strengths in MPa. */
    private static final List<Map.Entry<String, Double>> METALS = List.of(
            Map.entry("boiler-steel", 360.0),
            Map.entry("wrought-iron-plate", 323.0),
            Map.entry("cast-iron", 98.0),
            Map.entry("copper", 245.0),
            Map.entry("copper-annealed", 200.0),
            Map.entry("bronze", 200.0));

    private static String sample(String type, String attributes, String children) {
        return "<part type='" + type + "' name='p' material='m' " + attributes + ">" + TestMachines.children(children)
                + "</part>";
    }

    /** A sample with a factor on each of its figures. */
    private record Trial(String sample, double[] factors, String limits, String base, double strength) {
        Trial times(Predicate<MatchResult> which, double factor) {
            List<MatchResult> figures = FIGURE.matcher(sample).results().toList();
            return new Trial(
                    sample,
                    IntStream.range(0, factors.length)
                            .mapToDouble(i -> factors[i] * (which.test(figures.get(i)) ? factor : 1))
                            .toArray(),
                    limits,
                    base,
                    strength);
        }

        Trial loaded(double factor) {
            return times(
                    figure -> figure.group(1).equals("L") && !figure.group(3).equals("cm"), factor);
        }

        String body() {
            PrimitiveIterator.OfDouble factor = DoubleStream.of(factors).iterator();
            return "<material name='m' base='" + base + "' tensileStrength='" + strength + " MPa'/>"
                    + FIGURE.matcher(sample)
                            .replaceAll(figure ->
                                    Double.parseDouble(figure.group(2)) * factor.nextDouble() + " " + figure.group(3));
        }

        MachineResult result() {
            return TestMachines.check(limits, body());
        }

        /** A gap does not count, since a lone part lacks the rest of its machine. */
        boolean passes() {
            return result().verdict().compareTo(Verdict.FAIL) < 0;
        }
    }

    @Test
    void everyTypeOfPartIsTried() {
        Set<String> types = new TreeSet<>(IDLE);
        types.addAll(EXCEPTED);
        Pattern.compile("<part type='\\w+:(\\w+)")
                .matcher(String.join("", SAMPLES))
                .results()
                .forEach(type -> types.add(type.group(1)));
        assertEquals(TestMachines.partTypes(), types);
    }

    @Property(seed = "21", tries = 20, shrinking = ShrinkingMode.OFF)
    void harmNeverHelpsAndNothingPassesPastItsStrength(@ForAll long seed) {
        Random random = new Random(seed);
        for (String sample : SAMPLES) {
            Map.Entry<String, Double> metal = METALS.get(random.nextInt(METALS.size()));
            Trial start = new Trial(
                    sample,
                    random.doubles(FIGURE.matcher(sample).results().count(), 0.5, 2)
                            .toArray(),
                    List.of(
                                    "limits='books'",
                                    "limits='practice'",
                                    "limits='rules' rules='heritage'",
                                    "limits='rules' rules='fra harris'")
                            .get(random.nextInt(4)),
                    metal.getKey(),
                    metal.getValue() * random.nextDouble(0.3, 1.2));
            double low = 1e-5;
            double high = 1e4;
            while (high > 1.005 * low) {
                double middle = Math.sqrt(low * high);
                if (start.loaded(middle).passes()) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            assertBelowItsStrength(start.loaded(low));
            // The manual has two exceptions of a few per cent: the rivets of a thinner shell, and the web between
            // thinner flanges.
            boolean excepted = sample.contains(SEAM) || sample.contains("ISection");
            assertHarmNeverHelps(start.loaded(excepted ? 1.08 * high : high), random);
        }
    }

    private static void assertBelowItsStrength(Trial trial) {
        MachineResult result = trial.result();
        assertTrue(trial.passes(), () -> trial.body() + result.problems());
        for (PartResult part : result.parts()) {
            for (Figure value : part.values()) {
                if (value.name()
                        .matches("(.*\\.)?(stress|bearingPressure|maxTension|(?!.*Buckling|bearing).*Stress)")) {
                    double share =
                            trial.base().equals("cast-iron") && part.shortType().equals("Column") ? 4 : 1;
                    assertTrue(
                            Math.abs(value.value()) <= share * 1e6 * trial.strength(),
                            () -> value.path() + " in " + trial.body());
                }
            }
        }
    }

    private static void assertHarmNeverHelps(Trial failing, Random random) {
        List<Trial> harmed = new ArrayList<>(List.of(
                failing,
                new Trial(
                        failing.sample(),
                        failing.factors(),
                        failing.limits(),
                        failing.base(),
                        failing.strength() / random.nextDouble(1, 2))));
        FIGURE.matcher(failing.sample())
                .results()
                .filter(figure -> !figure.group(1).equals("S"))
                .forEach(one -> {
                    double factor = Math.pow(random.nextDouble(1, 1.4), 2);
                    harmed.add(failing.times(
                            figure -> figure.start() == one.start(),
                            one.group(1).equals("L") ? factor : 1 / factor));
                });
        harmed.forEach(trial ->
                assertFalse(trial.passes(), () -> trial.limits() + "\n" + failing.body() + "\n" + trial.body()));
    }
}
