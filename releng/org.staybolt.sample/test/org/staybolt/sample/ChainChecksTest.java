package org.staybolt.sample;

import org.junit.jupiter.api.Test;
import org.staybolt.testkit.TestKit;
import org.staybolt.testkit.TestedPart;

class ChainChecksTest {
    private static TestedPart chain(String load, String drumRadius) {
        return TestKit.part(
                SamplePackage.Literals.CHAIN,
                "load=" + load,
                "drumRadius=" + drumRadius,
                "pinRadius=8 mm",
                "friction=0.25",
                "material=wrought-iron-plate");
    }

    @Test
    void everyNameOnTheSheetIsDeclared() {
        TestKit.verify(SamplePackage.eINSTANCE);
    }

    /** By hand: F = 2 · 0.8 cm · 0.25 · 1000 kgf / 20 cm, and σ = 1020 kgf / (2 π · 0.64 cm²). */
    @Test
    void aTonneIsSafe() {
        chain("1000 kgf", "20 cm")
                .assertValue("bendingResistance", "20 kgf")
                .assertValue("linkStress", "253.7 kgf/cm2")
                .assertPasses()
                .assertDraws();
    }

    /** The plate is allowed 361 kgf/cm². */
    @Test
    void twoTonnesAreNot() {
        chain("2000 kgf", "20 cm").assertFails("link-stress");
    }

    @Test
    void aDrumSmallerThanThePinIsRefused() {
        chain("1000 kgf", "5 mm").assertRefuses("drumRadius");
    }

    /** Ten links, each of 6 r + 5 π r of round iron: 10 · 21.71 · π · 0.512 cm³ at 7.7 g/cm³. */
    @Test
    void itsMassFollowsFromItsLinks() {
        TestKit.part(
                        SamplePackage.Literals.CHAIN,
                        "load=1 t",
                        "drumRadius=20 cm",
                        "pinRadius=8 mm",
                        "friction=0.25",
                        "material=wrought-iron-plate",
                        "length=48 cm")
                .assertValue("ownMass", "2.689 kg");
    }
}
