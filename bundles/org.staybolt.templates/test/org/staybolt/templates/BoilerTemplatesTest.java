package org.staybolt.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.api.Template;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.templates.internal.BoilerTemplate;
import org.staybolt.templates.internal.ModelBoilerTemplate;

/** The boilers that the templates write are whole and sound at every size and pressure that they take. */
class BoilerTemplatesTest {
    private static void assertSound(Template template, double millimetres, double diameters, double psi, boolean inches)
            throws IOException {
        Function<Double, String> length =
                size -> inches ? Math.round(size / 25.4 * 8) / 8.0 + " in" : Math.round(size) + " mm";
        Map<String, String> given = Map.of(
                "diameter",
                length.apply(millimetres),
                "length",
                length.apply(millimetres * diameters),
                "pressure",
                psi + " psi");
        MachineResult result = TestMachines.CHECKER.check(TestMachines.read(template.text(given)));
        assertEquals(Verdict.PASS, result.verdict(), given.toString());
        assertTrue(result.parts().get(0).figure("maxPressure").isPresent());
        assertTrue(result.parts().stream()
                        .flatMap(part -> part.accepted().stream())
                        .count()
                <= 2);
    }

    @Property(seed = "22", tries = 40)
    void aSteelBoilerPasses(
            @ForAll @IntRange(min = 155, max = 2790) int diameter,
            @ForAll @DoubleRange(min = 1.25, max = 6.9) double length,
            @ForAll @IntRange(min = 25, max = 350) int pressure,
            @ForAll boolean inches)
            throws IOException {
        assertSound(new BoilerTemplate(), diameter, length, pressure, inches);
    }

    @Property(seed = "23", tries = 40)
    void aCopperBoilerPasses(
            @ForAll @IntRange(min = 62, max = 298) int diameter,
            @ForAll @DoubleRange(min = 1.3, max = 6.8) double length,
            @ForAll @IntRange(min = 25, max = 150) int pressure,
            @ForAll boolean inches)
            throws IOException {
        assertSound(new ModelBoilerTemplate(), diameter, length, pressure, inches);
    }
}
