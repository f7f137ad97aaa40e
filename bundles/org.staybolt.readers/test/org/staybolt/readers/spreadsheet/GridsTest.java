package org.staybolt.readers.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.readers.spreadsheet.Workbooks.link;
import static org.staybolt.readers.spreadsheet.Workbooks.links;
import static org.staybolt.readers.spreadsheet.Workbooks.odsRow;
import static org.staybolt.readers.spreadsheet.Workbooks.parts;
import static org.staybolt.readers.spreadsheet.Workbooks.row;
import static org.staybolt.readers.spreadsheet.Workbooks.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFChildAnchor;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFComment;
import org.apache.poi.hssf.usermodel.HSSFPatriarch;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Checkout;

/** Nothing that a sheet shows is dropped, however its file stores it. */
class GridsTest {
    private static final String CELLS = row("<c s='1'><v>0.25</v></c>", "<c t='s'><v>0</v></c>", "é");

    /** Each cell as its address and text, with a question mark if it is doubted, and its comment in brackets. */
    private static String cells(byte[] bytes) throws SpreadsheetFault {
        return Grids.read(bytes, "").stream()
                .flatMap(List::stream)
                .map(cell -> cell.address() + "=" + cell.text() + (cell.doubt().isEmpty() ? "" : "?")
                        + (cell.comment().isEmpty() ? "" : "[" + cell.comment() + "]"))
                .collect(Collectors.joining(" "));
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(SpreadsheetFault.class, () -> cells(bytes)).getMessage();
    }

    private static Map<String, String> ods(String rows) {
        return Map.of(
                "content.xml",
                "<d xmlns:draw='urn:oasis:names:tc:opendocument:xmlns:drawing:1.0'><table name='A'>" + rows
                        + "</table><dde-links><table>" + odsRow("1") + "</table></dde-links></d>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        value-type='string' string-value='7.4 mm' | | A1=7.4 mm
        string-value='7.4' | | A1=7.4
        value-type='string' string-value='7.4' | <p/> | A1=7.4
        value-type='string' string-value='7.4' | <p>7.4 mm</p> | A1=7.4 mm
        value-type='string' string-value='7.4' | <p>17.4</p> | A1=17.4?
        value-type='string' string-value='7.4' formula='of:=B1' | | A1=7.4
        value-type='string' | <h>7.4</h> | A1=7.4
        value-type='string' | <list><list-item><p>7.4</p></list-item></list> | A1=7.4
        value-type='string' | <section><h>7.4</h><p>mm</p></section> | A1=7.4 mm
        value-type='string' | <p><span>7</span><a>.4</a><s/><![CDATA[mm]]></p> | A1=7.4 mm
        value-type='float' value='7.4' | | A1=7.4
        value-type='float' value='7.44' | <h>7.4 mm</h> | A1=7.44 mm
        value-type='float' | <p>7.4</p> | A1=7.4
        value='7.4' formula='of:=B1' | | A1=7.4
        value-type='currency' value='7.4' | | A1=7.4
        value-type='percentage' value='0.074' | | A1=7.4 %
        value-type='boolean' boolean-value='true' | <p>WAHR</p> | A1=true
        value-type='date' date-value='2020-04-07' | | A1=2020-04-07?
        time-value='PT7H4M' | | A1=PT7H4M?
        formula='of:=B1' | | A1==B1?
        value-type='string' | <annotation><creator>Q</creator><p>pit</p><p>6.1</p></annotation><p>7.4</p> | A1=7.4[pit 6.1]
        value-type='string' | <p>7.<annotation><p>pit</p></annotation>4</p> | A1=7.4[pit]
        | <annotation><p>pit</p></annotation> | A1=[pit]
        | <draw:frame><draw:text-box><p>pit</p></draw:text-box></draw:frame><p>7.4</p> | A1=7.4[pit]
        """)
    void anOdsCellIsReadHoweverItIsStored(String attributes, String content, String expected)
            throws IOException, SpreadsheetFault {
        String cell = "<table-cell %s>%s</table-cell>"
                .formatted(attributes == null ? "" : attributes, content == null ? "" : content);
        assertEquals(expected + " B1=8", cells(zip(ods(odsRow(cell, "8")))));
    }

    @Test
    void odsCommentsUnderAMergedCellAndOnThePageAreKept() throws IOException, SpreadsheetFault {
        String rows = "<shapes><draw:custom-shape><p>crack</p></draw:custom-shape></shapes>" + odsRow("é")
                + odsRow("8", "<covered-table-cell><annotation><p>pit</p></annotation></covered-table-cell>");
        assertEquals("A1=é[crack] A2=8 B2=[pit]", cells(zip(ods(rows))));
        assertEquals("A1=é[crack] A2=8 B2=[pit]", cells(zip(ods(rows), StandardCharsets.UTF_16)));
    }

    @Test
    void anXlsxPackageIsReadInEveryFormThatItsStandardAllows() throws IOException, SpreadsheetFault {
        String expected = "A1=0.25 in B1=7.5 C1=é";
        Map<String, String> files = parts("0.0\" in\"", CELLS);
        assertEquals(expected, cells(zip(files)));
        assertEquals(expected, cells(zip(files, StandardCharsets.UTF_16)));

        files.put("XL/Styles.XML", files.remove("xl/styles.xml"));
        files.put("Xl/0.xml", files.remove("xl/0.xml"));
        assertEquals(expected, cells(zip(files)));

        files.replaceAll((name, xml) -> xml.replace(Workbooks.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(Workbooks.LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
        assertEquals(expected, cells(zip(files)));
    }

    /** Day 45 292 is 1 January 2024. */
    @Test
    void aDayOrATimeIsShownAsOneAndNotAsItsNumber() {
        assertEquals(
                "2024-01-01",
                NumberFormats.number(new BigDecimal("45292"), "dd.mm.yyyy").text());
        assertEquals(
                "06:00", NumberFormats.number(new BigDecimal("0.25"), "hh:mm").text());
    }

    @Test
    void xlsxNotesThreadsAndTextBoxesAreComments() throws IOException, SpreadsheetFault {
        Map<String, String> files = parts("", CELLS);
        files.put(
                "xl/_rels/0.xml.rels",
                links(link("n", "comments", "notes.xml")
                        + link("t", "threadedComment", "threads.xml")
                        + link("d", "drawing", "drawing.xml")));
        files.put("xl/notes.xml", "<comments xmlns='" + Workbooks.MAIN + "'>" + """
            <commentList><comment ref='A1'><text><r><t>pit </t></r><r><t>0.2</t></r></text></comment>
            <comment ref='B1'><text><t>A copy of the thread, for version 12.</t></text></comment>
            <comment ref='D9'><text><t>crack</t></text></comment></commentList></comments>""");
        files.put("xl/threads.xml", """
            <ThreadedComments><threadedComment ref='B1'><text>Is it 7.5?</text></threadedComment>
            <threadedComment ref='B1'><text>No, 5.7.</text></threadedComment></ThreadedComments>""");
        files.put("xl/drawing.xml", """
            <wsDr><twoCellAnchor><from><col>1</col><row>3</row></from><to><col>5</col><row>6</row></to>
            <grpSp><sp><txBody><p><r><t>thin</t></r><br/><r><t>here</t></r></p></txBody></sp></grpSp></twoCellAnchor>
            <oneCellAnchor><from><col>0</col><row>7</row></from><pic/></oneCellAnchor></wsDr>""");
        assertEquals("A1=0.25[pit 0.2] B1=7.5[Is it 7.5? No, 5.7.] C1=é B4=[thin here] D9=[crack]", cells(zip(files)));
    }

    @Test
    void anXlsWorkbookGivesItsCellsNotesAndTextBoxes() throws IOException, SpreadsheetFault {
        Poi.silenceLog();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFRow row = book.createSheet("A").createRow(1);
            row.createCell(0).setCellValue(0.254);
            row.getCell(0).setCellStyle(book.createCellStyle());
            row.getCell(0).getCellStyle().setDataFormat(book.createDataFormat().getFormat("0.0\" in\""));
            row.createCell(1).setCellFormula("A2*2");
            row.createCell(2).setCellFormula("1/0");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            HSSFPatriarch drawing = row.getSheet().createDrawingPatriarch();
            HSSFClientAnchor atE6 = new HSSFClientAnchor(0, 0, 0, 0, (short) 4, 5, (short) 6, 7);
            HSSFComment note = drawing.createCellComment(atE6);
            note.setAddress(2, 1);
            note.setString(new HSSFRichTextString("pit"));
            drawing.createGroup(atE6).createTextbox(new HSSFChildAnchor()).setString(new HSSFRichTextString("crack"));
            drawing.createPicture(atE6, book.addPicture(new byte[1], HSSFWorkbook.PICTURE_TYPE_PNG));
            book.createSheet("Old").createRow(0).createCell(0).setCellValue(1);
            book.setSheetHidden(1, true);
            book.write(out);
        }
        assertEquals("A2=0.254 in B2=0.508 C2=#DIV/0!? B3=[pit] E6=[crack]", cells(out.toByteArray()));
        assertContains(refusal(Arrays.copyOf(out.toByteArray(), 1500)), "not a complete");
        assertContains(refusal(Arrays.copyOf(out.toByteArray(), 33 << 20)), "at most 32 MB");
    }

    /** LibreOffice 7.4 saved this file. */
    @Test
    void aNoteKeepsItsCellOnAnXlsSheetWithAChart() throws IOException, SpreadsheetFault {
        Path file = Checkout.ROOT.resolve("bundles/org.staybolt.readers/test/chart-and-note.xls");
        assertContains(cells(Files.readAllBytes(file)), "A1=1 B1=0.3 ", "B2=0.31[pit]");
    }

    @Test
    void aWorkbookThatFailsItsChecksumOrLacksAStringIsRefused() throws IOException {
        byte[] bytes = zip(parts("", CELLS));
        // The last entry of the zip file's directory has its checksum 16 bytes in.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 16] ^= 1;
        assertContains(refusal(bytes), "not a complete");
        for (String index : List.of("1", "x")) {
            assertContains(refusal(zip(parts("", row("<c t='s'><v>" + index + "</v></c>")))), "not a complete");
        }
    }

    @Test
    void anXlsxWorkbookKeepsToTheLimits() throws IOException {
        assertContains(refusal(zip(parts("", row("1", "<c r='XFD1'><v>1</v></c>")))), "500 columns");
        assertContains(refusal(zip(parts("", row("1").repeat(200_002) + "<damaged"))), "200000 rows");
        assertContains(refusal(zip(parts("", "<a>".repeat(200) + "</a>".repeat(200)))), "not a complete");
        assertContains(refusal(zip(parts(" ".repeat(17 << 20), CELLS))), "at most 16 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
    void textIsReadInTheEncodingThatItWasSavedIn(String charset) throws IOException, SpreadsheetFault {
        List<String> words =
                List.of("Maß", "Ø", "20°C", "½", "µm", "N/mm²", "café", "–", "€", "Öl", "the plate", "0.355");
        Random random = new Random(23);
        for (int i = 0; i < 200; i++) {
            String text = random.ints(1 + random.nextInt(8), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(";", "9,5;", i % 2 == 0 ? "" : "\r\n"));
            assertEquals(text, CsvSheet.decode(text.getBytes(charset), "", new ArrayList<>()));
        }
    }
}
