package org.staybolt.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Duty;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.library.ContributedMaterials;
import org.staybolt.materials.library.Library;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.Measure;

/** Duties and classes of metal that another bundle adds. The expected limits are worked out by hand from the manual's table. */
class AddedLimitsTest {
    private static final Duty HOISTING = Duty.STEADY.atMost("R_m / 8", "in hoisting chains");
    private static final String STEEL = "kind='steel' tensileStrength='400 MPa' elasticLimit='270 MPa'";

    private static final MaterialProvider METALS = table -> {
        table.metal("titanium", "titanium").heat("300 °C", "1 - (T - 293.15 K) / 560 K", "a made-up law");
        table.metal("whiteIron", "white iron").brittle();
        table.add("ti", "titanium", "Titanium")
                .figure("tensileStrength", "360 MPa", "a test")
                .figure("elasticLimit", "300 MPa", "a test");
        table.add("white", "whiteIron", "White iron").figure("tensileStrength", "180 MPa", "a test");
    };

    /** A tie of 1 cm² with 1 kN, whose provider reports the limits of one duty as the values {@code tension} and {@code shear}. */
    private static PartResult tie(Duty duty, String material, String attributes) {
        Stranger reporter = new Stranger("Tie", sheet -> {
            sheet.limits(duty, "σ_d = material.allowableStress, τ_d = material.allowableShear");
            sheet.value("tension", "Tension", Measure.STRESS).is("a = σ_d");
            sheet.value("shear", "Shear", Measure.STRESS).is("b = τ_d");
        });
        List<LoadedProvider> providers = Stream.concat(TestMachines.PROVIDERS.stream(), Stream.of(reporter))
                .map(LoadedProvider::new)
                .toList();
        return TestMachines.checker(providers, new Library(ContributedMaterials.of(METALS, Library.BUILT_IN.names())))
                .check(machine(material, attributes))
                .parts()
                .get(0);
    }

    private static MachineFile machine(String material, String attributes) {
        return TestMachines.read(TestMachines.machine(
                "limits='practice'",
                "<material name='m' " + material + "/><part type='members:Tie' name='t' material='m' force='1 kN' "
                        + attributes + "><section type='sb:Rectangle' width='1 cm' height='1 cm'/></part>"));
    }

    private static void assertMegapascals(double expected, PartResult part, String value) {
        assertClose(expected * 1e6, TestMachines.value(part, value), 1e-9);
    }

    @Test
    void anAddedDutyLowersTensionAndShear() {
        PartResult tie = tie(HOISTING, STEEL, "");
        assertMegapascals(50, tie, "tension");
        assertMegapascals(50 / Math.sqrt(3), tie, "shear");
    }

    @Test
    void itsCeilingHoldsAgainstTheFilesOwnLimits() {
        PartResult tie = tie(HOISTING, STEEL + " allowableStress='120 MPa' allowableShear='70 MPa'", "");
        assertMegapascals(50, tie, "tension");
        assertMegapascals(50, tie, "shear");
    }

    @Test
    void aStayKeepsItsOwnCeilingToo() {
        assertMegapascals(
                7500 * 0.00689475729317, tie(Duty.STAY.atMost("R_m / 5", "in odd stays"), STEEL, ""), "tension");
    }

    @Property(tries = 40, seed = "7")
    void anAddedDutyIsNeverMoreLenientThanItsBase(
            @ForAll @IntRange(max = 9) int base,
            @ForAll @IntRange(max = 4) int kind,
            @ForAll @IntRange(min = 1, max = 12) int divisor) {
        Duty duty = List.of(
                        Duty.STEADY,
                        Duty.PRESSURE,
                        Duty.STAY,
                        Duty.BRACE,
                        Duty.AXLE,
                        Duty.CRANK_PIN,
                        Duty.OVERHUNG_PIN,
                        Duty.LEAVES_ALIKE,
                        Duty.WORST_LEAF,
                        Duty.COIL)
                .get(base);
        String material = "kind='"
                + List.of("steel", "castIron", "copper", "bronze", "brass").get(kind)
                + "' tensileStrength='220 MPa' elasticLimit='120 MPa'";
        PartResult plain = tie(duty, material, "temperature='150 °C'");
        PartResult added = tie(duty.atMost("R_m / " + divisor, "in a test"), material, "temperature='150 °C'");
        assertTrue(TestMachines.value(added, "tension") <= 220e6 / divisor * (1 + 1e-12));
        for (String value : List.of("tension", "shear")) {
            assertTrue(TestMachines.value(added, value) <= TestMachines.value(plain, value) * (1 + 1e-12), value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"R_n / 8", "8", "R_m /", "R_m * R_e", "3 mm"})
    void aCeilingThatIsNoStressIsRefused(String ceiling) {
        assertContains(
                assertThrows(IllegalArgumentException.class, () -> Duty.STEADY.atMost(ceiling, "here"))
                        .getMessage(),
                ceiling);
    }

    /** Steady: the lesser of 300 / 1.5 and 360 / 2.4. Under pressure: 360 / 6. Brittle: 180 / 6 and 180 / 10. */
    @Test
    void anAddedMetalHasTheLimitsOfItsToughness() {
        assertMegapascals(150, tie(Duty.STEADY, "base='ti'", ""), "tension");
        assertMegapascals(60, tie(Duty.PRESSURE, "base='ti'", ""), "tension");
        assertMegapascals(30, tie(Duty.STEADY, "base='white'", ""), "tension");
        assertMegapascals(18, tie(Duty.PRESSURE, "base='white'", ""), "tension");
    }

    /** The law leaves three quarters at 160 °C and a half at 300 °C, and gives nothing for cold. */
    @Test
    void itWeakensByItsOwnLaw() {
        assertMegapascals(112.5, tie(Duty.STEADY, "base='ti'", "temperature='160 °C'"), "tension");
        assertMegapascals(33.75, tie(HOISTING, "base='ti'", "temperature='160 °C'"), "tension");
        assertMegapascals(150, tie(Duty.STEADY, "base='ti'", "temperature='-40 °C'"), "tension");
        PartResult tooHot = tie(Duty.STEADY, "base='ti'", "temperature='900 °C'");
        assertMegapascals(75, tooHot, "tension");
        assertTrue(TestMachines.check(tooHot, "temperature").fails());
    }

    @Test
    void withoutALawOfHeatAHotPartIsIncomplete() {
        assertEquals(Verdict.PASS, tie(Duty.STEADY, "base='white'", "").verdict());
        assertEquals(
                Verdict.INCOMPLETE,
                tie(Duty.STEADY, "base='white'", "temperature='160 °C'").verdict());
    }

    static Stream<MaterialProvider> wrongMetals() {
        return Stream.of(
                table -> table.metal("steel", "steel again"),
                table -> table.metal("two words", "a metal"),
                table -> table.metal("odd", "a metal").heat("300 mm", "1", "a test"),
                table -> table.metal("odd", "a metal").heat("300 °C", "1.2", "a test"),
                table -> table.metal("odd", "a metal").heat("300 °C", "1 - T / 500 K", "a test"),
                table -> table.metal("odd", "a metal").heat("300 °C", "1 - t / 900 K", "a test"));
    }

    @ParameterizedTest
    @MethodSource("wrongMetals")
    void aMetalThatCannotBeIsRefused(MaterialProvider provider) {
        assertContains(
                assertThrows(IllegalArgumentException.class, () -> ContributedMaterials.of(provider, List.of()))
                        .getMessage(),
                "metal '");
    }

    @Test
    void withoutTheBundleOfLimitsNothingPasses() {
        PartResult tie = new Checker(
                        TestMachines.PROVIDERS.stream().map(LoadedProvider::new).toList(),
                        Optional.empty(),
                        Library.BUILT_IN,
                        List.of())
                .check(machine(STEEL, ""))
                .parts()
                .get(0);
        assertEquals(Verdict.INVALID, tie.verdict());
        assertContains(TestMachines.messages(tie), "org.staybolt.limits");
    }
}
