package org.staybolt.documents.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CaseRow;
import org.staybolt.evaluation.results.MachineResult;

/** A report's load cases: what each sets, and a table of the parts against them. */
final class CaseChapter {
    /** More cases than this go into further tables. */
    private static final int COLUMNS = 5;

    private CaseChapter() {}

    /** @param byPart whether to add the table of parts */
    static void write(Paper paper, ReportScope scope, boolean byPart) {
        MachineResult result = scope.machine().result();
        List<CaseResult> cases = result.judgedCases();
        if (cases.isEmpty()) {
            return;
        }
        paper.heading(2, "Load cases", "");
        paper.paragraph(
                result.scope()
                        + (result.shownCase().isPresent()
                                ? ""
                                : " Inputs, values and sketches are those of the machine as typed."),
                Paper.Tone.PLAIN);
        paper.table(
                List.of(
                        new Paper.TableColumn("Case", 0.22),
                        new Paper.TableColumn("It sets", 0.54),
                        new Paper.TableColumn(scope.isWhole() ? "Verdict" : "The whole machine", 0.24)),
                scope.first(cases).stream()
                        .map(each -> List.of(
                                Paper.Cell.of(scope.clipped(each.title()) + (each.proof() ? " (a proof test)" : "")),
                                Paper.Cell.of(scope.clipped(String.join("; ", each.changes()))),
                                Paper.Cell.of(UtilisationBand.words(each.root()), Paper.Tone.of(each.root()))))
                        .toList());
        scope.rest(paper, cases, "load cases");
        List<CaseRow> rows = CaseRow.of(byPart ? cases : List.of()).stream()
                .filter(row -> scope.holds(row.path()))
                .toList();
        for (int first = 0; first < cases.size() && cases.size() > 1 && !rows.isEmpty(); first += COLUMNS) {
            paper.heading(4, "Highest utilisation of each part", "");
            table(paper, cases.subList(first, Math.min(cases.size(), first + COLUMNS)), rows, first);
        }
    }

    private static void table(Paper paper, List<CaseResult> cases, List<CaseRow> rows, int first) {
        double share = 0.64 / cases.size();
        paper.table(
                Stream.concat(
                                Stream.of(new Paper.TableColumn("Part", 0.36)),
                                cases.stream().map(each -> new Paper.TableColumn(each.title(), share)))
                        .toList(),
                rows.stream()
                        .map(row -> Stream.concat(
                                        Stream.of(Paper.Cell.of(row.path())),
                                        IntStream.range(first, first + cases.size())
                                                .mapToObj(column -> cell(row, column)))
                                .toList())
                        .toList());
    }

    private static Paper.Cell cell(CaseRow row, int column) {
        return row.check(column).map(Paper.Cell::of).orElseGet(() -> Paper.Cell.of("not checked", Paper.Tone.UNKNOWN));
    }
}
