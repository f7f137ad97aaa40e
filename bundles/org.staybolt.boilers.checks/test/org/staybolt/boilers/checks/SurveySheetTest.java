package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;

/** Which cells of an inspector's sheet are read, and what becomes of the rest. A slash with spaces round it ends a line. */
class SurveySheetTest {
    private static final Pattern OFFER = Pattern.compile("(cells|column)=\"([^\"]+)\"");

    @TempDir
    Path folder;

    private static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("'", "&apos;")
                .replace(" / ", "&#10;")
                .replace("\n", "&#10;")
                .replace("\t", "&#9;");
    }

    private static PartResult read(String unit, String sheet, String choice) {
        String survey = "<part type='boilers:Survey' name='s' unit='%s' date='2024-01-01' grid='%s' %s/>"
                .formatted(unit, xml(sheet), Objects.toString(choice, ""));
        return TestMachines.CHECKER
                .check(TestMachines.read(TestMachines.machine("", survey)))
                .parts()
                .get(0);
    }

    /** The addresses of the cells that are gaps. */
    private static String remarks(PartResult survey) {
        return survey.problems().stream()
                .filter(problem -> problem.gap().equals("remark"))
                .map(problem -> problem.subject().split(" ")[0])
                .collect(Collectors.joining(" "));
    }

    private static void assertRead(PartResult survey, String unit, int count, double least, String gaps) {
        assertTrue(survey.problems().stream().noneMatch(Problem::isError), messages(survey));
        assertEquals(count, value(survey, "readings"));
        assertClose(si(least + " " + unit), value(survey, "least"), 1e-9);
        assertEquals(Objects.toString(gaps, ""), remarks(survey), messages(survey));
    }

    private static String error(PartResult survey) {
        return survey.problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .orElseThrow(() -> new AssertionError("it was read: " + survey.figure("least")))
                .message();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            thou | ,240,251 / 331,342,340 / 344,349,341                                    | 8 | 240  |
            in   | ,A,B / 1,0.44,0.43 / 2,0.42,0.45 / Required,0.31,0.31                   | 4 | 0.42 |
            in   | ,A,B,Minimum allowed / 1,0.44,0.43,0.3 / 2,0.42,0.45,0.3                | 4 | 0.42 |
            in   | ,A,B / Nominal,0.5,0.5 / 1,0.44,0.43 / Mean,0.44,0.43                   | 2 | 0.43 |
            in   | Place,Nominal,Measured / P1,0.5,0.47 / P2,0.5,0.39                      | 2 | 0.39 |
            mm   | Course,12,3,6,9 / A,11.1,11.3,11,11.2 / B,11.2,10.4,11.4,11.3           | 8 | 10.4 |
            mm   | 12,3,6,9 / 11.1,11.3,11,11.2                                            | 4 | 11   |
            mm   | Point,Thickness,Notes / Door,9.1E+00, / Top,8.45E+00,soft by 20 mm       | 2 | 8.45 | C3
            mm   | 3,6,9,12 / 11.1,11.3,11,11.2                                            | 4 | 11   |
            mm   | Point,Thickness,Notes / A1,9.1,only 4 / A2,9.3,                         | 2 | 9.1  | C2
            thou | Point,Thickness (0.001 in) / A1,341 / A2,350                            | 2 | 341  |
            mm   | Point,Thickness (±0.1 mm) / A1,9.1 / A2,9.2                             | 2 | 9.1  |
            mm   | Ring,12:00,3:00,6:00 / 1,11.1,11.3,11                                   | 3 | 11   |
            mm   | ,12 o'clock,4 o'clock,8 o'clock / 1,11.1,11.3,11                        | 3 | 11   |
            mm   | Required 7 mm lowest 6.2 mm / ,A,B / 1,9.1,9.2                          | 2 | 9.1  | A1
            mm   | ,0,90,180,270 / 1,11.1,11.3,11,11.2                                     | 4 | 11   |
            mm   | ,0°,90°,180° / Front,11.1,11.3,11 / Back,10.9,11.2,11                   | 6 | 10.9 |
            thou | 1,2,3 / 341,350,352                                                     | 3 | 341  |
            mm   | No.,Thickness / 01,7.1 / 02,6.4 / 03,7.3                                | 3 | 6.4  |
            mm   | Row,Column,Thickness / 1,1,7.5 / 1,2,6.8 / 2,1,7.4 / 2,2,7.1            | 4 | 6.8  |
            mm   | Stay,A,B / 3,9.1,9.2 / 4,9.3,9.4 / 7,9.5,9.6                            | 6 | 9.1  |
            mm   | ,A,B / 3,9.1,9.2 / 2,9.3,9.4 / 1,9.5,9.6                                | 6 | 9.1  |
            mm   | Messpunkt;Wanddicke / oben;9,1 / Mitte;8,7 / unten;9,3                  | 3 | 8.7  |
            mm   | Point,Thickness / ,mm / A1,9.1 / A2, / A3,x / A4,8.8                    | 2 | 8.8  |
            mm   | Point,Thickness,Unit / A1,9.1,mm / A2,8.8,mm                            | 2 | 8.8  |
            mm   | Date,Point,Thickness / 2024-05-17,A1,9.1 / 2024-05-17,A2,8.8            | 2 | 8.8  |
            mm   | Locomotive,4472 / Point,Thickness / A1,9.1 / A2,8.8 / Date,2024         | 2 | 8.8  |
            mm   | Boiler no,3 / Serial,5 / Accuracy,0.1 mm / ,A,B / 1,9.1,9.2             | 2 | 9.1  |
            mm   | Inspector,Jones / 9.1,9.2 / 9.3,9.4                                     | 4 | 9.1  |
            mm   | Crown sheet / Measured in May / by the club /  / ,A,B / 1,9.1,9.2       | 2 | 9.1  |
            mm   | Decke, links, 2024 / ;A;B / 1;9,1;9,2                                   | 2 | 9.1  |
            mm   | Crown sheet, 2024 / Thickness / 9.1 / 9.2 / 9.3                         | 3 | 9.1  |
            mm   | The crown sheet in May / 1 9.1 9.2 / 2 9.3 x / No cracks found          | 3 | 9.1  |
            in   | Read every 100 mm / ,A,B / 1,0.44,0.43                                  | 2 | 0.43 |
            in   | ,A,B / 1,7/16,0.43" / 2,11 mm,440 thou                                  | 4 | 0.43 |
            in   | Point,Thickness,Notes / A1,0.45, / A2,0.44,by the door                  | 2 | 0.44 | C3
            in   | ,A,B,Remarks / 1,0.45,0.46, / 2,0.44,0.45,only 190 thou at the corner   | 4 | 0.44 | D3
            thou | Corner was 190 / ,A,B / 1,450,460                                       | 2 | 450  | A1
            mm   | Only 0.5 mm left at the plug / ,A,B / 1,9.1,9.2                         | 2 | 9.1  | A1
            mm   | Corner 0.4 cm / Door ⅛ / Plug 0.2 / ,A,B / 1,9.1,9.2                    | 2 | 9.1  | A1 A2 A3
            mm   | Pitch line down to 4 mm / ,A,B / 1,9.1,9.2                              | 2 | 9.1  | A1
            mm   | Point,Pit_depth / A1,2.1 / A2,2.2                                       | 2 | 2.1  | B1
            """)
    void aPlainSheetIsReadAsItStands(String unit, String sheet, int count, double least, String gaps) {
        assertRead(read(unit, sheet, ""), unit, count, least, gaps);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",3,6,9,12",
                "Ring,9,12,3,6",
                ",5,6,7,8",
                ",4,3,2,1",
                ",100,200,300,400",
                ",D,C,B,A",
                "Ring,N,E,S,W",
                ",I,II,III,IV",
                "Row,T1,T2,T3,T4"
            })
    void columnsMayBeLetteredOrNumberedInAnyUsualWay(String headings) {
        assertRead(read("mm", headings + " / 1,9.5,9.4,9.6,9.3 / 2,9.3,9.1,9.4,9.2", ""), "mm", 8, 9.1, "");
    }

    /** The cell is named, and what is offered gives the right readings. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mm   | # Export / # Serial: 7 / No,ID,Thickness_mm,Velocity_m_s,Gate_mm,Date / 1,P1,7.5,5920,1.5,2024-05-17 / 2,P2,6.9,5920,1.5,2024-05-17 / 3,P3,7.4,5920,1.5,2024-05-17 | C3 | column="Thickness_mm" | 3 | 6.9 |
            mm   | Zone,CML,Nom,t_min,Reading_mm,Prev,Rate / shell,S-1,12,8,11.1,11.3,0.04 / shell,S-2,12,8,10.2,10.6,0.1 / end,E-1,12,8,11.3,11.4,0.02 | C1 | column="Reading_mm" | 3 | 10.2 |
            mm   | Punkt;Soll;Ist / 1;6;9,1 / 2;6;8,7 / 3;6;9,2                            | B1 | column="Ist"          | 3 | 8.7  | B2
            mm   | ID,Thickness / 101,9.1 / 102,8.6 / 103,9.3                              | A2 | column="Thickness"    | 3 | 8.6  |
            mm   | X,Y,Thickness / 1,1,9.1 / 1,2,8.6 / 2,1,9.3                             | C2 | column="Thickness"    | 3 | 8.6  |
            mm   | Point,Minimum / A1,9.1 / A2,8.6                                         | B1 | column="Minimum"      | 2 | 8.6  |
            in   | Place,Thickness / Roof,0.45 / Lowest seam,0.27 / Side,0.44              | A3 | column="Thickness"    | 3 | 0.27 |
            in   | Place,Thickness / Lowest seam,0.27 / Roof,0.45 / Side,0.44              | A2 | column="Thickness"    | 3 | 0.27 |
            in   | Place,Thickness / Roof,0.45 / Side,0.44 / Gauge glass,0.27              | A4 | column="Thickness"    | 3 | 0.27 |
            mm   | Row,Left,Middle,Right / 1,9.1,9.2,9.3 / 2,8.7,9.4,9.5                   | B1 | cells="B2:D3"         | 6 | 8.7  |
            mm   | Row,Top,Side,Bottom / 1,9.1,7.9,9.3 / 2,8.7,7.9,9.5 / 3,9,7.9,9.2       | B1 | cells="B2:D4"         | 9 | 7.9  |
            mm   | Point,Thickness,Left / A1,10,6.2 / A2,10,6.2 / A3,10,6.2                | B1 | column="Thickness"    | 3 | 10   | C2
            mm   | Limit,7,Least,6.2 / ,A,B / 1,9.1,9.2                                    | D1 | cells="B3:C3"         | 2 | 9.1  | D1
            mm   | Front / ,1,2 / A,9.1,9.3 / B,9.2,8.4 /  / Back / ,1,2 / A,9.1,9.3 / B,7.7,9.4 | B7 | cells="B3:C4, B8:C9" | 8 | 7.7 |
            mm   | ,A,B,,,A,B / 1,9.1,9.3,,1,9.2,9.4 / 2,9.2,8.4,,2,7.7,9.5                | E2 | cells="B2:C3, F2:G3"  | 8 | 7.7  |
            in   | ,A,B / 1,0.44,0.43 / 2,0.42,0.45 / Scrap at,0.31,0.31                   | A4 | cells="B2:C3"         | 4 | 0.42 | B4
            in   | ,A,B / Top,0.44,0.43 / Side,0.42,0.45 / Soll,0.31,0.31                  | A4 | cells="B2:C3"         | 4 | 0.42 | B4
            in   | ,A,B / 1,0.44,0.43 / 2,0.42,0.45 / ,0.31,0.31                           | B4 | cells="B2:C3"         | 4 | 0.42 | B4
            mm   | ,A,B / 1,9.1,9.2 / Block 1,5.2,5.3 / 2,9.3,9.4                          | A3 | cells="B2:C4"         | 6 | 5.2  |
            mm   | ,A,B / 1,9.1,9.2,5.5 / 2,9.3,9.4,                                       | D2 | cells="B2:D3"         | 5 | 5.5  |
            thou | Thinnest,190 / ,A,B / 1,450,460                                         | B1 | cells="B3:C3"         | 2 | 450  | B1
            thou | ,A,B,Notes / 1,450,460,190*                                             | D2 | cells="B2:C2"         | 2 | 450  | D2
            """)
    void anyOtherSheetIsRefusedWithAnOffer(
            String unit, String sheet, String cell, String offer, int count, double least, String gaps) {
        assertContains(error(read(unit, sheet, "")), "the cell " + cell + " ", offer);
        assertRead(read(unit, sheet, offer), unit, count, least, gaps);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            in   | Point,Thickness_mm / A1,1.6 / A2,1.3                                    | B1 | column="Thickness_mm" | B1
            in   | Point,ThicknessMM / A1,1.6 / A2,1.3                                     | B1 | column="ThicknessMM"  | B1
            mm   | Point,Thickness (mm/10) / A1,34 / A2,38                                 | B1 | cells="B2:B3"         | B1
            mm   | Point,Thickness mm x 10 / A1,34 / A2,38                                 | B1 | cells="B2:B3"         | B1
            mm   | Point,Thickness (1/100 in) / A1,34 / A2,38                              | B1 | cells="B2:B3"         | B1
            mm   | Point,T (tenths of mm) / A1,34 / A2,38                                  | B1 | cells="B2:B3"         | B1
            mm   | Point,Thickness x0.1 mm / A1,34 / A2,38                                 | B1 | cells="B2:B3"         | B1
            mm   | Point,Thickness % / A1,34 / A2,38                                       | B1 | cells="B2:B3"         | B1
            mm   | Punkt,Dicke in Zoll / A1,1.6 / A2,1.3                                   | B1 | cells="B2:B3"         | B1
            mm   | Point,Thickness (/32) / A1,12 / A2,10                                   | B1 | cells="B2:B3"         | B1
            mm   | Punkt,Zehntel mm / A1,34 / A2,38                                        | B1 | cells="B2:B3"         | B1
            in   | Point,Thickness,Unit / A1,1.6,mm / A2,1.3,mm                            | C2 | column="Thickness"    | C2
            in   | ,A,B / 1,1.6,1.3 /  / Everything is in millimetres                      | A4 | cells="B2:C2"         | A4
            cm   | Inches / Point,t_in / A1,0.6 / A2,0.5                                   | A1 | cells="B3:B4"         | A1 B2
            """)
    void anotherUnitIsAnErrorOrWithAChoiceAGap(String unit, String sheet, String cell, String choice, String gaps) {
        assertContains(error(read(unit, sheet, "")), "the cell " + cell + " ", "another unit");
        assertEquals(gaps, remarks(read(unit, sheet, choice)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"190*", "*190", "(190)", "190?", "<190", "ca. 190", "19O", "l90 at the plug", "holed", "?"})
    void aFirstReadingThatIsMarkedOrMistypedIsNoHeading(String cell) {
        for (String sheet : List.of(
                "Point,Thickness / A1,%s / A2,440 / A3,452",
                "Point,Thickness / 1,%s / 2,440 / 3,452",
                ",A / 1,%s / 2,440",
                "Punkt,Dicke / oben,%s / Mitte,440 / unten,452")) {
            assertContains(error(read("thou", sheet.formatted(cell), "")), "B2", cell);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mm   | ,A,B,C / 1,9.1,9.2,5.2 / 2,9.3,9.4,5.2 / 3,9.5,9.6,5.2                  | cells='B2:C4'     | 6 | 9.1 | D2
            mm   | ,A,B / 1,9.1,9.2 / 2,9.3,9.4 / 3,5.3,5.2                                | cells='$c$3:b2'   | 4 | 9.1 | C4
            mm   | ,A,B / 1,5,9 / 2,9,9                                                    | cells='B3:C3'     | 2 | 9   | B2
            mm   | ,A,B / 1,9.1,9.2 / 2,9.3,9.4                                            | cells='B2:Z99'    | 4 | 9.1 |
            mm   | Front / ,1,2 / A,9.1,9.3 /  / Back / ,1,2 / A,9.1,7.7                   | cells='B7:C7'     | 2 | 7.7 |
            mm   | Front / ,1,2 / A,9.1,9.3 /  / Back / ,1,2 / A,9.1,7.7                   | cells='B3:C3'     | 2 | 9.1 | C7
            mm   | Course,12,3,6,9 / A,11.1,11.3,11,11.2                                   | cells='B2:E2'     | 4 | 11  |
            thou | ,240,251 / 331,342,340                                                  | cells='A2:C2'     | 3 | 331 | B1
            mm   | Left,Right / 9,9.1 / 5,9.3 / 9,9.2                                      | column='right'    | 3 | 9.1 | A3
            mm   | Point,First,Second / A1,9.1,0.4 / A2,9.3,9.2                            | column='First'    | 2 | 9.1 | C2
            mm   | Point,T_mm,T_in / A1,9.1,0.358 / A2,9.3,0.366                           | column='T_mm'     | 2 | 9.1 |
            mm   | Point,T_mm,Again_in / A1,9.1,0.358 / A2,9.3,0.2                         | column='T_mm'     | 2 | 9.1 | C3
            in   | Point,Nominal_mm,Actual / A1,2,1.6 / A2,2,1.5                           | column='Actual'   | 2 | 1.5 | B1 B2
            mm   | Point,T / A1,9.1 / A2,9.3 / Minimum,9.1 / Required,6 / Signed,A. Jones  | column='T'        | 2 | 9.1 |
            mm   | Point,T / A1,9.1 / Point,T / A2,9.3 / Minimum,5.1                       | column='T'        | 2 | 9.1 | B5
            mm   | Point,2014,2024 / A1,9.5,9.1 / A2,9.6,9.3                               | column='2024'     | 2 | 9.1 |
            mm   | Point,T,State / A1,9.1,poor / A2,9.3,poor / A3,9.2,OK                   | column='T'        | 3 | 9.1 | C2
            mm   | Point,Mean,Minimum / A1,9.1,6.1 / A2,9.3,6.1 / A3,9.2,6.1               | column='Mean'     | 3 | 9.1 | C2
            mm   | Point,Left,Right / A1,9.1,4 / A2,9.3,4 / A3,9.2,4                       | column='Left'     | 3 | 9.1 | C2
            mm   | ,A,B,C / 1,9.1,9.2,9.3 / Limit,7.5,,6.1                                 | cells='B2:D2'     | 3 | 9.1 | D3
            mm   | Point,T / A1,9.1 / Calibration spot,6.9 / A2,9.3                        | column='T'        | 2 | 9.1 | B3
            mm   | Point,T,Retest / A1,9.1,0.33 / A2,9.3,0.24                              | column='T'        | 2 | 9.1 | C3
            mm   | 2014 / ,A / 1,9.5 / 2,9.6 /  / 2024 / ,A / 1,9.1 / 2,9.2                 | cells='B8:B9'     | 2 | 9.1 |
            """)
    void whatIsNotChosenIsAGapIfItMayMatter(
            String unit, String sheet, String choice, int count, double least, String gaps) {
        assertRead(read(unit, sheet, choice), unit, count, least, gaps);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cells='B2-C3'            | as in B2:H6
            cells='F8:G9'            | no readings
            cells='A2:C3'            | A2 to A3 count up
            cells='B1:C3'            | the cell B1
            column='Thickness'       | row 1 has 'No', 'T', 'T'
            column='T'               | both B1 and C1
            column='T' cells='B2:B3' | either this or cells
            cells='B2:C3' earlierCells='C2:C3' earlierDate='2014' | the present readings too
            """)
    void aChoiceThatCannotBeMeantIsAnError(String choice, String cause) {
        assertContains(error(read("mm", "No,T,T / 1,9.1,9.2 / 2,9.3,9.4", choice)), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9,5 / 9,1", "Crown, left / 1,5 / 1,4 / 1,6", "A 9,5 9,6 / B 9,1 9,2"})
    void commasThatMayBeDecimalAreRefused(String sheet) {
        assertContains(error(read("mm", sheet, "")), "decimal commas");
    }

    private PartResult compared(String earlier, String choice) throws IOException {
        Files.writeString(folder.resolve("old.csv"), earlier.replace(" / ", "\n"));
        String survey = "<part type='boilers:Survey' name='s' unit='mm' date='2024-01-01' grid='"
                + xml("Point,T / Top,9 / Side,9.2") + "' earlierFile='old.csv' earlierDate='2014-01-01' "
                + Objects.toString(choice, "") + "/>";
        return TestMachines.CHECKER
                .check(TestMachines.read(TestMachines.machine("", survey)).locatedAt(folder.resolve("m.machine")))
                .parts()
                .get(0);
    }

    /** From 10 mm to 9 mm in ten years. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Point,T / Top,10 / Side,10.1 / Required,7                       |
            Point,Soll,Ist / Top,7,10 / Side,7,10.1 / Door,7,10.2           | earlierColumn='Ist'
            Point,T / Top,10 / Side,10.1 / Scrap limit,9.5                  | earlierCells='B2:B3'
            """)
    void aLimitOnTheEarlierSheetIsNoReading(String earlier, String choice) throws IOException {
        assertClose(si("0.1 mm / 1 year"), value(compared(earlier, choice), "lossRate"), 1e-3);
    }

    @Test
    void anEarlierLeastThatWasNotMeasuredAgainIsAGap() throws IOException {
        assertContains(
                messages(compared("Point,T / Top,10 / Side,10.1 / Soll,8.8", "")), "(Soll) was not measured again");
    }

    /** The side has lost 2.8 mm in ten years, and so has 6.4 mm left after ten more. */
    @Test
    void placesAreMatchedHoweverTheyAreSpeltOrElseAreAGap() throws IOException {
        assertClose(6.4e-3, value(compared("Point,T / TOP,9.1 / side.,12", "ahead='10 year'"), "thickness"), 1e-3);
        assertContains(
                messages(compared("Point,T / Top,9.1 / Flank,12", "")), "no place named Side", "none named Flank");
    }

    @Test
    void aLastRowInWordsIsPointedOutAndStillCounts() {
        PartResult survey = read("mm", "Punkt,T / 1,9.1 / 2,8.7 / Mittel,8.9", "column='T'");
        assertRead(survey, "mm", 3, 8.7, "");
        assertContains(messages(survey), "labelled unlike the others", "Mittel");
    }

    @Test
    void theEarlierSheetIsJudgedAsThePresentOneIs() throws IOException {
        assertContains(error(compared("Point,Soll,Ist / Top,7,10 / Side,7,10.1", "")), "earlierColumn=\"Ist\"");
        assertContains(
                messages(compared("Point,T,Notes / Top,10,4 mm at the plug / Side,10.1,", "")),
                "on the earlier sheet, the cell C2 holds '4 mm at the plug'");
    }

    @Test
    void bothSurveysMayStandOnOneSheet() {
        PartResult survey = read(
                "mm",
                "Point,Now,Before / A1,9,10 / A2,9.2,10.1",
                "column='Now' earlierColumn='Before' earlierDate='2014-01-01'");
        assertRead(survey, "mm", 2, 9, "");
        assertClose(si("0.1 mm / 1 year"), value(survey, "lossRate"), 1e-3);
    }

    @Test
    void aHeadingOverAThousandRemarksDoesNotFloodTheReport() {
        String rows = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> i + ",9.5,soft spot " + i)
                .collect(Collectors.joining(" / "));
        assertContains(messages(read("mm", "No,T,Notes / " + rows, "")), "980 more cells, from C22 on");
    }

    /** Wherever a thin number is put, and however it is marked, it is the least reading, an error or a gap. */
    @Property(seed = "23", tries = 400)
    void aThinNumberIsNeverDroppedInSilence(@ForAll long seed) {
        Random random = new Random(seed);
        boolean thou = random.nextBoolean();
        List<List<String>> rows = randomSheet(random, thou);
        String thin = List.of("%s", "%s*", "<%s", "(%s)", "down to %s", "%s at the door")
                .get(random.nextInt(6))
                .formatted(thou ? "190" : "4.2");
        int row = random.nextInt(rows.size());
        int column = random.nextInt(rows.get(row).size());
        // In place of a label, a number is the name of its row or column.
        if (rows.get(row).get(column).isEmpty() || rows.get(row).get(column).matches("\\d{3}|\\d\\.\\d")) {
            rows.get(row).set(column, thin);
            String sheet = rows.stream().map(cells -> String.join(";", cells)).collect(Collectors.joining("\n"));
            PartResult survey = read(thou ? "thou" : "mm", sheet, "");
            Matcher offer = OFFER.matcher(messages(survey));
            for (PartResult each : List.of(
                    survey, read(thou ? "thou" : "mm", sheet, offer.find() ? offer.group() : "cells='B3:B4'"))) {
                assertTrue(
                        each.problems().stream().anyMatch(Problem::isError)
                                || !remarks(each).isEmpty()
                                || value(each, "least") < 5e-3,
                        sheet);
            }
        }
    }

    /** A title, headings, three rows of readings and a last line, with an empty column beside them. */
    private static List<List<String>> randomSheet(Random random, boolean thou) {
        int width = random.nextInt(1, 4);
        List<String> headings = List.of(
                        List.of("", "A", "B", "C"),
                        List.of("Row", "1", "2", "3"),
                        List.of("Point", "Thickness", "Again", "Notes"),
                        List.of("", "", "", ""))
                .get(random.nextInt(4));
        List<String> labels = List.of(
                        List.of("1", "2", "3"),
                        List.of("A", "B", "C"),
                        List.of("P1", "P2", "P3"),
                        List.of("Top", "Side", "Door"),
                        List.of("", "", ""))
                .get(random.nextInt(5));
        List<List<String>> rows = Stream.<List<String>>generate(
                        () -> new ArrayList<>(Collections.nCopies(width + 2, "")))
                .limit(6)
                .toList();
        rows.get(0).set(0, random.nextBoolean() ? "Crown" : "");
        for (int column = 0; column <= width; column++) {
            rows.get(1).set(column, headings.get(column));
            for (int row = 0; row < 3; row++) {
                int reading = random.nextInt(85, 99);
                rows.get(2 + row)
                        .set(column, column == 0 ? labels.get(row) : thou ? "" + 4 * reading : "" + reading / 10.0);
            }
        }
        return rows;
    }
}
