package org.staybolt.evaluation.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file that a machine names, as it was when it was read.
 *
 * @param hash its SHA-256; empty if it could not be read
 */
public record Attachment(Path file, String stamp, String hash) {
    /** Gives a text that differs once a file has changed, come, gone or become readable. */
    public static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey() + " "
                    + (attributes.isRegularFile() && opens(file));
        } catch (IOException e) {
            return "gone";
        }
    }

    /** On Windows a file cannot be read while some programs write it, and nothing else tells when they let go. */
    private static boolean opens(Path file) {
        try {
            Files.newByteChannel(file).close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public static String hashOf(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Tells whether this is the file that a machine at this place names so. */
    public boolean isNamed(Path machine, String name) {
        try {
            return file.equals(
                    machine.toAbsolutePath().resolveSibling(name.strip().replace('\\', '/')));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public boolean hasChanged() {
        return !stampOf(file).equals(stamp);
    }
}
