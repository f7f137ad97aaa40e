package org.staybolt.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.staybolt.model.Machine;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.results.Attachment;
import org.staybolt.workspace.Machines;

/** The machines that ship with the product. */
final class Examples {
    /** One of them, under the name that its machine has. */
    record Example(Path file, String title, String notes) {}

    private Examples() {}

    static List<Example> all() {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("staybolt.home", "."), "examples"))) {
            List<Example> examples = new ArrayList<>();
            for (Path file : files.filter(each -> each.toString().endsWith("." + Machines.EXTENSION))
                    .sorted()
                    .toList()) {
                Machine machine =
                        MachineFile.read(file, Machines.checker().types()).machine();
                examples.add(new Example(file, Tree.name(machine), Objects.toString(machine.getNotes(), "")));
            }
            return examples;
        } catch (IOException | UnreadableFile e) {
            Platform.getLog(Examples.class).error("Cannot read the examples", e);
            return List.of();
        }
    }

    /** The files beside it that an example reads, such as its surveys. */
    static List<Path> attachments(Example example) throws IOException {
        try {
            return Machines.checker()
                    .check(MachineFile.read(example.file(), Machines.checker().types()))
                    .attachments()
                    .stream()
                    .map(Attachment::file)
                    .toList();
        } catch (UnreadableFile e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
