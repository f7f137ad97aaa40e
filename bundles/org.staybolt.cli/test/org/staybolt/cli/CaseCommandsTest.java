package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;

/** Load cases in every command. */
class CaseCommandsTest {
    /** 1 cm² of iron that may take 300 kgf: 50 % as typed, and 150 % in the case. */
    private static final String TEXT = TestMachines.machine(
            "units='technical'",
            "<parameter name='pull' value='150 kgf'/><part type='members:Tie' name='tie' material='iron' length='1 m'"
                    + " force='pull'><section type='sb:Rectangle' width='1 cm' height='1 cm'/></part><case name='=snatch"
                    + " &lt;b>' notes='A jerk.'><set path='pull' value='3 * pull'/></case><case name='test'"
                    + " kind='proof'><set path='tie.force' value='1.1 * force'/></case>");

    @TempDir
    Path folder;

    private String file;

    @BeforeEach
    void write() throws IOException {
        file = Files.writeString(folder.resolve("m.machine"), TEXT).toString();
    }

    @Test
    void jsonNamesTheWorstCaseAndLeavesItOutAsTyped() {
        Cli.Run run = Cli.run("check", file, "--format", "json");
        Map<String, String> json = Cli.json(run.out());
        assertEquals(
                List.of("fail", "=snatch <b>", "pass", "proof"),
                Stream.of("/verdict", "/parts/0/checks/0/case", "/cases/0/verdict", "/cases/2/kind")
                        .map(json::get)
                        .toList());
        assertEquals(1, run.status());
        assertFalse(Cli.run("check", file, "--format", "json", "--case", "as typed")
                .out()
                .contains("\"case\""));
    }

    @Test
    void oneCaseIsShownAndJudgedAlone() {
        Cli.Run run = Cli.run("check", file, "--case", "test", "--explain", "tie");
        assertEquals(0, run.status());
        assertContains(run.out(), "165 kgf", "Only the case 'test' is shown and judged.");
        for (String command : List.of(
                "check " + file, "size " + file + " pull", "report " + file + " -o " + folder.resolve("r.html"))) {
            Cli.Run unknown = Cli.run((command + " --case tset").split(" "));
            assertEquals(2, unknown.status());
            assertContains(unknown.err(), "there is no load case 'tset'");
        }
    }

    @Test
    void studiesMeetAllCasesAtOnce() {
        assertContains(Cli.run("size", file, "pull").out(), "pull: at most 100 kgf", "in the case '=snatch <b>'");
        assertContains(Cli.run("size", file, "pull", "--case", "as typed").out(), "pull: at most 300 kgf");
        assertContains(
                Cli.run("sweep", file, "pull=60..160 kgf", "--case", "=snatch <b>")
                        .out(),
                "limit: at most 100 kgf");
    }

    @Test
    void aCasesNameStaysText() throws IOException {
        assertContains(Cli.run("check", file, "--format", "csv").out(), ",safetyAgainst,case\r\n", ",'=snatch <b>\r\n");
        assertContains(Cli.run("check", file, "--format", "junit").out(), "in the case '=snatch &lt;b&gt;'");
        Path report = folder.resolve("r.html");
        assertEquals(1, Cli.run("report", file, "-o", report.toString()).status());
        assertContains(Files.readString(report), "Load cases", "pull = 3 * pull", "=snatch &#60;b&#62;");
        assertFalse(Files.readString(report).contains("snatch <b>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void aPartsListCarriesThem(String ending) {
        String list = folder.resolve("m." + ending).toString();
        String again = folder.resolve("again.machine").toString();
        assertEquals(0, Cli.run("export", file, "-o", list).status());
        Cli.run("import", list, "-o", again);
        assertEquals(
                Cli.run("check", file, "--format", "csv").out().replace(file, ""),
                Cli.run("check", again, "--format", "csv").out().replace(again, ""));
    }
}
