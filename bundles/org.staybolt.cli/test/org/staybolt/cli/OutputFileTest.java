package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.Cli;

/** No command writes over a survey or a drawing, and a machine replaces only a machine. */
class OutputFileTest {
    private static final String READINGS = "9.1,9.3\n9.2,9.4\n";

    @TempDir
    Path folder;

    private Path survey;
    private String machine = "";

    @BeforeEach
    void makeFiles() throws IOException {
        survey = Files.writeString(folder.resolve("crown.csv"), READINGS);
        Files.writeString(folder.resolve("hot.csv"), READINGS);
        // The survey has no unit, so the check reads none of its files.
        machine = Files.writeString(folder.resolve("m.machine"), """
                <sb:Machine xmlns:sb="urn:staybolt:machine:1" xmlns:b="urn:staybolt:boilers:1"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="M">
                  <part xsi:type="b:Survey" name="s" file="none.csv" earlierFile="crown.csv"/>
                  <case name="other"><set path="s.file" value="hot.csv"/></case>
                </sb:Machine>
                """).toString();
    }

    private void assertRefused(Path target, String reason, String... command) throws IOException {
        Cli.Run run = Cli.run(Stream.concat(Stream.of(command), Stream.of("-o", target.toString()))
                .toArray(String[]::new));
        assertEquals(2, run.status());
        assertContains(run.err(), reason, "is not replaced");
        assertEquals(READINGS, Files.readString(target));
    }

    @Test
    void anExportSparesEveryFileThatTheMachineNames() throws IOException {
        for (Path target : List.of(
                survey,
                folder.resolve("hot.csv"),
                Files.createDirectory(folder.resolve("shed")).resolve("../crown.csv"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), survey),
                Files.createLink(folder.resolve("hard.csv"), survey))) {
            assertRefused(target, "is read by", "export", machine);
        }
        assertRefused(survey, "is read by", "export", machine, "--set", "s.earlierFile=hot.csv");
    }

    @Test
    void anImportReplacesOnlyAMachine() throws IOException {
        String list = Files.writeString(folder.resolve("list.csv"), "name,type,value\na,Parameter,1 m\n")
                .toString();
        for (Path target : List.of(
                survey,
                Files.createSymbolicLink(folder.resolve("soft.machine"), survey),
                Files.createLink(folder.resolve("hard.machine"), survey))) {
            assertRefused(target, "is not a machine file", "import", list);
        }
        assertEquals(0, Cli.run("import", list, "-o", machine).status());
        Path damaged = Files.writeString(folder.resolve("cut.machine"), "\uFEFF\n<sb:Machine xml");
        assertEquals(0, Cli.run("import", list, "-o", damaged.toString()).status());
    }

    @Test
    void anImportIntoAnotherFolderDoesNotTakeThatFoldersSurvey() throws IOException {
        String list = Files.writeString(
                        folder.resolve("list.csv"), "name,type,file,unit,date\ns,Survey,crown.csv,mm,2024\n")
                .toString();
        Path shed = Files.createDirectory(folder.resolve("shed"));
        Files.writeString(shed.resolve("crown.csv"), "12.1\n12.2\n");
        String target = shed.resolve("m.machine").toString();
        assertContains(
                Cli.run("import", list, "-o", target).err(),
                "crown.csv that is beside the list",
                "nothing was written");
        Files.writeString(shed.resolve("crown.csv"), READINGS);
        Cli.run("import", list, "-o", target, "--unfinished");
        assertContains(Files.readString(Path.of(target)), "file=\"crown.csv\"");
    }
}
