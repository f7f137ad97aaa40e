package org.staybolt.boilers.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.messages;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** Grids of readings, as people keep them. */
class SurveyTest {
    @TempDir
    Path folder;

    /** The plate needs 8 mm: p e² / 2δ² reaches 300 kgf/cm² there. */
    private MachineResult surveyed(String attributes) {
        return TestMachines.CHECKER
                .on(LocalDate.of(2024, 1, 1))
                .check(TestMachines.read(TestMachines.machine(
                                "",
                                "<part type='boilers:Survey' name='s' unit='mm' date='2024-01-01' " + attributes
                                        + "/><part type='boilers:StayedWall' name='w' material='iron'"
                                        + " thickness='s.thickness' pitch='8 cm' stayDiameter='3 cm' pressure='6"
                                        + " at'/>"))
                        .locatedAt(folder.resolve("m.machine")));
    }

    /** A slash with spaces round it ends a line. */
    private MachineResult ofSheet(String text) throws IOException {
        Files.writeString(folder.resolve("s.csv"), text.replace(" / ", "\r\n"));
        return surveyed("file='s.csv'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Crown 2024,, / ,A,B / 1,9.5,x / 2,9.1,9.9",
                "\uFEFFDecke;; / ;A;B / 1;9,5; / 2;9,1;9,9",
                "9.5,9.1 / 9.9,",
                ",1,2 / A,9.5,- / B,9.1,9.9",
                "\tA\tB / 1\t9.5 mm\t / 2\t9.1\t9.9 / Minimum\t9.1\t9.9",
                "Row,A,B,Notes / 1,9.5,,pitted / 2,9.1,9.9, / Measured with a gauge,,,",
                "1,9.5,x / 2,9.1,9.9",
                "9.5 / 9.1 / 9.9E+00",
                "Minimum allowed,7.5, / ,A,B / 1,9.5, / 2,9.1,9.9"
            })
    void labelsAreNeverReadings(String sheet) throws IOException {
        PartResult survey = ofSheet(sheet).parts().get(0);
        assertEquals(3, value(survey, "readings"), survey.problems().toString());
        assertClose(9.1e-3, value(survey, "least"), 1e-12);
        assertClose(9.5e-3, value(survey, "mean"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.l", "0", "-9.1", "?", "<3", "9..1", "#REF!", "9.1?", "910"})
    void aCellThatCannotBeReadIsAnErrorWithItsAddress(String cell) throws IOException {
        MachineResult result = ofSheet("Crown,, / ,A,B / 1,9.5,9.6 / 2,9.4," + cell);
        assertEquals(Verdict.INVALID, result.part("w").orElseThrow().verdict());
        assertContains(messages(result.parts().get(0)), "C4", "B2", cell);
    }

    @Test
    void aTitleInAnotherUnitIsRefused() throws IOException {
        assertContains(
                messages(ofSheet("Thickness in inches,, / ,A,B / 1,0.4,0.4")
                        .parts()
                        .get(0)),
                "another unit");
    }

    @Test
    void theLossGivesTheYearsThatAreLeft() {
        // From 10 mm to 9 mm in twenty years.
        MachineResult result = surveyed(
                "grid='9&#9;9.2&#10;9.1&#9;9.3' earlierThickness='10 mm' earlierDate='2004-01-01' ahead='10 year'");
        assertClose(si("0.05 mm / 1 year"), value(result.parts().get(0), "lossRate"), 1e-9);
        assertClose(8.5e-3, value(result.parts().get(1), "thickness"), 1e-9);
        assertClose(8e-3, value(result.parts().get(0), "thicknessNeeded"), 1e-6);
        assertClose(si("20 year"), value(result.parts().get(0), "yearsLeft"), 1e-5);
    }

    @Test
    void aFarReadingIsPointedOutAndStillCounts() throws IOException {
        MachineResult result = ofSheet(",A,B,C / 1,9,9,9 / 2,9,3,9 / 3,9,9,9");
        assertContains(messages(result.parts().get(0)), "far from their neighbours", "B2");
        assertEquals(Verdict.FAIL, result.verdict());
    }

    @Test
    void aWorkbookWithSeveralSheetsNeedsTheName() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("s.ods"));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            String table = "<table:table table:name='%s'><table:table-row><table:table-cell office:value-type='float'"
                    + " office:value='%s'><text:p>%<s</text:p></table:table-cell></table:table-row></table:table>";
            zip.write(("<office:document-content"
                            + Stream.of("office", "table", "text")
                                    .map(name ->
                                            " xmlns:%s='urn:oasis:names:tc:opendocument:xmlns:%<s:1.0'".formatted(name))
                                    .collect(Collectors.joining())
                            + "><office:body><office:spreadsheet>" + table.formatted("Side", "9.5")
                            + table.formatted("Crown", "8.5")
                            + "</office:spreadsheet></office:body></office:document-content>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        assertContains(messages(surveyed("file='s.ods'").parts().get(0)), "'Side', 'Crown'");
        assertClose(8.5e-3, value(surveyed("file='s.ods' sheet='crown'").parts().get(0), "least"), 1e-12);
    }

    @Property(seed = "31", tries = 60)
    void everyReadingOfARandomGridIsFound(@ForAll long seed) {
        Random random = new Random(seed);
        int columns = random.nextInt(2, 9);
        List<Integer> readings = new ArrayList<>();
        StringBuilder grid =
                new StringBuilder("Plate&#10;" + "&#9;A&#9;B&#9;C&#9;D&#9;E&#9;F&#9;G&#9;H".substring(0, 5 * columns));
        for (int row = 1; row <= 6; row++) {
            grid.append("&#10;").append(row);
            for (int column = 0; column < columns; column++) {
                int reading = row == 3 ? random.nextInt(1, 12) : random.nextInt(12);
                grid.append("&#9;").append(reading == 0 ? List.of("", "x").get(random.nextInt(2)) : reading);
                if (reading > 0) {
                    readings.add(reading);
                }
            }
        }
        PartResult survey = TestMachines.part("boilers:Survey", "unit='mm' date='2024' grid='" + grid + "'");
        assertEquals(readings.size(), value(survey, "readings"));
        assertClose(1e-3 * Collections.min(readings), value(survey, "least"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",A,B / Top,9.5,9.6 / Lowest row,5.2,9.1",
                ",A,B / 1,9,9 / Lowest row,5,9",
                "9.5 / 5.2 / 9.4 / Door 9.9",
                "9 / 5 / 9 / Door,9",
                "Pit at firehole,5.2, / ,A,B / 1,9.5,9.6",
                "Row 1,5.2,5.3 / Right,A,B / Row 1,9.5,9.6",
                ",A,B,Remarks / 1,9.5,9.6,5.2",
                "<5.2,<5.2 / 9.5,9.6",
                ",A,B / 1,9.5,9.6 / ,holed,",
                ",A,B / 6.1,9.5,9.6 / 6.2,9.5,9.6",
                "9.5,9.6,1 / 9.5,9.6,2",
                "In 32nds,, / ,A,B / 1,12,11"
            })
    void aThinReadingIsNeverSkipped(String sheet) throws IOException {
        assertNotEquals(Verdict.PASS, ofSheet(sheet).verdict());
    }

    @ParameterizedTest
    @ValueSource(strings = {",A,B / 1,9.5,9.6 / Extra reading at a pit: 5.2,,", "Wastage,, / ,A,B / 1,9.5,9.6"})
    void aRemarkThatMayMatterIsPointedOut(String sheet) throws IOException {
        assertContains(messages(ofSheet(sheet).parts().get(0)), "is not read");
    }

    /** B1 loses 0.4 mm a year, and has 2 mm to spare. */
    @Test
    void aPlaceThatWastesFasterThanTheLeastIsPointedOut() throws IOException {
        Files.writeString(folder.resolve("old.csv"), "9.1;14");
        assertContains(
                messages(surveyed("grid='9;10' earlierFile='old.csv' earlierDate='2014-01-01'")
                        .parts()
                        .get(0)),
                "B1 wastes faster",
                "5.0 years");
        MachineResult later = surveyed("grid='9;10' earlierFile='old.csv' earlierDate='2014-01-01' ahead='6 year'");
        assertClose(7.6e-3, value(later.parts().get(1), "thickness"), 1e-3);
        assertClose(si("5 year"), value(later.parts().get(0), "yearsLeft"), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thinnest by the plug 4 mm",
                "Corner down to 5/32 in",
                "Only 150 thou left",
                "Flaking badly",
                "Not fit for steam",
                "Notes: scrap it",
                "Inspector: replace this sheet",
                "Inspector,renew it",
                "No good",
                "No longer sound",
                "Inspected and rejected",
                "Tolerance doubtful as the probe gave 4.1 twice"
            })
    void aRemarkUnderTheGridIsAGapUnlessItIsKnownToBeHarmless(String remark) throws IOException {
        assertEquals(List.of("s remark"), TestMachines.gaps(ofSheet(",A,B / 1,9.5,9.6 / " + remark)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No cracks or leaks found",
                "Measured by A. Jones",
                "Inspector,A. Jones",
                "Date,17/5/2023",
                "All readings in mm",
                "Minimum allowed 7.5 mm",
                "x = stay"
            })
    void aRecordOrGoodNewsIsNone(String remark) throws IOException {
        assertEquals(
                Verdict.PASS,
                ofSheet("Left side of No. 3 in 2023,, / ,A,B / 1,9.5,9.6 / " + remark)
                        .verdict());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Down to 4mm at the plug",
                "Only 5/32 there",
                "0.15 inch by the door",
                "150 thou",
                "Two stays broken",
                "FAILED inspection",
                "To be replaced",
                "Out Of Service",
                "Do not steam",
                "Grooved"
            })
    void titlesAndNotesAreSearchedForAmountsAndDamage(String words) throws IOException {
        assertEquals(List.of("s remark"), TestMachines.gaps(surveyed("grid='9;10' notes='" + words + "'")));
        assertNotEquals(
                Verdict.PASS,
                ofSheet("Crown: " + words + ",, / ,A,B / 1,9.5,9.6").verdict());
        assertEquals(
                Verdict.PASS,
                surveyed("grid='9;10' notes='Rolled as 1/2 in plate, and read at 100 mm.'")
                        .verdict());
    }

    @Test
    void acceptingOneRemarkLeavesTheNextOpen() {
        String survey =
                "<part type='boilers:Survey' name='s' unit='in' date='2030' grid='0.38&#9;0.39&#10;A rivet weeps&#9;%s'><accept gap='remark' about='A2 A rivet weeps' reason='Caulked.'/></part>";
        Function<String, MachineResult> remarked = more ->
                Sample.with("<!-- in -->", survey.formatted(more), "thickness='0.38 in'", "thickness='s.thickness'");
        Sample.assertSound(remarked.apply(""));
        assertEquals(List.of("b.s remark"), TestMachines.gaps(remarked.apply("&#10;A crack too&#9;")));
    }

    @Test
    void theSameReadingsTwiceAreAGap() throws IOException {
        Files.writeString(folder.resolve("s.csv"), "9.5;9.6\n9.4;9.7");
        assertEquals(
                List.of("s same-readings"),
                TestMachines.gaps(surveyed("file='s.csv' earlierFile='s.csv' earlierDate='2014'")));
        String survey = "<part @Survey' name='%s' unit='in' date='2030' grid='0.5;0.51&#10;0.52;0.53'/>";
        assertEquals(
                List.of("b.one same-readings", "b.two same-readings"),
                TestMachines.gaps(Sample.with(
                        "<!-- in -->",
                        survey.formatted("one") + survey.formatted("two"),
                        "thickness='0.38 in'",
                        "thickness='one.thickness'",
                        "thickness='0.5 in'",
                        "thickness='two.thickness'")));
    }
}
