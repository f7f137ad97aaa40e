package org.staybolt.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.staybolt.workspace.FileWatcher;

/** Passes on the files that {@code staybolt open} has been asked for. Each start leaves a note, and the running workbench takes it. */
final class OpenRequests {
    private final Path folder;

    OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata/requests");
    }

    /** @param file is empty if only the window is wanted */
    void post(String file) throws IOException {
        Path note = Files.writeString(Files.createTempFile(Files.createDirectories(folder), "open", ".new"), file);
        Files.move(note, folder.resolve(note.getFileName() + ".request"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** @param more is run once, on another thread, when there may be more to take */
    List<String> take(Runnable more) {
        FileWatcher.shared().watch(this, List.of(FileWatcher.stateOf(folder)), more);
        List<String> files = new ArrayList<>();
        try (Stream<Path> notes = Files.list(folder)) {
            for (Path note :
                    notes.filter(each -> each.toString().endsWith(".request")).toList()) {
                files.add(Files.readString(note));
                Files.delete(note);
            }
        } catch (IOException e) {
            Platform.getLog(OpenRequests.class).error("Cannot read the requests to open a file", e);
        }
        return files;
    }
}
