package org.staybolt.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.staybolt.api.Exporter;
import org.staybolt.api.internal.Exporters;
import org.staybolt.evaluation.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description =
                "Write a drawing (SVG, DXF), a 3D model (STEP, GLB, STL), a picture (PNG), a parts list (CSV, XLSX), or an extension's format.")
final class ExportCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final String version;
    private final Console console;

    @Mixin
    private FileExport export = new FileExport();

    @Mixin
    private ViewOptions view = new ViewOptions();

    @Option(names = "--part", paramLabel = "PATH", description = "Write this part or assembly, not the whole machine.")
    private String part = "";

    @Option(
            names = "--format",
            paramLabel = "ID",
            description = "The exporter to use, where several write files with the same ending.")
    private String format = "";

    ExportCommand(Supplier<Checker> checkers, String version, Console console) {
        this.checkers = checkers;
        this.version = version;
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Exporter> all = Exporters.all();
        Checker checker = checkers.get();
        Exporter exporter = format.isEmpty() ? byEnding(all) : byId(all);
        return export.run(exporter, part, view.view(exporter), checker, version, console);
    }

    private Exporter byId(List<Exporter> all) {
        return Exporters.withId(DisplayOptions.oneOf(
                        "--format", format, all.stream().map(Exporter::id).toArray(String[]::new)))
                .orElseThrow();
    }

    /** The exporter whose id is the ending has the first claim to it, so an extension never takes over a built-in format. */
    private Exporter byEnding(List<Exporter> all) {
        String ending = export.output.ending(
                all.stream().map(Exporter::ending).distinct().toArray(String[]::new));
        List<Exporter> fitting = all.stream()
                .filter(exporter -> exporter.ending().equals(ending))
                .toList();
        return fitting.stream()
                .filter(exporter -> fitting.size() == 1 || exporter.id().equals(ending))
                .findFirst()
                .orElseThrow(
                        () -> new UsageError("several exporters write ." + ending + " files; choose one with --format "
                                + fitting.stream().map(Exporter::id).collect(Collectors.joining(" or "))));
    }
}
