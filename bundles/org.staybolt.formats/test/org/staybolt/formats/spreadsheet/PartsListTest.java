package org.staybolt.formats.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.machine;
import static org.staybolt.acceptance.TestMachines.read;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.Expect;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.model.Parameter;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.readers.spreadsheet.Poi;

class PartsListTest {
    @TempDir
    Path folder;

    private Cli.Run importing(byte[] bytes) throws IOException {
        return run(
                "import",
                Files.write(folder.resolve("parts.csv"), bytes).toString(),
                "-o",
                folder.resolve("out.machine").toString());
    }

    private MachineFile imported(byte[] bytes) throws IOException {
        Cli.Run run = importing(bytes);
        assertEquals(0, run.status(), run.err());
        return read(folder.resolve("out.machine"));
    }

    private byte[] exported(Path machine, String ending) throws IOException {
        Path list = folder.resolve("list." + ending);
        assertEquals(0, run("export", machine.toString(), "-o", list.toString()).status());
        return Files.readAllBytes(list);
    }

    /** Every input's text, by its path. */
    private static Map<String, String> texts(MachineFile file) {
        Map<String, String> texts = new LinkedHashMap<>();
        EcoreUtil.<EObject>getAllContents(List.of(file.machine()))
                .forEachRemaining(element -> Types.inputs(element.eClass())
                        .forEach(input -> texts.put(
                                element.eClass().getName() + " " + Tree.path(element) + " " + input.name(),
                                input.name().equals("name") ? Tree.name(element) : input.textOf(element))));
        return texts;
    }

    private static List<Double> values(MachineFile file) {
        return TestMachines.CHECKER.check(file).parts().stream()
                .flatMap(part -> part.values().stream())
                .map(Figure::value)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void everyMachineComesBackWithTheSameInputsAndResults(String ending) throws IOException {
        for (String survey : List.of("baldwin-barrel.csv", "baldwin-crown.csv")) {
            Files.copy(Checkout.EXAMPLE.resolveSibling(survey), folder.resolve(survey));
        }
        for (Path machine : Checkout.machines()) {
            MachineFile before = read(machine);
            MachineFile after = imported(exported(machine, ending));
            assertEquals(texts(before), texts(after), machine.toString());
            assertEquals(values(before), values(after));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void usersTextStaysText(String ending) throws IOException {
        String body =
                "<part type='sb:Assembly' name='=1+1' notes='@SUM(A1)&#10;\"x\", ü; &lt;b>'><parameter name='Nr. 5'"
                        + " value='-3 mm' notes=\"'=2\"/><parameter name='iron' value=\"'Nr. 5' * 2\""
                        + " notes='+1'/></part><part type='sb:Assembly' name='iron' notes='_x000D_'/>";
        Path machine = Files.writeString(folder.resolve("odd.machine"), machine("", body));
        assertEquals(texts(read(machine)), texts(imported(exported(machine, ending))));
        assertFalse(Pattern.compile("(?m)(^|,)\"?[=@+]")
                .matcher(new String(exported(machine, "csv"), StandardCharsets.UTF_8))
                .find());
    }

    @ParameterizedTest
    @CsvSource({"';', windows-1252", "'\t', UTF-16", "';', UTF-8"})
    void aListAsASpreadsheetSavesItIsRead(String separator, String charset) throws IOException {
        String list = """
            Kesselliste, Stand Mai||
            ||
            NAME|Assembly|Type|Diameter [mm]|Thickness (cm)|pressure in at|Material|# Price|Notes
            Schuß|Kessel|barrel|1000|1,2|||12,50|vorn
            ||||||||
            Kessel||Boiler|||5|wrought-iron-plate
            """.replace("|", separator).replace("\n", "\r\n");
        PartResult barrel = TestMachines.CHECKER
                .check(imported(list.getBytes(charset)))
                .part("Kessel.Schuß")
                .orElseThrow();
        assertClose(si("5 at * (51.2^2 + 50^2) / (51.2^2 - 50^2)"), value(barrel, "hoopStress"), 1e-9);
    }

    private static byte[] workbook(boolean xlsx, Consumer<Cell> value) throws IOException {
        Poi.silenceLog();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook()) {
            book.createSheet("Cover").createRow(0).createCell(0).setCellValue("Parts");
            Sheet sheet = book.createSheet("Parts");
            List<String> words = List.of("name", "type", "value [mm]", "notes", "gap", "Parameter");
            IntStream.range(0, words.size())
                    .forEach(i -> CellUtil.createCell(CellUtil.getRow(2 + i / 4, sheet), i % 4, words.get(i)));
            value.accept(sheet.getRow(3).createCell(2));
            book.write(out);
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbooksNumbersTakeTheHeadingsUnitAndItsDatesAndHiddenRowsAreRefused(boolean xlsx) throws IOException {
        Parameter gap = imported(workbook(xlsx, cell -> cell.setCellValue(0.1 + 0.2)))
                .machine()
                .getParameters()
                .get(0);
        assertEquals("0.3 mm", gap.getValue());
        assertContains(
                importing(workbook(xlsx, cell -> {
                            cell.setCellValue(46089);
                            CellUtil.setCellStyleProperty(cell, CellPropertyType.DATA_FORMAT, (short) 16);
                        }))
                        .err(),
                "row 4",
                "date");
        assertContains(
                importing(workbook(xlsx, cell -> cell.getRow().setZeroHeight(true)))
                        .err(),
                "row 4: it is hidden");
    }

    @Test
    void aFormulaWithNoResultIsRefusedUnlessItIsANote() throws IOException {
        assertContains(
                importing(workbook(true, cell -> cell.setCellFormula("A1*2"))).err(), "row 4", "no result");
        byte[] noted = workbook(true, cell -> {
            cell.setCellValue(3);
            cell.getRow().createCell(3).setCellFormula("1+1");
        });
        assertEquals("=1+1", imported(noted).machine().getParameters().get(0).getNotes());
    }

    @Test
    void aWorkbookHoldsNoTimeOfWriting() throws IOException {
        byte[] first = exported(Checkout.EXAMPLE, "xlsx");
        assertArrayEquals(first, exported(Checkout.EXAMPLE, "xlsx"));
        try (ZipFile zip = new ZipFile(folder.resolve("list.xlsx").toFile())) {
            zip.stream().forEach(entry -> assertEquals(LocalDateTime.of(2000, 1, 1, 0, 0), entry.getTimeLocal()));
            String properties = new String(
                    zip.getInputStream(zip.getEntry("docProps/core.xml")).readAllBytes(), StandardCharsets.UTF_8);
            assertFalse(properties.contains("created"), properties);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        b,Barel,1 m,1 cm,5 at,copper | row 3: unknown type 'Barel'
        b,Barrel,1 m,1 furlong,5 at,copper | row 3: b: thickness
        b,Barrel,1 m,1,2 cm,5 at,copper | row 3: it has more cells
        b,Journal,1 m,1 cm,,copper | row 3: Journal has no input 'thickness'
        a,Barrel,1 m,1 cm,5 at,copper | row 3: 'a' is there already, in row 2
        x.b,Barrel,1 m,1 cm,5 at,copper | row 3: it lies in 'x'
        ,Barrel | row 3: it has no name
        b,"Barrel | row 3: a quotation mark
        """)
    void aBadRowIsNamedAndTheOldFileStays(String row, String message) throws IOException {
        Files.writeString(folder.resolve("out.machine"), "old");
        Cli.Run run = importing(
                ("path,type,diameter,thickness,pressure,material\na,Barrel,1 m,1 cm,5 at,copper\n" + row + "\n")
                        .getBytes(StandardCharsets.UTF_8));
        assertEquals(2, run.status());
        assertContains(run.err(), message);
        assertEquals("old", Checkout.text(folder.resolve("out.machine")));
    }

    @Test
    void textThatLooksLikeAWorkbooksEscapeIsEscaped() throws IOException {
        exported(
                Files.writeString(
                        folder.resolve("odd.machine"),
                        machine(
                                "",
                                "<parameter name='p' value='1.125' notes='a_x000D_b'/><parameter name='q' value='0.875' notes='2019-03-04'/>")),
                "xlsx");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("list.xlsx"))) {
            assertContains(Checkout.text(zip.getPath("xl/worksheets/sheet1.xml")), "a_x005F_x000D_b");
        }
        assertContains(
                new String(exported(folder.resolve("odd.machine"), "csv"), StandardCharsets.UTF_8),
                ",'1.125,",
                ",'0.875,",
                ",'2019-03-04");
    }

    @Test
    void aFileThatIsReplacedIsKept() throws IOException {
        Files.writeString(folder.resolve("out.machine"), "<!-- mine -->");
        Expect.assertContains(importing(exported(Checkout.EXAMPLE, "csv")).err(), "out.machine.bak");
        assertEquals("<!-- mine -->", Checkout.text(folder.resolve("out.machine.bak")));
    }
}
