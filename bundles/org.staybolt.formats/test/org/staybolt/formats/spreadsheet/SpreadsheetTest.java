package org.staybolt.formats.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.read;
import static org.staybolt.readers.spreadsheet.Workbooks.odsRow;
import static org.staybolt.readers.spreadsheet.Workbooks.parts;
import static org.staybolt.readers.spreadsheet.Workbooks.row;
import static org.staybolt.readers.spreadsheet.Workbooks.xlsx;
import static org.staybolt.readers.spreadsheet.Workbooks.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;

/** A list is read as its owner sees it in a spreadsheet. The workbooks are written out here as their standards have them. */
class SpreadsheetTest {
    private static final String HEAD = row("name", "type", "value [mm]");
    private static final String ODS_HEAD = odsRow("name", "type", "value [mm]");

    @TempDir
    Path folder;

    /** A hidden sheet with only headings, and a sheet A. */
    private static byte[] ods(String rows) throws IOException {
        return zip(Map.of(
                "content.xml",
                "<d><style name='off'><table-properties display='false'/></style><table name='Old' style-name='off'>"
                        + ODS_HEAD + "</table><table name='A'>" + rows + "</table></d>"));
    }

    private Cli.Run importing(byte[] bytes, String... options) throws IOException {
        Files.deleteIfExists(folder.resolve("out.machine"));
        return run(Stream.concat(
                        Stream.of(
                                "import",
                                Files.write(folder.resolve("list"), bytes).toString(),
                                "-o",
                                folder.resolve("out.machine").toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    /** Each parameter as name=value, or else the errors. */
    private String outcome(byte[] bytes, String... options) throws IOException {
        Cli.Run run = importing(bytes, options);
        return run.status() != 0
                ? run.err()
                : read(Checkout.text(folder.resolve("out.machine"))).machine().getParameters().stream()
                        .map(each -> "[" + each.getName() + "=" + each.getValue() + "]")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
   9 | 1.5 | [a=150 %]
   0.0% | 0.125 | [a=12.5 %]
   0"%" | 12 | [a=12 %]
   0.0" in" | 0.5 | [a=0.5 in]
   0.00\\ \\c\\m;[Red]\\-0.00\\ \\c\\m | -2 | [a=-2 cm]
   `#,##0," kN"` | 12500 | [a=12.5 kN]
   `# ?/?\\"` | 0.375 | [a=0.375 "]
   "Ø "General | 12 | [a=12 mm]
   `#,##0.0_);(#,##0.0)` | -1500.26 | [a=-1500.26 mm]
   0.00E+00 | 1500 | [a=1500 mm]
   14 | 46000 | a date
   [h]:mm | 1 | a date
   ;;; | 7 | shows as something else
   [>99]0" m";0" mm" | 7 | shows as something else
   0"-"00 | 712 | between its digits
   """)
    void aNumberIsWhatItsFormatShows(String format, String value, String expected) throws IOException {
        assertContains(
                outcome(xlsx(format, HEAD + row("a", "Parameter", "<c s='1'><v>" + value + "</v></c>"))), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   percentage | 1.5 | 150,00 % | [a=150 %]
   float | 1500 | 1.500 | [a=1500 mm]
   float | 1.5 | 1.500 | [a=1.5 mm]
   float | 0.54 | 0,5 in | [a=0.54 in]
   float | 12500 | 13 kN | [a=12.5 kN]
   float | 12 | 7 | shows as something else
            float | 5 | 5/16 in | shows as something else
            float | 1.375 | 1 3/8 in | [a=1.375 in]
   date | 1 | 02.01.26 | a date
   """)
    void soItIsInOds(String type, String value, String shown, String expected) throws IOException {
        assertContains(
                outcome(ods(ODS_HEAD
                        + odsRow(
                                "a",
                                "Parameter",
                                "<table-cell value-type='%s' value='%s'><annotation><p>9</p></annotation><p>%s</p></table-cell>"
                                        .formatted(type, value, shown)))),
                expected);
    }

    @Test
    void theSheetThatIsShownIsReadAndTheOthersAreNamed() throws IOException {
        byte[] book = xlsx(
                "",
                "!" + HEAD + row("a", "Parameter", "1"),
                HEAD + row("a", "Parameter", "2"),
                HEAD + row("a", "Parameter", "3"));
        assertEquals("[a=2 mm]", outcome(book));
        assertContains(importing(book).err(), "'B' is read, and not 'A' (hidden), 'C'", "--sheet");
        assertEquals("[a=3 mm]", outcome(book, "--sheet", "C"));
        assertContains(outcome(book, "--sheet", "D"), "no sheet 'D'");
        assertContains(outcome(ods("")), "name 'Old' (hidden)");
    }

    @Test
    void aMergedCellServesAllItsRowsAndWhatIsHiddenIsRefused() throws IOException {
        String rows = HEAD + row("a", "Parameter", "12") + row("b", "Parameter");
        assertEquals("[a=12 mm][b=12 mm]", outcome(xlsx("", rows + "<mergeCell ref='C2:C4'/>")));
        assertEquals(
                "[a=12 mm][b=12 mm]",
                outcome(ods(ODS_HEAD
                        + odsRow("a", "Parameter", "<table-cell number-rows-spanned='2'><p>12</p></table-cell>")
                        + odsRow("b", "Parameter", "<covered-table-cell><p>9</p></covered-table-cell>"))));
        assertContains(
                outcome(xlsx("", HEAD + row("a", "Parameter", "1").replace("<row>", "<row hidden='1'>"))),
                "row 2: it is hidden");
        assertContains(outcome(xlsx("", "<col min='3' max='3' hidden='true'/>" + rows)), "'value [mm]' is hidden");
    }

    @Test
    void formulasGiveTheirResultsAndGuardsComeOff() throws IOException {
        String blank = "<c t='str'><f>\"\"</f><v></v></c>";
        assertEquals(
                "[ring2=-2 * 3 mm]",
                outcome(xlsx(
                        "",
                        HEAD
                                + row(
                                        "<c t='str'><f>\"ring\"&amp;ROW()</f><v>ring2</v></c>",
                                        "Parameter",
                                        "'-2 * 3 mm",
                                        blank)
                                + row(blank, blank, blank))));
        assertContains(
                outcome(xlsx("", HEAD + row("<c t='e'><f>X</f><v>#REF!</v></c>", "Parameter", "1"))),
                "name: its formula has no result");
        assertContains(
                outcome(xlsx("", HEAD + row("a", "Parameter", "<c t='d'><v>2026-01-02T00:00:00</v></c>"))),
                "row 2",
                "a date");
    }

    @Test
    void aPointBeforeThreeDigitsNeedsSomethingToSettleIt() throws IOException {
        String csv = "name;type;value [mm]\na;Parameter;1.500\n";
        assertContains(outcome(csv.getBytes(StandardCharsets.UTF_8)), "write 1500 or 1.5000");
        assertContains(
                outcome(xlsx("", HEAD + row("a", "Parameter", "1.500") + row("b", "Parameter", "12,5"))),
                "write 1500 or 1.5000");
        assertEquals("[a=1.500 mm][b=12.5 mm]", outcome((csv + "b;Parameter;12.5").getBytes(StandardCharsets.UTF_8)));
        assertEquals("[a=1.500 mm]", outcome(csv.replace(';', ',').getBytes(StandardCharsets.UTF_8)));
        for (String list : List.of(
                "# No;name;type;value [mm];notes\n1.1;a;Parameter;1.500;3.1",
                "name;type;value\na;Parameter;2 * 1.500 kN")) {
            assertContains(outcome(list.getBytes(StandardCharsets.UTF_8)), "write 1500 or 1.5000");
        }
        assertEquals("[a=1.125 mm]", outcome(xlsx("", HEAD + row("a", "Parameter", "<c><v>1.125</v></c>"))));
    }

    @Test
    void anEncodingThatIsGuessedIsSaidAndCanBeNamed() throws IOException {
        byte[] list = "name,type,value\nпар,Parameter,5 at".getBytes("windows-1251");
        assertContains(importing(list).err(), "windows-1252", "'ïàð'", "--encoding");
        assertEquals("[пар=5 at]", outcome(list, "--encoding", "cp1251"));
        assertContains(outcome(list, "--encoding", "UTF-8"), "not UTF-8 text");
    }

    @Test
    void repeatsAndNestingKeepToTheLimits() throws IOException {
        assertContains(
                outcome(
                        ods(
                                ODS_HEAD
                                        + "<table-row number-rows-repeated='2000000000'><table-cell><p>x</p></table-cell></table-row>")),
                "at most 200000 rows");
        assertContains(outcome(ods(odsRow("<table-cell><p><s c='2000000000'/></p></table-cell>"))), "at most");
        assertContains(outcome(xlsx("", HEAD + row("a") + "<mergeCell ref='A2:XFD1048576'/>")), "at most");
        assertContains(
                outcome(ods("<table-row-group>".repeat(5000) + "</table-row-group>".repeat(5000))), "not a complete");
        assertContains(
                outcome(zip(Map.of("content.xml", "<!DOCTYPE d [<!ENTITY e 'x'>]><d>&e;</d>"))), "not a complete");
    }

    @Test
    void aDamagedWorkbookIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(12);
        Map<String, String> whole = parts(
                "0.0\" in\"",
                HEAD + row("a", "Parameter", "<c r='C2' s='1'><v>0.5</v></c>") + "<mergeCell ref='C2:C3'/>");
        String table = "<table name='A'>" + ODS_HEAD
                + odsRow(
                        "a",
                        "Parameter",
                        "<table-cell value-type='float' value='2' number-rows-spanned='2'><p>2,0<s c='1'/>in</p></table-cell>")
                + "</table>";
        for (int i = 0; i < 400; i++) {
            Map<String, String> files = new TreeMap<>(i % 2 == 0 ? whole : Map.of("content.xml", table));
            String name = i % 2 == 0 ? List.of("xl/0.xml", "xl/styles.xml").get(random.nextInt(2)) : "content.xml";
            StringBuilder text = new StringBuilder(files.get(name));
            text.insert(
                    random.nextInt(text.length()),
                    List.of("9999999999", "-", "0", "e999", "%", ";", "\"", "_xD800_")
                            .get(random.nextInt(8)));
            files.put(name, text.toString());
            Cli.Run run = importing(zip(files));
            assertTrue(run.status() != 1 && !run.err().contains("Exception"), run.err());
        }
    }
}
