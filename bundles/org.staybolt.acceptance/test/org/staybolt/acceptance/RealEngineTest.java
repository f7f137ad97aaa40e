package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.TestMachines.check;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Verdict;

/** Parts of usual sizes, such as ran for decades. Each must hold at its working load, and fail at three times that. */
class RealEngineTest {
    private static String wall(String which, String attributes) {
        return "<part type='boilers:StayedWall' name='" + which + "' wall='" + which + "' pitch='4 in' " + attributes
                + "/>";
    }

    private static String boiler(String material, String parts) {
        return "<part type='boilers:Boiler' name='b' pressure='load' material='" + material + "'>" + parts + "</part>";
    }

    private static String firebox(String roof, String parts) {
        return "<part type='boilers:Firebox' name='f' innerLength='72 in' innerWidth='40 in' outerLength='79 in' outerWidth='47 in' "
                + roof + ">" + parts + "</part>";
    }

    static Stream<Arguments> parts() {
        String steel = "thickness='3/8 in' stayDiameter='7/8 in'";
        String copper = "material='copper' thickness='9/16 in' stayDiameter='15/16 in'";
        String model = "thickness='3 mm' pitch='19 mm' stayDiameter='4 mm'";
        String leaves = IntStream.range(0, 12)
                .mapToObj(k -> "<leaf length='" + (k == 0 ? 42 : 45 - 3 * k) + " in' thickness='1/2 in'/>")
                .collect(Collectors.joining());
        return Stream.of(
                Arguments.of(
                        "200 psi",
                        boiler(
                                "firebox-steel",
                                firebox(
                                        "roof='stays'",
                                        wall("inner", steel)
                                                + wall("crown", steel)
                                                + wall("outer", "thickness='1/2 in' stayDiameter='7/8 in'")))),
                Arguments.of(
                        "175 psi",
                        boiler(
                                "boiler-steel",
                                firebox(
                                        "roof='stays'",
                                        wall("inner", copper)
                                                + wall(
                                                        "crown",
                                                        "material='copper' stayMaterial='boiler-steel' thickness='9/16 in' stayDiameter='1 in'")
                                                + wall(
                                                        "outer",
                                                        "thickness='9/16 in' stayMaterial='copper' stayDiameter='15/16 in'")))),
                Arguments.of(
                        "140 psi",
                        boiler(
                                "wrought-iron-plate",
                                "<part type='boilers:Barrel' name='barrel' diameter='48 in' thickness='1/2 in'><part type='boilers:RivetedSeam' name='s' rows='2' shearPlanes='2' rivetDiameter='13/16 in' pitch='2.75 in' margin='7/8 in'/></part>")),
                Arguments.of(
                        "90 psi",
                        boiler(
                                "copper-annealed",
                                "<part type='boilers:Barrel' name='barrel' diameter='4.8 in' thickness='0.092 in'/><part type='boilers:Firebox' name='f' roof='stays' innerLength='6 in' innerWidth='3 in' outerLength='6.75 in' outerWidth='3.75 in'>"
                                        + Stream.of("inner", "outer", "crown")
                                                .map(which -> "<part type='boilers:StayedWall' name='" + which
                                                        + "' wall='" + which + "' " + model + "/>")
                                                .collect(Collectors.joining())
                                        + "</part>")),
                Arguments.of(
                        "15000 lbf",
                        "<part type='shafts:Axle' name='a' material='axle-steel' journals='outside' load='load' wheelOffset='8.5 in' diameter='5 3/8 in' hubDiameter='6.5 in' journalDiameter='5 in' journalLength='9 in'/>"),
                Arguments.of(
                        "180 psi",
                        "<part type='shafts:CrankPin' name='p' material='axle-steel' diameter='5 in' length='6 in' offset='4 1/4 in' seatDiameter='5 3/4 in' force='load * pi / 4 * (19 in)^2'/>"),
                Arguments.of(
                        "5.5 long_ton",
                        "<part type='springs:LeafSpring' name='s' material='spring-steel-modern' width='4.5 in' buckleWidth='4 in' load='load'>"
                                + leaves + "</part>"));
    }

    private static MachineResult at(String load, String part) {
        return check("limits='practice'", "<parameter name='load' value='" + load + "'/>" + part);
    }

    @ParameterizedTest
    @MethodSource("parts")
    void holdsAtItsWorkingLoadAndFailsAtThreeTimesThat(String load, String part) {
        MachineResult working = at(load, part);
        // Each stands alone, so the rest of its boiler or its engine is a gap.
        assertTrue(
                Set.of(Verdict.PASS, Verdict.INCOMPLETE).contains(working.verdict()),
                () -> working.root()
                                .worstPart()
                                .map(worst -> worst.path()
                                        + worst.governing().orElseThrow().percent()) + "" + working.problems());
        assertEquals(
                List.of(),
                working.warnings().stream().filter(warning -> !warning.isGap()).toList());
        assertEquals(Verdict.FAIL, at("3 * " + load, part).verdict());
    }
}
