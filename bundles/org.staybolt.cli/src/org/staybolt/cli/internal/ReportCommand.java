package org.staybolt.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.api.Exporter;
import org.staybolt.api.PictureOptions;
import org.staybolt.api.ReportOptions;
import org.staybolt.api.internal.Exporters;
import org.staybolt.evaluation.Checker;
import org.staybolt.model.schema.Types;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Write the calculation as one HTML or PDF file.")
final class ReportCommand implements Callable<Integer> {
    private final Supplier<Checker> checkers;
    private final String version;
    private final Console console;

    @Mixin
    private FileExport export = new FileExport();

    @Option(
            names = "--summary",
            description = "Write at most six pages. With --part on a boiler, write its sheet for an inspector.")
    private boolean summary;

    @Option(names = "--part", paramLabel = "PATH", description = "Report on this part or assembly alone.")
    private String part = "";

    @Option(
            names = "--include",
            paramLabel = "CHAPTER",
            split = ",",
            description =
                    "Only these, beside the verdict and its gaps: pictures, cases, ranking, masses, parts, working (the calculations).")
    private List<String> included = new ArrayList<>();

    @Option(names = "--paper", paramLabel = "SIZE", description = "For a PDF: a4 (the default) or letter.")
    private String paper = "a4";

    @Option(names = "--project", paramLabel = "TEXT", description = "For the title block, in place of the file's.")
    private String project = "";

    @Option(names = "--author", paramLabel = "TEXT", description = "The same.")
    private String author = "";

    @Option(names = "--revision", paramLabel = "TEXT", description = "The same.")
    private String revision = "";

    ReportCommand(Supplier<Checker> checkers, String version, Console console) {
        this.checkers = checkers;
        this.version = version;
        this.console = console;
    }

    @Override
    public Integer call() {
        String format = export.output.ending("html", "htm", "pdf").equals("pdf") ? "pdf" : "html";
        Exporter report = exporter(format);
        return export.run(
                report,
                top -> Optional.ofNullable(summary ? Types.about(top.eClass(), "sheet") : null)
                        .map(id -> sheet(id + "-" + format))
                        .orElse(report),
                part,
                PictureOptions.USUAL,
                options(),
                checkers.get(),
                version,
                console);
    }

    private Exporter sheet(String id) {
        if (!included.isEmpty()) {
            throw new UsageError("--include is not for the boiler sheet, which always has all that an inspector needs");
        }
        return exporter(id);
    }

    private static Exporter exporter(String id) {
        return Exporters.withId(id)
                .orElseThrow(() -> new UsageError("the bundle that writes this report is not installed"));
    }

    private ReportOptions options() {
        String[] ids = Stream.of(ReportOptions.Chapter.values())
                .filter(chapter -> !summary || chapter.isInSummary())
                .map(ReportOptions.Chapter::id)
                .toArray(String[]::new);
        Set<ReportOptions.Chapter> chapters = (included.isEmpty() ? Stream.of(ids) : included.stream())
                .map(id -> DisplayOptions.oneOf(summary ? "--include, with --summary," : "--include", id.strip(), ids))
                .map(id -> ReportOptions.Chapter.valueOf(id.toUpperCase(Locale.ROOT)))
                .collect(Collectors.toSet());
        Map<String, String> titleBlock =
                new HashMap<>(Map.of("project", project, "author", author, "revision", revision));
        titleBlock.values().removeIf(String::isEmpty);
        return new ReportOptions(
                summary,
                chapters,
                DisplayOptions.oneOf("--paper", paper, "a4", "letter").equals("letter"),
                titleBlock);
    }
}
