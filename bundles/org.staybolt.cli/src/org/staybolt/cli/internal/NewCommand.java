package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.staybolt.api.Template;
import org.staybolt.api.internal.Templates;
import org.staybolt.evaluation.Checker;
import org.staybolt.formats.text.Table;
import org.staybolt.model.assignment.Assignment;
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
            index = "0",
            arity = "0..1",
            paramLabel = "TEMPLATE",
            description = "Its id; the templates are listed if it is omitted.")
    private String id = "";

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "Its settings, as in \"gauge=1435 mm\".")
    private List<String> settings = new ArrayList<>();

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
        List<Template> all = Templates.all(workspace());
        Checker checker = checkers.get();
        if (id.isEmpty() && name.isEmpty()) {
            list(all);
            return;
        }
        Template chosen = all.stream()
                .filter(template -> template.id().equals(id))
                .findFirst()
                .orElseGet(() -> spelt(all));
        if (name.isEmpty()) {
            throw new UsageError("name the new file with -o, as in -o " + chosen.id() + ".machine");
        }
        try {
            write(Templates.instantiate(chosen, settingsOf(chosen), checker.types()));
        } catch (Template.Refusal refusal) {
            throw new UsageError(refusal.setting() + ": " + refusal.getMessage());
        } catch (IOException e) {
            throw new UsageError(String.valueOf(e.getMessage()));
        }
    }

    private Template spelt(List<Template> all) {
        List<String> ids = all.stream().map(Template::id).toList();
        return all.get(ids.indexOf(DisplayOptions.oneOf("the template", id, ids.toArray(String[]::new))));
    }

    /** Returns the workspace that {@code staybolt open} uses. */
    private static Path workspace() {
        String chosen = Objects.toString(System.getenv("STAYBOLT_WORKSPACE"), "");
        return chosen.isEmpty()
                ? Path.of(Objects.toString(System.getenv("HOME"), System.getProperty("user.home")), "Staybolt")
                : Path.of(chosen);
    }

    private void list(List<Template> all) {
        Table table = new Table();
        for (Template template : all) {
            table.row(template.id(), template.description());
            template.settings()
                    .forEach(setting -> table.row("  " + setting.name() + "=" + setting.example(), setting.help()));
        }
        table.lines("", console.colour()).forEach(console.out()::println);
    }

    private Map<String, String> settingsOf(Template template) {
        List<String> known =
                template.settings().stream().map(Template.Setting::name).toList();
        Map<String, String> given = new HashMap<>();
        for (String argument : settings) {
            Assignment setting = Assignment.parse(argument);
            if (!known.contains(setting.path())) {
                throw new UsageError("the template '" + template.id() + "' has no setting '" + setting.path()
                        + "'; it has " + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
            if (setting.value().isBlank()) {
                throw new UsageError(setting.path() + " is empty; give it a value, or omit it");
            }
            if (given.put(setting.path(), setting.value().strip()) != null) {
                throw new UsageError(setting.path() + " is given twice");
            }
        }
        return given;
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
