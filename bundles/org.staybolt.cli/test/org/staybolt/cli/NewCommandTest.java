package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;

class NewCommandTest {
    @Test
    void aTemplateIsListedAndWrittenButNeverOverAFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("m.machine");
        assertContains(Cli.run("new").out(), "empty");
        assertEquals(0, Cli.run("new", "empty", "-o", file.toString()).status());
        assertEquals(
                "practice", TestMachines.read(Files.readString(file)).machine().getLimits());
        Files.writeString(file, "mine");
        assertContains(Cli.run("new", "empty", "-o", file.toString()).err(), "exists already");
        assertEquals("mine", Files.readString(file));
        assertContains(Cli.run("new", "emty", "-o", file.toString()).err(), "must be one of empty");
        assertContains(Cli.run("new", "empty").err(), "-o");
    }
}
