package org.staybolt.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.formats.text.CheckedFile;
import org.staybolt.formats.text.CsvReport;
import org.staybolt.formats.text.Explanation;
import org.staybolt.formats.text.JsonReport;
import org.staybolt.formats.text.JunitReport;
import org.staybolt.formats.text.TextReport;
import org.staybolt.units.quantity.UnitSystem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes results in the format that was asked for. Errors go to standard error in every format. */
final class ResultOutput {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, csv or junit.")
    private String format = "text";

    @Mixin
    private DisplayOptions display = new DisplayOptions();

    @Mixin
    private StrictOption strictness = new StrictOption();

    /** Finds a bad option before any work is done. */
    void validate(Console console) {
        format = DisplayOptions.oneOf("--format", format, "text", "json", "csv", "junit");
        display.units();
        display.colour(console);
    }

    /**
     * Writes the results, and returns the exit status.
     *
     * @param explained the paths of the parts to show in full
     * @param withCalculation whether those parts show their calculations too
     */
    int write(List<CheckedFile> files, Set<String> explained, boolean withCalculation, Console console)
            throws IOException {
        if (format.equals("text")) {
            for (int i = 0; i < files.size(); i++) {
                console.out().print(i == 0 ? "" : "\n");
                text(files.get(i), explained, withCalculation, console);
            }
        } else {
            data(files, withCalculation ? explained : Set.of(), console.out());
            files.forEach(file -> messages(file, Problem.Kind.ERROR, console));
        }
        if (format.equals("csv")) {
            files.forEach(file -> messages(file, Problem.Kind.WARNING, console));
        }
        return files.stream()
                .mapToInt(file -> strictness.status(file.result()))
                .max()
                .orElseThrow();
    }

    private void data(List<CheckedFile> files, Set<String> explained, PrintWriter out) throws IOException {
        switch (format) {
            case "json" -> {
                for (CheckedFile file : files) {
                    JsonReport.write(file, explained, out);
                }
            }
            case "csv" -> {
                CsvReport csv = new CsvReport(
                        out,
                        files.stream().anyMatch(file -> !file.result().cases().isEmpty()));
                for (CheckedFile file : files) {
                    csv.add(file, units(file));
                }
            }
            default -> JunitReport.write(files, this::units, out);
        }
    }

    private void text(CheckedFile file, Set<String> explained, boolean withCalculation, Console console) {
        boolean colour = display.colour(console);
        TextReport report = new TextReport(file, units(file), colour);
        if (explained.isEmpty()) {
            report.tree(console.out());
        }
        for (PartResult part : file.result().parts()) {
            if (explained.contains(part.path())) {
                Explanation.lines(part, units(file), colour, withCalculation).forEach(console.out()::println);
            }
        }
        report.warnings(console.out());
        messages(file, Problem.Kind.ERROR, console);
        report.summary(console.out());
    }

    private UnitSystem units(CheckedFile file) {
        return display.units().orElse(file.result().units());
    }

    private static void messages(CheckedFile file, Problem.Kind kind, Console console) {
        file.problems(kind).forEach(problem -> console.message(file.describe(problem)));
    }

    Optional<UnitSystem> units() {
        return display.units();
    }
}
