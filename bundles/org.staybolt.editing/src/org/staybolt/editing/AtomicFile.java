package org.staybolt.editing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file so that, whatever happens, it holds either all of the old content or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** A symbolic link stays a link, and the file keeps its permissions. */
    public static void write(Path file, byte[] bytes) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is a folder or a device, not a file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString(), null, "the file is read-only");
        }
        Path temporary = target.resolveSibling(".staybolt-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel out =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView modes =
                        exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
                if (modes != null) {
                    Files.setPosixFilePermissions(
                            temporary, modes.readAttributes().permissions());
                }
                ByteBuffer buffer = ByteBuffer.wrap(bytes);
                while (buffer.hasRemaining()) {
                    out.write(buffer);
                }
                out.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Why a write failed, in words for the user. */
    public static String cause(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "there is no permission to write there";
        }
        if (fault instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        return fault instanceof FileSystemException known && known.getReason() != null
                ? known.getReason()
                : String.valueOf(fault.getMessage());
    }
}
