package org.staybolt.ui.templates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.staybolt.api.internal.Templates;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.model.Machine;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.workspace.Machines;

/** Finds the machines that ship with the product. */
public final class Examples {
    /** An example has the name of its machine as its title. */
    public record Example(Path file, String title, String notes) {}

    private Examples() {}

    private static List<Path> files() {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("staybolt.home", "."), "examples"))) {
            return files.filter(each -> each.toString().endsWith("." + Machines.EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            Platform.getLog(Examples.class).error("Cannot list the examples", e);
            return List.of();
        }
    }

    public static List<Example> all() {
        List<Example> examples = new ArrayList<>();
        for (Path file : files()) {
            try {
                Machine machine =
                        MachineFile.read(file, Machines.checker().types()).machine();
                examples.add(new Example(file, Tree.name(machine), Objects.toString(machine.getNotes(), "")));
            } catch (UnreadableFile e) {
                Platform.getLog(Examples.class).error("Cannot read the example " + file, e);
            }
        }
        return examples;
    }

    /** Returns a reader for each example, and for each template without settings, which is how an extension shows its own types. */
    public static List<Callable<MachineFile>> readers() {
        Types types = Machines.checker().types();
        List<Callable<MachineFile>> readers = new ArrayList<>();
        files().forEach(file -> readers.add(() -> MachineFile.read(file, types)));
        Templates.all().stream()
                .filter(template -> template.settings().isEmpty())
                .forEach(template -> readers.add(() -> Templates.instantiate(template, Map.of(), types)));
        return readers;
    }

    /** Returns the files beside it that an example reads, such as its surveys. */
    public static List<Path> attachments(Example example) throws IOException {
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
