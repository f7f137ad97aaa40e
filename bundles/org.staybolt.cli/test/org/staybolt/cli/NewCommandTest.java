package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

    @Test
    void anEngineFromItsFiguresPassesStrictly(@TempDir Path folder) {
        String file = folder.resolve("m.machine").toString();
        assertContains(Cli.run("new", "locomotive", "wheel=0-4-0", "-o", file).err(), "no setting 'wheel'", "wheels");
        assertContains(
                Cli.run("new", "locomotive", "gauge=1 m", "gauge=2 ft", "-o", file)
                        .err(),
                "twice");
        assertContains(Cli.run("new", "locomotive", "weight=900 t", "-o", file).err(), "weight: 900 t is too much");
        assertFalse(Files.exists(Path.of(file)));
        assertEquals(
                0,
                Cli.run("new", "locomotive", "wheels=0-4-2", "gauge=1 m", "-o", file)
                        .status());
        assertEquals(0, Cli.run("check", file, "--strict").status());
    }
}
