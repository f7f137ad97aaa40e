package org.staybolt.editing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Types;

/** Guards surveys, drawings and open machines against being written over, by whatever path or link they are reached. */
public final class ProtectedFiles {
    /** Matches the start of a damaged machine file, after any byte-order mark and blanks, in UTF-8 or UTF-16. */
    private static final Pattern XML_OR_BLANK = Pattern.compile("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+(<.*)?");

    private final Map<Path, String> reasons = new LinkedHashMap<>();

    /**
     * Protects one file.
     *
     * @param reason the words that follow the file's name in a refusal, as in "is open in another tab"
     */
    public ProtectedFiles add(Path file, String reason) {
        reasons.putIfAbsent(file, reason);
        return this;
    }

    /** Adds each file that a machine names, also in a load case, or in a part whose errors keep it from being read. */
    public ProtectedFiles addNamedIn(MachineFile machine, String machineName) {
        NamedFiles.in(machine.machine()).forEach(name -> add(machine.folder().resolve(name), readBy(machineName)));
        return this;
    }

    /** Adds each file that a check has read. An extension may read one through an input of any kind. */
    public ProtectedFiles addReadFor(MachineResult result, String machineName) {
        result.attachments().forEach(read -> add(read.file(), readBy(machineName)));
        return this;
    }

    private static String readBy(String machineName) {
        return "is read by " + machineName;
    }

    /** @throws IOException with words for the user, if the target is one of these files */
    public void checkTarget(Path target) throws IOException {
        if (Files.exists(target)) {
            for (Map.Entry<Path, String> kept : reasons.entrySet()) {
                if (Files.exists(kept.getKey()) && Files.isSameFile(kept.getKey(), target)) {
                    throw refusal(target, kept.getValue());
                }
            }
        }
    }

    /**
     * A machine replaces only another machine, which may be damaged.
     *
     * @throws IOException with words for the user, if the target is one of these files, is no machine, or is of a newer format
     */
    public void checkMachineTarget(Path target, Types types) throws IOException {
        checkTarget(target);
        if (!Files.isRegularFile(target) || Files.size(target) == 0) {
            return;
        }
        AtomicFile.requireNotHeld(target);
        byte[] bytes;
        try {
            bytes = MachineFile.bytesOf(target);
        } catch (UnreadableFile e) {
            throw refusal(target, "cannot be read (" + e.getMessage() + ")");
        }
        if (DocumentContent.of(bytes, types) instanceof DocumentContent.Broken broken) {
            if (broken.fault().isNewer()) {
                throw new IOException("a newer Staybolt wrote " + target.getFileName() + ", so it is not replaced");
            }
            if (!target.toRealPath().toString().toLowerCase(Locale.ROOT).endsWith(".machine")
                    || !XML_OR_BLANK
                            .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                            .matches()) {
                throw refusal(target, "is not a machine file");
            }
        }
    }

    private static IOException refusal(Path target, String reason) {
        return new IOException(target.getFileName() + " " + reason + ", so it is not replaced; name another file");
    }
}
