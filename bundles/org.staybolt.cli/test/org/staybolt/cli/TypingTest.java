package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.gaps;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.UnitSystem;

/** Problems as people ask them: in the trade's units, sizes and materials. */
class TypingTest {
    private static final String JOIST =
            "section:GivenSection area='7.08 in2' inertia='82.7 in4' modulus='20.9 in3' %s; support at='0 ft' kind='pin'; support at='12 ft' kind='roller'; load:PointLoad at='6 ft' force='10 kips'";

    private static MachineResult parameter(String units, String text) {
        return check("units='" + units + "'", "<parameter name='p' value='" + text + "'/>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   11,800 psi | 11800 psi
   13,000 lb-in | 13000 lbf*in
   1,350 in4 | 1350 in4
   13 swg | 0.092 in
   16 S.W.G. | 0.064 in
   11 BWG | 0.12 in
   100lbs sq. in. | 100 psi
   144 psf | 1 psi
   2 kip-ft | 24000 lbf*in
   2 kip-in | 2000 lbf*in
   3 foot-pounds | 36 lbf*in
   3 lb-in. | 3 lbf*in
   150# | 150 lb
   2 litres | 2000 cm3
   2 l | 2000 cm3
   """)
    void aTradesSpellingIsRead(String typed, String plain) {
        Quantity read = Expression.parse(typed, UnitSystem.IMPERIAL).evaluate(name -> null);
        Quantity expected = Expression.parse(plain).evaluate(name -> null);
        assertEquals(expected.dimension(), read.dimension());
        assertClose(expected.value(), read.value(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   imperial | 1,500 in | write 1500 or 1.500
   imperial | 1,013 bar | write 1013 or 1.013
   si | 11,800 psi | write 11800 or 11.800
   imperial | 16 gauge | 16 swg (0.064 in) or 16 BWG (0.065 in)
   imperial | 13.5 swg | a whole number
            imperial | 00 swg | such as 2/0
   """)
    void aDoubtfulOneIsRefusedWithItsReadings(String units, String typed, String message) {
        assertContains(parameter(units, typed).problems().toString(), message);
    }

    private static Cli.Run tube(String thickness, String more) {
        return run(
                "calc",
                "Pipe",
                "--units",
                "imperial",
                "outsideDiameter=2in",
                "thickness=" + thickness,
                "pressure=150#",
                more);
    }

    @Test
    void aTubeIsTypedAsItIsSold() {
        // Lamé: 150 × (1 + 0.88²) / (1 − 0.88²) = 1180.
        assertContains(tube("11 BWG", "material=A36").out(), "1180 psi");
        assertContains(tube("16g", "material=A36").err(), "16 swg (0.064 in) or 16 BWG");
        assertContains(tube(".310", "material=A36").err(), "such as 0.31 in");
        assertContains(tube("1 in", "material=A36").err(), "half the outsideDiameter");
        assertContains(tube("0.1 in", "diameter=2in").err(), "does not agree");
        assertContains(tube("0.1 in", "material=SA-516").err(), "'SA-516-60' or 'SA-516-70'");
        assertContains(tube("0.1 in", "material=phosphor bronze").err(), "'phosphor-bronze'");
    }

    @Test
    void aSectionFromATableIsCheckedAsFarAsItsFiguresGo() {
        String beam = "<part type='members:Beam' name='b' length='12 ft' material='A36' %s>%s</part>";
        MachineResult bare = check("limits='practice'", beam.formatted("", TestMachines.children(JOIST.formatted(""))));
        assertClose(si("10 kip * 144 in / 4 / 20.9 in3"), value(bare.parts().get(0), "maxStress"), 1e-9);
        assertClose(
                si("10 kip * (144 in)^3 / (48 * 210 GPa * 82.7 in4)"),
                value(bare.parts().get(0), "maxDeflection"),
                1e-9);
        assertEquals(Set.of("b shear", "b tipping", "b walls"), Set.copyOf(gaps(bare)));
        MachineResult full = check(
                "limits='practice'",
                beam.formatted(
                        "",
                        TestMachines.children(JOIST.formatted(
                                "inertiaLateral='18.3 in4' shearArea='1.9 in2' torsionConstant='0.35 in4'"))));
        assertEquals(List.of("b walls"), gaps(full));
        assertContains(
                refusal(
                        "members:Column",
                        "length='1 m' ends='pinned' force='1 kN'",
                        "section:GivenSection area='7 in2' inertia='82 in4' modulus='20 in3'"),
                "inertiaLateral");
        assertContains(
                refusal("members:Profile", "", "section:GivenSection area='7 cm2' inertia='82 cm4' modulus='20 in3'"),
                "look at the units");
    }

    @Test
    void aHingeCarriesNoMoment() {
        String bar = "section:Circle diameter='5 cm'; support at='0 m' kind='fixed'; support at='5 m' kind='roller'; ";
        double rigidity = 210e9 * Math.PI * Math.pow(0.05, 4) / 64;
        // The last 2 m hang half their load on the tip of a cantilever of 3 m.
        PartResult beam = part(
                "members:Beam",
                "length='5 m' material='A36'",
                bar + "hinge at='3 m'; load:PointLoad at='4 m' force='200 N'");
        assertClose(300, value(beam, "maxMoment"), 1e-9);
        assertClose(100 * 27 / (3 * rigidity), value(beam, "maxDeflection"), 1e-9);
        // A link of length b on a cantilever of length a buckles where tan(k a) = k (a + b).
        double wave = Math.sqrt(value(
                        part("members:Beam", "length='5 m' material='A36' axialForce='-1 N'", bar + "hinge at='3 m'"),
                        "bucklingLoad")
                / rigidity);
        assertClose(5 * wave, Math.tan(3 * wave), 1e-6);
        assertTrue(3 * wave < Math.PI / 2);
        assertContains(refusal("members:Beam", "length='5 m'", bar + "hinge at='3 m'; hinge at='4 m'"), "mechanism");
        assertContains(
                refusal("members:Beam", "length='5 m'", bar + "hinge at='3 m'; load:Couple at='3 m' moment='1 N*m'"),
                "which side");
    }

    @Test
    void typesNamesEveryInput() {
        assertContains(run("types", "Outline").out(), "[unit]", "[layer]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 members:Tie | length='1 m' force='1 kN' |
 members:Column | length='1 m' ends='pinned' force='1 kN' |
 members:CurvedBar | endLoad='1 kN' | axis:Bend radius='1 m' angle='90 deg'
 shafts:Shaft | length='1 m' torque='1 kN*m' |
 """)
    void everyBarTakesAGivenSectionAsTheRoundOneThatItDescribes(String type, String inputs, String axis) {
        String rest = "; " + Objects.toString(axis, "");
        PartResult round = part(type, inputs, "section:Circle diameter='10 cm'" + rest);
        PartResult given = part(
                type,
                inputs,
                "section:GivenSection area='pi * 25 cm2' inertia='pi / 64 * 1e4 cm4' inertiaLateral='inertia' modulus='inertia / 5 cm' shearArea='0.75 * area' torsionConstant='2 * inertia' torsionModulus='2 * modulus'"
                        + rest);
        round.checks().stream()
                .filter(CheckResult::binding)
                .forEach(expected -> assertClose(
                        expected.utilisation(), check(given, expected.id()).utilisation(), 1e-4));
        assertTrue(given.checks().stream().anyMatch(CheckResult::binding));
    }
}
