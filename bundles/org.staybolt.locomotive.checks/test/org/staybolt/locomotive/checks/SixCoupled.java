package org.staybolt.locomotive.checks;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.staybolt.acceptance.Expect;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;

/**
 * A sound six-coupled engine with round figures, as a text that a test changes. Each spring carries 40 kN. The faces of its cranks lie
 * 840 mm from the middle and its cylinders 1000 mm. Its boiler is only a barrel, so that boiler's gaps are left out of account.
 */
record SixCoupled(String text) {
    static final String BOILER = """
            <part type='boilers:Boiler' name='boiler' pressure='1 MPa' material='boiler-steel' front='0 m' axisHeight='2 m'>
              <part type='boilers:Barrel' name='barrel' diameter='1.2 m' thickness='15 mm' length='4 m'/></part>""";

    static final String MAIN_PIN = "<part type='shafts:CrankPin' name='pin' diameter='120 mm' length='100 mm'/>";

    private static final String WHEELSET = """
            <part type='locomotive:Wheelset' name='%1$s' position='%2$s m' wheelDiameter='1.2 m' unsprungWeight='20 kN' driven='true' tyreWidth='150 mm'>
              <part type='springs:LeafSpring' name='spring' material='spring-steel-modern' count='14' longest='0.9 m' shortest='0.2 m' leafThickness='12 mm' width='100 mm'/>
              <part type='shafts:Journal' name='journal' diameter='180 mm' length='200 mm'/>
              <part type='shafts:Axle' name='%1$sAxle' journals='inside' diameter='180 mm' wheelOffset='175 mm'/>
              <part type='locomotive:Balance' name='balance' rotatingMass='50 kg' fraction='0.1' radius='0.4 m'/>
              %3$s
            </part>""";

    private static final String COUPLED = """
            <part type='locomotive:CouplingRod' name='%1$sRod' length='2 m'><section type='sb:Rectangle' width='40 mm' height='90 mm'/></part>
            <part type='shafts:CrankPin' name='%1$sPin' diameter='80 mm' length='80 mm'/>""";

    private static final String MAIN = """
            <part type='locomotive:ConnectingRod' name='rod' length='1.8 m' cylinder='left' reciprocatingMass='120 kg'>
              <section type='sb:Rectangle' width='50 mm' height='100 mm'/></part>""" + MAIN_PIN;

    private static final String ENGINE = """
            <part type='locomotive:Locomotive' name='e' material='axle-steel' sprungWeight='240 kN' centreOfGravity='2 m' speed='10 m/s'
                centreHeight='1.5 m' gauge='1435 mm' wheelSpacing='1.5 m' journalSpacing='1.15 m' frameSpacing='1.25 m' cylinderSpacing='2 m'>
              %s
              <part type='locomotive:Frame' name='frame' material='structural-steel' front='-1 m' length='6 m' bracedEvery='1 m'>
                <section type='sb:Rectangle' width='30 mm' height='500 mm'/><support at='0 m' kind='pin'/><support at='6 m' kind='pin'/><!--loads--></part>
              <part type='locomotive:Cylinder' name='left' bore='400 mm' stroke='600 mm' pressure='1 MPa'/>
              <part type='locomotive:Cylinder' name='right' bore='400 mm' stroke='600 mm' pressure='1 MPa'/>
              <part type='boilers:Barrel' name='wall' material='cast-iron' diameter='400 mm' thickness='30 mm' pressure='10 bar'/>
              %s<!--more-->
            </part><!--outside-->""";

    static SixCoupled sound() {
        return new SixCoupled(ENGINE.formatted(
                BOILER,
                WHEELSET.formatted("a", 0, COUPLED.formatted("a"))
                        + WHEELSET.formatted("b", 2, MAIN)
                        + WHEELSET.formatted("c", 4, COUPLED.formatted("c"))));
    }

    /** The same with its cylinders 700 mm apart, over a crank axle. */
    static SixCoupled inside() {
        return sound().with("cylinderSpacing='2 m'", "cylinderSpacing='0.7 m'")
                .without("bAxle")
                .with(
                        MAIN_PIN,
                        MAIN_PIN
                                + "<part type='shafts:CrankAxle' name='bAxle' wheelOffset='175 mm' crankOffset='225 mm' diameter='180 mm' pinDiameter='180 mm' journalDiameter='180 mm' webThickness='100 mm' webWidth='300 mm'/>");
    }

    SixCoupled with(String old, String replacement) {
        Expect.assertContains(text, old);
        return new SixCoupled(text.replace(old, replacement));
    }

    /** Gives further inputs to each part of this name. */
    SixCoupled typing(String name, String inputs) {
        return with("name='" + name + "'", "name='" + name + "' " + inputs);
    }

    /** Takes out a part that holds no other parts. */
    SixCoupled without(String name) {
        Matcher part = Pattern.compile("(?s)<part [^>]*name='" + name + "'[^>]*?(/>|>.*?</part>)")
                .matcher(text);
        return with(part.results().findFirst().orElseThrow().group(), "");
    }

    MachineResult check() {
        return TestMachines.check(text);
    }

    PartResult part(String path) {
        return check().part(path).orElseThrow();
    }

    double value(String path, String name) {
        return TestMachines.value(part(path), name);
    }

    List<String> gaps() {
        return TestMachines.gaps(check()).stream()
                .filter(gap -> !gap.matches("(e\\.)?boiler[. ].*"))
                .toList();
    }

    /** The errors, each as its path and its words. */
    String errors() {
        return check().problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR)
                .map(problem -> problem.path() + ": " + problem.message())
                .collect(Collectors.joining("\n"));
    }
}
