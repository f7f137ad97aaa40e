package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.model.schema.Types;
import org.w3c.dom.Document;
import org.w3c.dom.NamedNodeMap;

class CommandLineTest {
    private static final String EXAMPLE = Checkout.EXAMPLE.toString();
    private static final String BOILER =
            "<parameter name='steam' value='5 at'/><part type='boilers:Boiler' name='boiler' pressure='steam' material='wrought-iron-plate'>"
                    + "<part type='boilers:Barrel' name='%s' diameter='100 cm' thickness='12 mm'>"
                    + TestMachines.SEAMLESS + "</part></part>";

    @TempDir
    Path folder;

    private String boiler(String barrelName) throws IOException {
        return Files.writeString(
                        folder.resolve("b.machine"),
                        TestMachines.machine("units='technical' limits='books'", BOILER.formatted(barrelName)))
                .toString();
    }

    @Test
    void theExitStatusIsThatOfTheWorstFile() throws IOException {
        assertEquals(0, run("check", EXAMPLE).status());
        Cli.Run failing = run("check", EXAMPLE, boiler("barrel"), "--set", "steam=6 at");
        assertEquals(1, failing.status());
        assertContains(failing.out(), "FAIL: ", "engine.boiler.barrel.longSeam");
        Cli.Run missing = run("check", "nothing.machine", EXAMPLE, "--set", "steam=40 at", "--format", "json");
        assertEquals(2, missing.status());
        assertEquals(
                List.of("invalid", "fail"),
                missing.out()
                        .lines()
                        .map(line -> Cli.json(line).get("/verdict"))
                        .toList());
    }

    @Test
    void jsonKeepsItsFieldsAndIsAlwaysInSi() throws IOException {
        Map<String, String> json = Cli.json(run("check", boiler("barrel"), "--format", "json", "--units", "imperial")
                .out());
        Map.of(
                        "/machine",
                        "Test",
                        "/verdict",
                        "incomplete",
                        "/parts/1/path",
                        "boiler.barrel",
                        "/parts/1/type",
                        "boilers:Barrel",
                        "/parts/1/values/hoopStress/unit",
                        "Pa",
                        "/parts/1/checks/0/id",
                        "hoop-stress",
                        "/parts/1/checks/0/basis",
                        "theory",
                        "/parts/1/checks/0/binding",
                        "true",
                        "/parts/1/checks/0/verdict",
                        "pass",
                        "/parts/1/checks/1/binding",
                        "false")
                .forEach((pointer, text) -> assertEquals(text, json.get(pointer), pointer));
        double stress = 5 * 98066.5 * (51.2 * 51.2 + 2500) / (51.2 * 51.2 - 2500);
        assertClose(stress, Double.parseDouble(json.get("/parts/1/checks/0/demand")), 1e-12);
        assertClose(stress / (361 * 98066.5), Double.parseDouble(json.get("/parts/1/checks/0/utilisation")), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "si, 20.7 / 35.4 MPa",
        "technical, 211 / 361 kgf/cm²",
        "imperial, 2999 / 5135 psi",
        "viennese, 2612 / 4472 Pfund_W/Zoll_W²",
        "prussian, 3084 / 5280 Pfund_P/Zoll_P²"
    })
    void textIsInTheSystemAskedFor(String system, String figures) throws IOException {
        assertContains(run("check", boiler("barrel"), "--units", system).out(), figures, "58 %", "not a certification");
    }

    @Test
    void explainShowsFormulaNumbersResultLimitAndSource() throws IOException {
        assertContains(
                run("check", boiler("barrel"), "--explain", "boiler.barrel").out(),
                "σ = p × (R² + r²) / (R² − r²)",
                "5 kgf/cm² × ((51.2 cm)² + (50 cm)²)",
                "210.9 kgf/cm² ≤ σ_w = 361 kgf/cm²",
                "Lamé",
                "Burg, §254",
                "taken from boiler.pressure");
    }

    @Test
    void aFailureIsNeverShownAsAHundredPerCent() throws IOException {
        Cli.Run run = run("check", boiler("barrel"), "--set", "steam=boiler.barrel.allowablePressure * 1.00001");
        assertEquals(1, run.status());
        assertContains(run.out(), "101 %");
    }

    @Test
    void setReachesInputsMaterialsAndQuotedNames() throws IOException {
        String file = boiler("front ring");
        assertContains(
                run("check", file, "--set", "boiler.'front ring'.thickness=3 mm")
                        .out(),
                "FAIL");
        assertContains(
                run("check", file, "--set", "boiler.front ring.material=iron", "--set", "iron.allowableStress=1 MPa")
                        .out(),
                "FAIL");
        assertFalse(run("check", file, "--set", "boiler.front ring.material=iron")
                .out()
                .contains("FAIL"));
    }

    @Test
    void colourIsOnlyThereWhenAskedFor() {
        assertFalse(run("check", EXAMPLE).out().contains("\u001b"));
        assertContains(run("check", EXAMPLE, "--colour", "always").out(), "\u001b[32mpass");
    }

    @Test
    void csvKeepsUsersTextAsText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("c.machine"), TestMachines.machine("", "<part type='sb:Assembly' name='=1+1,\"x\"'/>"));
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(run("check", file.toString(), boiler("barrel"), "--format", "csv")
                        .out()))
                .getRecords();
        assertEquals("'=1+1,\"x\"", rows.get(0).get("path"));
        assertEquals(
                List.of("hoop-stress", "361", "kgf/cm2"),
                Stream.of("check", "limit", "unit")
                        .map(rows.stream()
                                .filter(row -> !row.get("check").isEmpty())
                                .findFirst()
                                .orElseThrow()::get)
                        .toList());
    }

    @Test
    void junitCountsFailuresAndErrors() throws Exception {
        String xml = run("check", boiler("&lt;a&amp;b>"), "none.machine", "--format", "junit", "--set", "steam=40 at")
                .out();
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
        assertEquals(
                List.of("3", "2", "1"),
                Stream.of("tests", "failures", "errors")
                        .map(document.getDocumentElement()::getAttribute)
                        .toList());
        // These are all the attributes of ours that Jenkins's junit-10.xsd allows.
        Map.of(
                        "testsuites",
                        "errors failures tests",
                        "testsuite",
                        "errors failures file name skipped tests",
                        "testcase",
                        "classname name")
                .forEach((tag, allowed) -> {
                    NamedNodeMap given =
                            document.getElementsByTagName(tag).item(0).getAttributes();
                    assertEquals(
                            allowed,
                            IntStream.range(0, given.getLength())
                                    .mapToObj(i -> given.item(i).getNodeName())
                                    .sorted()
                                    .collect(Collectors.joining(" ")));
                });
        assertTrue(document.getElementsByTagName("failure")
                .item(1)
                .getTextContent()
                .matches("(?s).*machine:\\d+: boiler.*"));
        assertEquals(
                "boiler.<a&b>",
                document.getElementsByTagName("failure")
                        .item(1)
                        .getParentNode()
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue());
    }

    @Test
    void calcBuildsLeavesSectionsSeamsAndMaterials() {
        assertContains(
                run(
                                "calc",
                                "leafspring",
                                "width=6cm",
                                "load=200kgf",
                                "material=spring-steel",
                                "leaf1.length=1m",
                                "leaf1.thickness=1cm",
                                "limits=books",
                                "--units=technical")
                        .out(),
                "5000 / 4400");
        assertContains(
                run("calc", "Profile", "section=Rectangle", "section.width=2mm", "section.height=3mm")
                        .out(),
                "4.5 mm⁴");
        List<String> barrel = List.of(
                "calc",
                "boilers:Barrel",
                "diameter=1m",
                "thickness=12mm",
                "pressure=5at",
                "material=wrought-iron-plate",
                "limits=books",
                "accept1.gap=seam",
                "accept1.reason=Drawn.");
        assertEquals(0, run(barrel.toArray(String[]::new)).status());
        for (String more : List.of(
                "material.allowableStress=1MPa",
                "seam=RivetedSeam seam.rivetDiameter=1cm seam.pitch=5cm seam.margin=1cm")) {
            assertEquals(
                    1,
                    run(Stream.concat(barrel.stream(), Stream.of(more.split(" ")))
                                    .toArray(String[]::new))
                            .status());
        }
    }

    @Test
    void describesEveryTypeAndMaterial() {
        TestMachines.CHECKER
                .types()
                .all()
                .forEach(type -> assertContains(run("types", type.getName()).out(), Types.id(type)));
        assertContains(run("types").out(), "boilers:Barrel", "sb:Circle");
        assertContains(run("types", "LeafSpring").out(), "<leaf>.tipForce", "square | tapered", "leaf-stress");
        assertContains(run("materials").out(), "wrought-iron-plate", "35.4 MPa");
        assertContains(run("materials", "oak").out(), "9000 to 18000 Pfund_W/Zoll_W2", "Burg §253", "1/10");
        assertEquals("staybolt 1.2.3", run("--version").out().strip());
        assertContains(run("check", "--help").out(), "--explain");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "chek | check",
                "check | FILE",
                "check X --format xml | text, json, csv, junit",
                "check X --units metric | technical",
                "check X --set steam | NAME=VALUE",
                "check X --set stem=1at | did you mean 'steam'",
                "check X --set engine.boilr.pressure=1at | did you mean 'engine.boiler'",
                "check X --set steam=1cm | wrong dimension",
                "check X --explain barrel | did you mean 'engine.boiler.barrel'",
                "check . | folder",
                "calc Barel | did you mean 'Barrel'",
                "calc Barrel diametre=1m | did you mean 'diameter'",
                "calc Barrel diameter=1m | thickness is missing",
                "calc Barrel diameter=1m diameter=2m | twice",
                "calc Circle | not a part",
                "types Nothing | unknown type",
                "materials oake | did you mean 'oak'"
            })
    void misuseGivesStatusTwoAndTheCause(String arguments, String cause) {
        Cli.Run run = run(Stream.of(arguments.split(" "))
                .map(word -> word.equals("X") ? EXAMPLE : word)
                .toArray(String[]::new));
        assertEquals(2, run.status());
        assertContains(run.err(), cause);
    }

    @Test
    void twoFilesOfOneMachineHaveDifferentCasesInJunit(@TempDir Path shed) throws IOException {
        Path copy = Files.copy(Checkout.EXAMPLE, shed.resolve("copy.machine"));
        List<String> cases = Pattern.compile("classname=\"[^\"]*\" name=\"[^\"]*\"")
                .matcher(run("check", Checkout.EXAMPLE.toString(), copy.toString(), "--format", "junit")
                        .out())
                .results()
                .map(MatchResult::group)
                .toList();
        assertEquals(
                2
                        * TestMachines.CHECKER
                                .check(TestMachines.read(Checkout.text(copy)))
                                .parts()
                                .size(),
                Set.copyOf(cases).size());
    }
}
