package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.check;
import static org.staybolt.acceptance.TestMachines.limit;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.partIn;
import static org.staybolt.acceptance.TestMachines.value;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

class ShellTest {
    private static final String BARREL = "diameter='100 cm' thickness='1.2 cm' pressure='5 at'";
    private static final String SEAM =
            "<part type='boilers:RivetedSeam' name='seam' rivetDiameter='2.4 cm' pitch='pitchRedtenbacher' margin='marginRedtenbacher' %s/>";

    @Property(seed = "3", tries = 60)
    void aShellOfTheLeastThicknessIsExactlyFull(
            @ForAll boolean sphere,
            @ForAll @DoubleRange(min = 1, max = 250) double pressure,
            @ForAll @DoubleRange(min = 0, max = 0.3) double outside) {
        PartResult shell = part(
                sphere ? "boilers:Sphere" : "boilers:Barrel",
                "diameter='0.7 m' thickness='thicknessLame' pressure='%s at' outsidePressure='%s * pressure'"
                        .formatted(pressure, outside));
        assertClose(si("300 at"), value(shell, "hoopStress"), 1e-9);
        assertClose(value(shell, "pressure"), value(shell, "allowablePressure"), 1e-9);
    }

    /** Simpson's rule over the wall: the hoop stresses must hold the pressure on one half of the shell. */
    @Property(seed = "4", tries = 60)
    void theWallHoldsThePressure(
            @ForAll boolean sphere,
            @ForAll @DoubleRange(min = 0.01, max = 0.1) double wall,
            @ForAll @DoubleRange(min = 0, max = 5) double outside) {
        PartResult shell = part(
                sphere ? "boilers:Sphere" : "boilers:Barrel",
                "diameter='2 m' thickness='%s m' pressure='10 Pa' outsidePressure='%s Pa'".formatted(wall, outside));
        int power = sphere ? 1 : 0;
        double held = wall
                / 6
                * (value(shell, "hoopStress")
                        + 4 * value(shell, "hoopStressMiddle") * Math.pow(1 + wall / 2, power)
                        + value(shell, "hoopStressOutside") * Math.pow(1 + wall, power));
        assertClose((10 - outside * Math.pow(1 + wall, power + 1)) / (power + 1), held, 1e-5);
    }

    @Test
    void saysWhenNoThicknessSuffices() {
        PartResult barrel = part("boilers:Barrel", "diameter='10 cm' thickness='1 m' pressure='400 at'");
        assertEquals(Verdict.FAIL, barrel.verdict());
        assertTrue(barrel.figure("thicknessLame").isEmpty());
        assertTrue(check(barrel, "pressure-redtenbacher").fails());
        assertContains(messages(barrel), "no thickness suffices");
    }

    @Test
    void aThinFlueFailsByCollapseThoughItsStressIsLow() {
        PartResult flue =
                part("boilers:Barrel", "diameter='99.5 cm' thickness='0.5 cm' pressure='0 at' outsidePressure='1 at'");
        assertFalse(check(flue, "hoop-stress").fails());
        // A ring buckles at 3EI/r³ = 2E(δ/D)³, which is 0.5 at; a quarter of that is allowed.
        assertClose(8, check(flue, "collapse").utilisation(), 1e-9);
        assertEquals(Verdict.FAIL, flue.verdict());
    }

    @Test
    void aSeamLowersWhatItsBarrelMayCarry() {
        PartResult barrel = part("boilers:Barrel", BARREL, SEAM.formatted(""));
        PartResult seam = barrel.parts().get(0);
        double efficiency = 1 / (1 + 4 / (2 * Math.PI)) * 211 / 300;
        assertClose(efficiency, value(seam, "efficiency"), 1e-9);
        assertClose(
                efficiency * si("300 at"),
                check(barrel, "hoop-stress").limit().figure().value(),
                1e-9);
        assertClose(
                barrel.governing().orElseThrow().utilisation(),
                seam.governing().orElseThrow().utilisation(),
                1e-9);
        assertEquals(Verdict.FAIL, barrel.ownVerdict());
        assertContains(messages(barrel), "Redtenbacher's rule is unsafe", "seams");
    }

    @Test
    void aRingSeamCarriesHalfInABarrelAndAllInASphere() {
        for (Map.Entry<String, Double> shell :
                Map.of("boilers:Barrel", 0.5, "boilers:Sphere", 1.0).entrySet()) {
            double along = value(
                    part(shell.getKey(), BARREL, SEAM.formatted("")).parts().get(0), "force");
            double round = value(
                    part(shell.getKey(), BARREL, SEAM.formatted("direction='ring'"))
                            .parts()
                            .get(0),
                    "force");
            assertClose(shell.getValue() * along, round, 1e-12);
        }
    }

    @Test
    void theSeamOfADomeDoesNotWeakenTheBarrelThatItSitsOn() {
        PartResult barrel = part(
                "boilers:Barrel",
                BARREL,
                "<part type='boilers:Sphere' name='dome' diameter='50 cm' thickness='1.2 cm'>" + SEAM.formatted("")
                        + "</part>");
        assertClose(si("300 at"), value(barrel, "stressLimit"), 1e-12);
    }

    @Test
    void warnsWhereHisSeamHoldsOnlyIfShearIsAsStrongAsTension() {
        PartResult seam = part(
                "boilers:RivetedSeam",
                "thickness='1 cm' rivetDiameter='2 cm' pitch='5.14 cm' margin='1.56 cm' force='160 kgf/cm'");
        assertClose(160 * 5.14 / Math.PI, value(seam, "rivetStress") / si("1 at"), 1e-9);
        assertFalse(check(seam, "seam-redtenbacher").fails());
        assertEquals(Verdict.FAIL, seam.verdict());
        assertContains(messages(seam), "as strong in shear as in tension");
    }

    @Test
    void twoRowsInDoubleShearHaveFourTimesTheRivetSection() {
        PartResult seam = part(
                "boilers:RivetedSeam",
                "thickness='1 cm' rivetDiameter='1 cm' pitch='10 cm' margin='3 cm' rows='2' shearPlanes='2'");
        assertClose(Math.PI / 10 * 211 / 300, value(seam, "efficiency"), 1e-12);
        assertContains(messages(seam), "no load is known");
    }

    @Test
    void anAuthorsRuleIsAbsentForAnotherMaterialAndSaysWhy() {
        PartResult barrel = part("boilers:Barrel", "material='copper' rules='redtenbacher' " + BARREL);
        assertTrue(barrel.figure("thicknessRedtenbacher").isEmpty());
        assertContains(barrel.notes().toString(), "for wroughtIron, not for copper");
        assertContains(messages(barrel), "binding check thickness-redtenbacher was not made");
    }

    @Test
    void aShellWithAPressureOutsideInheritsNoneInside() {
        String tube = "<part type='boilers:Pipe' name='%s' diameter='40 cm' thickness='3 mm' outsidePressure='%s'/>";
        PartResult boiler = part(
                "boilers:Boiler",
                "pressure='6 bar'",
                tube.formatted("flue", "6 bar")
                        + tube.formatted("open", "0 bar")
                        + tube.formatted("jacketed", "0.1 bar"));
        assertTrue(check(boiler.parts().get(0), "collapse").fails());
        assertEquals(6e5, value(boiler.parts().get(1), "pressure"));
        assertContains(messages(boiler.parts().get(2)), "less than its boiler's pressure");
    }

    @Test
    void aSeamIsOfItsShellsPlateAndItsRivetsAreOfTheirOwnMetal() {
        String seam = "<part type='boilers:RivetedSeam' name='%s' rivetDiameter='2 cm' pitch='5 cm' margin='2 cm' %s/>";
        List<PartResult> seams = part(
                        "boilers:Barrel",
                        "diameter='1 m' thickness='1 cm' pressure='2 bar'",
                        seam.formatted("a", "material='boiler-steel'")
                                + seam.formatted("b", "rivetMaterial='boiler-steel'")
                                + seam.formatted("c", "thickness='2 cm'"))
                .parts();
        for (PartResult each : seams.subList(0, 2)) {
            assertClose(si("300 at"), limit(each, "plate-tearing"), 1e-12);
            assertClose(si("211 at"), limit(each, "margin-shear"), 1e-12);
            assertClose(0.8 * 360e6 / 4, limit(each, "rivet-shear"), 1e-12);
        }
        assertContains(messages(seams.get(0)), "give rivetMaterial");
        assertEquals("", messages(seams.get(1)));
        assertContains(messages(seams.get(2)), "much thicker than its shell");
    }

    @Test
    void ringsStiffenAFlueAsWindenburgAndTrillingFound() {
        String flue = "diameter='25 in' thickness='3/8 in' outsidePressure='120 psi' material='boiler-steel' ";
        PartResult endless = part("boilers:Barrel", flue);
        PartResult ringed = part("boilers:Barrel", flue + "unsupportedLength='24 in'");
        double thin = 0.375 / 25.375;
        // Their formula, with Poisson's ratio taken as zero, is within a few per cent of von Mises's.
        assertClose(
                2.42 * 210e9 * Math.pow(thin, 2.5) / (24 / 25.375 - 0.45 * Math.sqrt(thin)),
                4 * value(ringed, "collapsePressure"),
                0.08);
        assertTrue(
                check(endless, "collapse").fails() && !check(ringed, "collapse").fails());
        assertClose(
                value(endless, "collapsePressure"),
                value(part("boilers:Barrel", flue + "unsupportedLength='1 km'"), "collapsePressure"),
                1e-4);
    }

    @Test
    void aThickWallThatYieldsAtItsBoreFailsThoughACodeRatesIt() {
        PartResult press = partIn(
                "limits='rules' rules='heritage'",
                "boilers:Barrel",
                "diameter='20 mm' thickness='15 mm' pressure='135 MPa' material='boiler-steel'",
                "");
        assertClose(2 * 135.0 * 625 / 525 / 235, check(press, "bore-yield").utilisation(), 1e-9);
    }
}
