package org.staybolt.evaluation.internal.figures;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.model.file.FileMessage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/** Reads the files that a machine names, and keeps a list of them. */
public final class Attachments {
    private static final int LARGEST_MEGABYTES = 16;
    private static final Pattern ADDRESS = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]+:/|[/\\\\]{2}).*");

    private final Path folder;
    private final Map<Path, Attachment> read = new LinkedHashMap<>();

    Attachments(Path folder) {
        this.folder = folder;
    }

    byte[] read(String name) throws UnreadableFile {
        Path file = locate(name);
        String stamp = Attachment.stampOf(file);
        String hash = "";
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new UnreadableFile(FileMessage.FILE_NOT_REGULAR.with());
            }
            byte[] bytes = MachineFile.bytesOf(file, LARGEST_MEGABYTES);
            hash = Attachment.hashOf(bytes);
            return bytes;
        } finally {
            // Results may still rest on the first reading, so a second must not hide that the file has changed since.
            read.putIfAbsent(file, new Attachment(file, stamp, hash));
        }
    }

    /** A path that was typed on Windows works elsewhere too. */
    private Path locate(String name) throws UnreadableFile {
        if (ADDRESS.matcher(name).matches()) {
            throw new UnreadableFile(FileMessage.FILE_NOT_LOCAL.with());
        }
        try {
            return folder.resolve(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new UnreadableFile(FileMessage.FILE_NAME_INVALID.with());
        }
    }

    public List<Attachment> all() {
        return List.copyOf(read.values());
    }
}
