package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.staybolt.api.Template;
import org.staybolt.api.internal.Templates;
import org.staybolt.evaluation.Checker;
import org.staybolt.formats.text.Table;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "List the templates, or start a machine file from one.")
final class NewCommand implements Runnable {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "TEMPLATE",
            description = "Its id; the templates are listed if it is omitted.")
    private String id = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to make. It must not exist yet.")
    private String name = "";

    NewCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public void run() {
        List<Template> all = Templates.all();
        Checker checker = checkers.get();
        if (id.isEmpty() && name.isEmpty()) {
            Table table = new Table();
            all.forEach(template -> table.row(template.id(), template.description()));
            table.lines("", console.colour()).forEach(console.out()::println);
            return;
        }
        String chosen = DisplayOptions.oneOf(
                "the template", id, all.stream().map(Template::id).toArray(String[]::new));
        if (name.isEmpty()) {
            throw new UsageError("name the new file with -o, as in -o " + chosen + ".machine");
        }
        try {
            write(Templates.instantiate(
                    all.stream()
                            .filter(template -> template.id().equals(chosen))
                            .findFirst()
                            .orElseThrow(),
                    checker.types()));
        } catch (IOException e) {
            throw new UsageError(String.valueOf(e.getMessage()));
        }
    }

    private void write(MachineFile machine) {
        Path file = OutputFile.path(name);
        if (Files.exists(file)) {
            throw new UsageError(name + " exists already; name another file");
        }
        try {
            AtomicFile.write(file, machine.toBytes());
        } catch (IOException e) {
            throw new UsageError("cannot write " + name + ": " + AtomicFile.cause(e));
        }
    }
}
