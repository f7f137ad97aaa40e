package org.staybolt.model.file;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process that is killed while it saves leaves the old file or the new. */
class KilledSaveTest {
    private static byte[] version(int number) {
        byte[] bytes = new byte[(2 + number) << 20];
        Arrays.fill(bytes, (byte) ('a' + number));
        return bytes;
    }

    /** Saves two versions by turns, until it is killed. */
    static final class Saver {
        public static void main(String[] arguments) throws IOException {
            List<byte[]> versions = List.of(version(0), version(1));
            for (int turn = 0; turn < 10_000; turn++) {
                AtomicFile.write(Path.of(arguments[0]), versions.get(turn % 2));
                System.out.println();
            }
        }
    }

    private static String origin(Class<?> type) throws java.net.URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    @Test
    void theFileIsAlwaysWhole(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("m.machine");
        Random random = new Random(11);
        for (int round = 0; round < 20; round++) {
            Process saver = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            origin(Saver.class) + File.pathSeparator + origin(AtomicFile.class),
                            Saver.class.getName(),
                            file.toString())
                    .start();
            assertTrue(saver.getInputStream().read() >= 0, "it never saved");
            Thread.sleep(random.nextInt(30));
            saver.destroyForcibly().waitFor();
            byte[] found = Files.readAllBytes(file);
            assertTrue(Arrays.equals(version(0), found) || Arrays.equals(version(1), found), "round " + round);
        }
    }
}
