package org.staybolt.boilers.checks;

import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.si;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;

/** Flues and flat ends against CalculiX's solid elements. */
public class FiniteElementsTest {
    /** One line of the table that releng/calculix-check writes. */
    public record Solved(String type, String inputs, String value, String figure) {
        public double ours() {
            return TestMachines.value(
                    TestMachines.partIn(
                            "",
                            "boilers:" + type,
                            "material='m' pressure='100 psi' " + inputs,
                            "<material name='m' kind='steel' elasticModulus='30e6 psi' shearModulus='30e6 psi / 2.6'"
                                    + " allowableStress='100 MPa'/>"),
                    value);
        }
    }

    public static Stream<Solved> figures() {
        return Checkout.text(Checkout.ROOT.resolve("bundles/org.staybolt.acceptance/test/finite-elements.csv"))
                .lines()
                .skip(1)
                .map(line -> line.split(" \\| "))
                .map(cells -> new Solved(cells[0], cells[1], cells[2], cells[3]));
    }

    /** Thin-plate theory leaves out the deflection from shear, which is 2.5 % in the thickest of these. */
    @ParameterizedTest
    @MethodSource("figures")
    void theyAgree(Solved solved) {
        assertClose(si(solved.figure()), solved.ours(), solved.value().equals("deflection") ? 0.03 : 0.012);
    }
}
