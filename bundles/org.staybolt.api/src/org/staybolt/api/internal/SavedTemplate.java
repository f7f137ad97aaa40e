package org.staybolt.api.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.staybolt.api.Template;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.model.file.Encoding;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/** A machine file that the user keeps as a template. Its name is the template's id. */
public record SavedTemplate(Path file) implements Template {
    private static final String ENDING = ".machine";

    static List<Template> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ENDING) && Files.isRegularFile(file))
                    .sorted()
                    .<Template>map(SavedTemplate::new)
                    .toList();
        } catch (IOException e) {
            FailureLog.record("the templates in " + folder + " cannot be listed", e);
            return List.of();
        }
    }

    @Override
    public String id() {
        String name = file.getFileName().toString();
        return name.substring(0, name.length() - ENDING.length());
    }

    @Override
    public String label() {
        return id();
    }

    @Override
    public String description() {
        return "Your own, from " + file + ".";
    }

    @Override
    public String text() throws IOException {
        try {
            byte[] bytes = MachineFile.bytesOf(file);
            return Encoding.of(bytes).decode(bytes);
        } catch (UnreadableFile e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
