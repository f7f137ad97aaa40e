package org.staybolt.sections.checks;

import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.evaluation.results.PartResult;

/** Sections from DXF drawings. In the shorthand here, a semicolon parts entities and a space parts codes and values. */
class OutlineTest {
    private static final String PLATE = "LWPOLYLINE 70 1 10 0 20 0 10 100 20 0 10 100 20 50 10 0 20 50";

    @TempDir
    Path folder;

    static String dxf(int units, String entities) {
        return ("0 SECTION 2 HEADER 9 $INSUNITS 70 " + units + " 0 ENDSEC 0 SECTION 2 ENTITIES 0 "
                        + entities.replace("; ", " 0 ") + " 0 ENDSEC 0 EOF ")
                .replace(" ", "\r\n");
    }

    private String section(String content, String more) throws IOException {
        return "<section type='sb:Outline' file='" + Files.writeString(folder.resolve("Träger.dxf"), content) + "' "
                + more + "/>";
    }

    private PartResult profile(int units, String entities, String more) throws IOException {
        return part("members:Profile", "", section(dxf(units, entities), more));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CIRCLE 10 1e6 20 -7 40 10 | pi * 100 | pi * 5000
            ARC 10 0 20 0 40 10 50 30 51 210; ARC 10 0 20 0 40 10 50 210 51 30 | pi * 100 | pi * 5000
            LWPOLYLINE 70 1 10 -10 20 0 42 -1 10 10 20 0 42 -1 | pi * 100 | pi * 5000
            POLYLINE 70 1; VERTEX 10 -10 20 0 42 1; VERTEX 10 10 20 0; SEQEND | pi * 50 | (pi / 2 - 4 / pi) * 1e4
            ARC 10 -5 20 0 40 10 50 270 51 90 230 -1; LINE 10 5 20 -10 11 5 21 10 | pi * 50 | (pi / 2 - 4 / pi) * 1e4
            ELLIPSE 10 0 20 0 11 12 21 16 40 0.5 41 0 42 6.283185307 | pi * 200 | pi * 8e6 / 500
            LINE 10 0 20 0 11 100 21 0; LINE 10 0 20 50 11 100 21 50; LINE 10 100 20 50.0001 11 100 21 0; LINE 10 0 20 0 11 0 21 50; LINE 10 0 20 50 11 0 21 0 | 5000 | 2858521
            CIRCLE 10 0 20 0 40 5; CIRCLE 10 0 20 0 40 10; CIRCLE 10 0 20 0 40 2; CIRCLE 10 0 20 0 40 5; CIRCLE 10 40 20 0 40 3 | pi * (100 - 25 + 4 + 9) | pi / 2 * (1e4 - 625 + 16 + 81)
            """)
    void everyWayOfDrawingGivesTheClosedForm(String entities, String area, String constant) throws IOException {
        PartResult profile = profile(4, entities, "");
        assertClose(si(area) * 1e-6, value(profile, "area"), 1e-5);
        assertClose(si(constant) * 1e-12, value(profile, "torsionConstant"), 1e-3);
    }

    @Test
    void theUnitComesFromTheDrawingOrIsAskedFor() throws IOException {
        assertClose(si("5000 in2"), value(profile(1, PLATE, ""), "area"), 1e-9);
        assertClose(si("5000 cm2"), value(profile(0, PLATE, "unit='cm'"), "area"), 1e-9);
        assertContains(messages(profile(1, PLATE, "unit='cm'")), "another unit");
        assertContains(refusal("members:Profile", "", section(dxf(0, PLATE), "")), "unit", "$INSUNITS");
    }

    @Test
    void whatIsLeftOutIsListedAndALayerCanBeChosen() throws IOException {
        assertContains(
                messages(profile(
                        4,
                        PLATE + "; TEXT 1 x; TEXT 1 y; LINE 10 -9 20 25 11 109 21 25; CIRCLE 67 1 10 0 20 0 40 900",
                        "")),
                "2 TEXT",
                "1 LINE with a free end",
                "1 in paper space");
        assertClose(
                Math.PI * 1e-6,
                value(profile(4, PLATE + "; SPLINE; CIRCLE 8 Steel 10 0 20 0 40 1", "layer='steel'"), "area"),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REGION | REGION at line
            LWPOLYLINE 70 0 10 10 20 10 10 20 20 10 10 20 20 20 10 10 20 11 | is open at 10.0 10.0
            CIRCLE 10 100 20 25 40 10 | two outlines cross
            LWPOLYLINE 70 1 10 10 20 10 10 20 20 20 10 20 20 10 10 10 20 20 | crosses or touches itself
            CIRCLE 10 20 20 20 | lacks its code 40
            CIRCLE 10 20 20 20 40 NaN | no number
            CIRCLE 10 20 20 20 40 0 | no size
            CIRCLE 10 20 20 20 40 5 210 1 230 0 | plane
            """)
    void whatCouldBeAHoleIsNeverPassedOver(String entities, String cause) throws IOException {
        assertContains(
                refusal("members:Profile", "", section(dxf(4, PLATE + "; " + entities), "outline='100 x 50'")), cause);
    }

    @Test
    void aFileThatIsNoWholeDrawingIsRefused() throws IOException {
        assertContains(refusal("members:Profile", "", section(dxf(4, PLATE).substring(0, 130), "")), "cut off");
        assertContains(refusal("members:Profile", "", section("<html>", "")), "no DXF file");
        assertContains(
                refusal("members:Profile", "", section(dxf(4, PLATE + "; POINT".repeat(20_000)), "")), "at most");
        assertContains(refusal("members:Profile", "", "section:Outline file='nothing.dxf'"), "no such file");
        assertContains(
                refusal("members:Profile", "", "section:Outline file='http://localhost/a.dxf'"),
                "not a network address");
    }

    @Test
    void theRefusalOfABorderPointsToTheInputThatSettlesIt() throws IOException {
        String framed = PLATE + "; CIRCLE 10 30 20 25 40 10";
        assertContains(
                refusal("members:Profile", "", section(dxf(4, framed), "layer='0'")), "outline", "border", "20 x 20");
        assertClose(Math.PI * 1e-4, value(profile(4, framed, "outline='20 x 20'"), "area"), 1e-6);
    }

    /** An ellipse as 48 cubic splines, which come as many hundred arcs. Saint-Venant's J is π·a³·b³/(a² + b²), and his modulus π·a·b²/2. */
    @Test
    void anOutlineOfManySplinesHasItsTorsionConstantAndPeakStress() throws IOException {
        List<String> splines = new ArrayList<>();
        double from = 0;
        for (int i = 1; i <= 48; i++) {
            double to = 2 * Math.PI * i / 48 + 0.05 * Math.sin(i * i) * (i % 48 == 0 ? 0 : 1);
            double reach = 4 * Math.tan((to - from) / 4) / 3;
            splines.add("SPLINE 71 3" + " 40 0".repeat(4) + " 40 1".repeat(4) + onEllipse(from, 0)
                    + onEllipse(from, reach) + onEllipse(to, -reach) + onEllipse(to, 0));
            from = to;
        }
        PartResult profile = profile(4, String.join("; ", splines), "");
        assertClose(Math.PI * 27000 * 1000 / (900 + 100) * 1e-12, value(profile, "torsionConstant"), 1e-4);
        assertClose(Math.PI * 30 * 100 / 2 * 1e-9, value(profile, "torsionModulus"), 1e-3);
    }

    private static String onEllipse(double angle, double ahead) {
        return " 10 " + 30 * (Math.cos(angle) - ahead * Math.sin(angle)) + " 20 "
                + 10 * (Math.sin(angle) + ahead * Math.cos(angle));
    }
}
