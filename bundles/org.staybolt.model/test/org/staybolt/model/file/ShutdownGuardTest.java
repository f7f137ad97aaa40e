package org.staybolt.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ShutdownGuardTest {
    private static final int SIZE = 30 << 20;

    /** Writes one file again and again, until it is told to stop. */
    static final class EndlessWriter {
        private EndlessWriter() {}

        public static void main(String[] arguments) throws IOException {
            byte[] bytes = new byte[SIZE];
            while (true) {
                AtomicFile.write(Path.of(arguments[0]), bytes);
            }
        }
    }

    private static List<String> hidden(Path folder) {
        return Stream.of(folder.toFile().list())
                .filter(name -> name.startsWith("."))
                .toList();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "One process cannot ask another to end there.")
    void aSignalInTheMiddleOfAWriteLeavesNothingBehind(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("engine.stl"), "old");
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        file.toString())
                .start();
        while (hidden(folder).isEmpty() && writer.isAlive()) {
            Thread.sleep(1);
        }
        writer.destroy();
        assertEquals(128 + 15, writer.waitFor());
        assertEquals(List.of(), hidden(folder));
        assertTrue(Files.size(file) == SIZE || Files.readString(file).equals("old"));
    }
}
