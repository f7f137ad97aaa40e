package org.staybolt.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.staybolt.acceptance.Checkout;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;

class TestKitTest {
    /** 1 kN on 1 cm² is 10 MPa. */
    private static TestedPart tie(String allowed) {
        return TestKit.part(
                MembersPackage.Literals.TIE,
                "force=1 kN",
                "length=1 m",
                "section=Rectangle",
                "section.width=1 cm",
                "section.height=1 cm",
                "material.allowableStress=" + allowed);
    }

    private static void assertObjects(String words, Executable assertion) {
        assertContains(assertThrows(AssertionError.class, assertion).getMessage(), words);
    }

    @Test
    void whatHoldsIsAccepted() {
        TestKit.verify(MembersPackage.eINSTANCE);
        assertClose(
                0.5,
                tie("20 MPa")
                        .assertValue("stress", "1450.4 psi")
                        .assertPasses()
                        .assertDraws()
                        .results()
                        .governing()
                        .orElseThrow()
                        .utilisation(),
                1e-12);
        tie("5 MPa").assertFails("tensile-stress");
        TestKit.part(MembersPackage.Literals.TIE, "force=1 m").assertRefuses("force");
        TestKit.part(Checkout.EXAMPLE, "engine.boiler").assertPasses();
    }

    @Test
    void whatDoesNotHoldIsNot() {
        assertObjects("but it is 10 MPa", () -> tie("20 MPa").assertValue("stress", "10.02 MPa"));
        assertObjects("but it is a stress", () -> tie("20 MPa").assertValue("stress", "1e7 N"));
        assertObjects("among", () -> tie("20 MPa").assertValue("stres", "10 MPa"));
        assertObjects("tensile-stress at 200 %", () -> tie("5 MPa").assertPasses());
        assertObjects("to fail", () -> tie("20 MPa").assertFails("tensile-stress"));
        assertObjects("an error in force", () -> tie("20 MPa").assertRefuses("force"));
        assertObjects("the warning load", () -> tie("20 MPa").assertWarns("load"));
        assertObjects(
                "NOTHING_CHECKED",
                () -> TestKit.part(ModelPackage.Literals.ASSEMBLY).assertPasses());
        assertObjects(
                "a sketch", () -> TestKit.part(ModelPackage.Literals.ASSEMBLY).assertDraws());
        assertObjects("did you mean 'force'", () -> TestKit.part(MembersPackage.Literals.TIE, "forse=1 kN"));
    }
}
