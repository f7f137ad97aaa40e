package org.staybolt.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.api.CheckedMachine;
import org.staybolt.api.Status;
import org.staybolt.api.Staybolt;

class HoistTemplateTest {
    /** By hand: 508.3 kgf over 2 π · 25 mm² is 31.74 MPa, and practice allows the lesser of 200 / 1.5 and 340 / 2.4 MPa. */
    @Test
    void aJavaProgramChecksTheTemplate(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("hoist.machine"), new HoistTemplate().text());
        CheckedMachine hoist = Staybolt.load().check(file);
        assertEquals(Status.PASS, hoist.status());
        assertEquals(
                31.74 / 133.3,
                hoist.part("chain").orElseThrow().governing().orElseThrow().utilisation(),
                1e-3);
    }
}
