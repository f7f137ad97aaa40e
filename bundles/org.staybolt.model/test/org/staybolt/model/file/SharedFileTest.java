package org.staybolt.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.Checkout;

/** Writing over a file changes its content and nothing else. */
class SharedFileTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void itsOtherNamesSeeTheNewContent() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "the old and longer text");
        Path twin = Files.createLink(folder.resolve("b"), file);
        AtomicFile.write(file, NEW);
        assertEquals("new", Checkout.text(twin));
        assertEquals(List.of("a", "b"), names());
    }

    @Test
    void anotherUsersFileStaysTheirs() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
        Path file = Files.writeString(folder.resolve("a"), "old");
        Map<String, Object> theirs = Map.of("uid", 1234, "gid", 4321, "mode", 0b1000000110110000);
        for (Map.Entry<String, Object> attribute : theirs.entrySet()) {
            Files.setAttribute(file, "unix:" + attribute.getKey(), attribute.getValue());
        }
        AtomicFile.write(file, NEW);
        assertEquals(theirs, Files.readAttributes(file, "unix:uid,gid,mode"));
        assertEquals("new", Checkout.text(file));
        assertEquals(List.of("a"), names());
    }
}
