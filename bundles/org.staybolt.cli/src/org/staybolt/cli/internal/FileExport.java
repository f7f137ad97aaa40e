package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.api.Exporter;
import org.staybolt.api.PictureOptions;
import org.staybolt.api.Provenance;
import org.staybolt.api.ReportOptions;
import org.staybolt.api.internal.ExportJob;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.formats.text.Style;
import org.staybolt.model.Machine;
import org.staybolt.model.file.MachineFile;
import picocli.CommandLine.Mixin;

/** Holds the options of {@code report} and {@code export}, and does the work that they share. */
final class FileExport {
    @Mixin
    private MachineArgument machine = new MachineArgument();

    @Mixin
    OutputFile output = new OutputFile();

    @Mixin
    private DisplayOptions display = new DisplayOptions();

    /**
     * Writes the file, and returns the exit status.
     *
     * @param part the part's path; empty for the whole machine
     */
    int run(Exporter exporter, String part, PictureOptions view, Checker checker, String version, Console console) {
        return run(exporter, any -> exporter, part, view, ReportOptions.USUAL, checker, version, console);
    }

    /** @param special gives the exporter for the part, once that is known */
    int run(
            Exporter exporter,
            Function<EObject, Exporter> special,
            String part,
            PictureOptions view,
            ReportOptions report,
            Checker checker,
            String version,
            Console console) {
        if (!part.isEmpty() && !exporter.takesPart()) {
            throw new UsageError("--part is for drawings and other formats that can show one part; '" + exporter.id()
                    + "' is of the whole machine");
        }
        if ((machine.isStrict() || machine.namesCase()) && !exporter.showsResults()) {
            throw new UsageError((machine.isStrict() ? "--strict" : "--case") + " is for formats that show results; '"
                    + exporter.id() + "' has no verdict");
        }
        MachineFile file = machine.read(checker);
        EvaluatedMachine evaluated = new EvaluatedMachine(machine.checker(checker, file), file, () -> false);
        Machine root = evaluated.file().machine();
        EObject top = part.isEmpty() ? root : CheckCommand.partAt(root, part, "--part");
        Provenance provenance = new Provenance(
                Path.of(machine.name()).getFileName().toString(),
                machine.hash(),
                machine.settings(),
                version,
                LocalDate.now());
        try (Progress progress = new Progress(console, "Writing")) {
            ExportJob job = new ExportJob(
                    evaluated,
                    top,
                    display.units().orElse(evaluated.result().units()),
                    provenance,
                    progress,
                    view,
                    report,
                    remark -> console.message(Style.PLAIN.paint("staybolt: " + remark, false)));
            output.write(job.run(special.apply(top)), machine.sources(evaluated.result()));
        } catch (IOException e) {
            throw new UsageError(machine.name() + ": " + e.getMessage());
        }
        return exporter.showsResults() ? machine.conclude(evaluated.result(), "written", console) : 0;
    }
}
