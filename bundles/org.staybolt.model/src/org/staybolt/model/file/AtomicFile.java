package org.staybolt.model.file;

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
import java.util.UUID;

/** Writes a file so that, whatever happens, all of the old content or all of the new is there. */
public final class AtomicFile {
    private AtomicFile() {}

    /** The file keeps its owner, group, permissions and links. */
    public static void write(Path file, byte[] bytes) throws IOException {
        ShutdownGuard.run(() -> replaceOrFill(file, bytes));
    }

    private static void replaceOrFill(Path file, byte[] bytes) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : followed(file.toAbsolutePath());
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is a folder or a device, not a file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString(), null, "the file is read-only");
        }
        requireNotHeld(target);
        if (exists && !Files.isWritable(target.getParent())) {
            inPlace(target, bytes, Path.of(System.getProperty("java.io.tmpdir")));
        } else if (!replace(target, bytes, exists)) {
            inPlace(target, bytes, target.getParent());
        }
    }

    /**
     * On Windows a program, such as a spreadsheet, can keep all others from writing a file that it has open.
     *
     * @throws IOException with words for the user, if that is so
     */
    public static void requireNotHeld(Path file) throws IOException {
        if (!isUnix(file) && Files.isRegularFile(file)) {
            try {
                FileChannel.open(file, StandardOpenOption.WRITE).close();
            } catch (AccessDeniedException | NoSuchFileException e) {
                throw e;
            } catch (FileSystemException e) {
                throw new IOException(
                        "another program has " + file.getFileName() + " open; close it there and try again", e);
            }
        }
    }

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Follows a link to a file that is yet to be made. */
    private static Path followed(Path file) throws IOException {
        return Files.isSymbolicLink(file) ? file.resolveSibling(Files.readSymbolicLink(file)) : file;
    }

    /** Moves a new file over the old one, unless that would be another file to its owner or to its other names. */
    private static boolean replace(Path target, byte[] bytes, boolean exists) throws IOException {
        Path temporary = target.resolveSibling(".staybolt-" + UUID.randomUUID() + ".tmp");
        try {
            if (exists) {
                Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
                if (!identity(temporary).equals(identity(target))) {
                    return false;
                }
            }
            fill(temporary, bytes);
            ShutdownGuard.requireNotEnding();
            return move(temporary, target);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Windows moves nothing over a file that is open, if only in a viewer or a virus scanner, which lets it be written in place. */
    private static boolean move(Path temporary, Path target) throws IOException {
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (FileSystemException e) {
            if (isUnix(target) || !Files.exists(target)) {
                throw e;
            }
            requireNotHeld(target);
            return false;
        }
    }

    private static Object identity(Path file) throws IOException {
        return isUnix(file) ? Files.readAttributes(file, "unix:uid,gid,mode,nlink") : Files.getOwner(file);
    }

    /** The old content lies in a folder, under the file's name and ".before", until the new is whole. */
    private static void inPlace(Path target, byte[] bytes, Path folder) throws IOException {
        byte[] old = Files.readAllBytes(target);
        Path copy = Files.createTempFile(folder, target.getFileName() + ".", ".before");
        boolean whole = true;
        try {
            fill(copy, old);
            whole = false;
            try {
                fill(target, bytes);
            } catch (IOException e) {
                fill(target, old);
                whole = true;
                throw e;
            }
            whole = true;
        } finally {
            if (whole) {
                Files.delete(copy);
            }
        }
    }

    /** It is cut to length only afterwards, so that a full disk leaves the room to put the old content back. */
    private static void fill(Path file, byte[] bytes) throws IOException {
        try (FileChannel out = Files.exists(file)
                ? FileChannel.open(file, StandardOpenOption.WRITE)
                : FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                out.write(buffer);
            }
            out.truncate(bytes.length).force(true);
        }
    }

    /** Says why a write failed, in words for the user. */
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
