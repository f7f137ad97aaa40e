package org.staybolt.documents.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.api.Export;
import org.staybolt.api.Provenance;
import org.staybolt.api.ReportOptions;
import org.staybolt.checks.Basis;
import org.staybolt.documents.layout.Paper;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Setting;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Types;

/** Writes what a report says of its own making, and the lines on which it is signed. */
public final class TitleBlock {
    /** A table of {@link #entry} rows has these columns. */
    public static final List<Paper.TableColumn> ENTRIES =
            List.of(new Paper.TableColumn("", 0.14), new Paper.TableColumn("", 0.86));

    private final EvaluatedMachine machine;
    private final Provenance provenance;
    private final ReportOptions options;

    public TitleBlock(Export export) {
        machine = export.evaluation();
        provenance = export.provenance();
        options = export.reportOptions();
    }

    public static List<Paper.Cell> entry(String key, String value) {
        return List.of(Paper.Cell.of(key, Paper.Tone.FAINT), Paper.Cell.of(value));
    }

    public String machineName() {
        return machine.result().name().isEmpty()
                ? provenance.fileName()
                : machine.result().name();
    }

    /** Returns the project, the author and the revision. One that is not known is empty, to be filled in by hand. */
    public List<List<Paper.Cell>> identity() {
        Machine model = machine.file().machine();
        return Types.inputs(model.eClass()).stream()
                .filter(input -> ReportOptions.TITLE_BLOCK.contains(input.name()))
                .map(input -> entry(
                        input.label(),
                        options.titleBlock().getOrDefault(input.name(), Objects.toString(input.textOf(model), ""))))
                .toList();
    }

    public static void signatures(Paper paper, String... roles) {
        // The narrow first column breaks each line in two, which leaves room to write.
        paper.table(
                List.of(
                        new Paper.TableColumn(" ", 0.13),
                        new Paper.TableColumn("Name", 0.37),
                        new Paper.TableColumn("Date", 0.2),
                        new Paper.TableColumn("Signature", 0.3)),
                Stream.of(roles)
                        .map(role ->
                                List.of(Paper.Cell.of(role), Paper.Cell.of(""), Paper.Cell.of(""), Paper.Cell.of("")))
                        .toList());
    }

    /** Returns the lines of a title block that say what a part's results were made from, and by which rules. */
    public List<List<Paper.Cell>> origin(PartResult top) {
        List<List<Paper.Cell>> rows =
                new ArrayList<>(List.of(entry("File", provenance.fileName()), entry("SHA-256", provenance.hash())));
        provenance.changes().forEach(change -> rows.add(entry("Changed", change)));
        machine.result()
                .attachments()
                .forEach(other -> rows.add(entry(
                        "It reads",
                        other.file().getFileName()
                                + (other.hash().isEmpty() ? ", which cannot be read" : ", SHA-256 " + other.hash()))));
        rows.add(entry("Made", provenance.date() + " by Staybolt " + provenance.version()));
        rows.add(entry(
                "Binding",
                Stream.concat(
                                Stream.of(Basis.THEORY.name()),
                                top.withInnerParts().stream()
                                        .flatMap(part -> part.checks().stream())
                                        .filter(CheckResult::binding)
                                        .map(check -> check.source().basis().name()))
                        .distinct()
                        .collect(Collectors.joining(", "))));
        rows.add(entry("Limits", limits()));
        return rows;
    }

    /** Returns the machine's choice of limits, and those of the assemblies that name others. */
    private String limits() {
        PartResult root = machine.result().root();
        Function<PartResult, Optional<String>> named = part -> part.settings().stream()
                .filter(setting -> setting.name().equals("limits"))
                .map(Setting::text)
                .findFirst();
        return Stream.concat(
                        Stream.of(named.apply(root).orElse("practice")),
                        machine.result().parts().stream()
                                .flatMap(part ->
                                        named.apply(part).map(limits -> limits + " in " + part.path()).stream()))
                .collect(Collectors.joining("; "));
    }
}
