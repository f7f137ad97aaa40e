package org.staybolt.documents.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CaseRow;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Tally;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.units.quantity.UnitSystem;

/** A report's table of the parts by utilisation. */
final class RankingTable {
    private RankingTable() {}

    /** Writes the table. What fails comes first, then what is not checked. */
    static void write(Paper paper, ReportScope scope, UnitSystem units, boolean linked, Predicate<PartResult> listed) {
        List<PartResult> parts =
                scope.parts().stream().map(scope.machine()::resultOf).toList();
        Comparator<Integer> worstFirst = Comparator.<Integer, Boolean>comparing(
                        i -> parts.get(i).failsItself())
                .thenComparing(i ->
                        parts.get(i).failsItself() ? Verdict.FAIL : parts.get(i).ownVerdict())
                .thenComparingDouble(i ->
                        parts.get(i).governing().map(CheckResult::utilisation).orElse(-1.0))
                .reversed();
        List<Integer> order = IntStream.range(0, parts.size())
                .boxed()
                .filter(i -> UtilisationBand.of(parts.get(i)) != UtilisationBand.NONE && listed.test(parts.get(i)))
                .sorted(worstFirst)
                .toList();
        List<List<Paper.Cell>> rows = order.stream()
                .map(i -> row(parts.get(i), i + 1, scope, units, linked))
                .toList();
        if (rows.isEmpty()) {
            paper.paragraph("No part has anything to check.", Paper.Tone.PLAIN);
        } else {
            paper.table(
                    List.of(
                            new Paper.TableColumn("No.", 0.05),
                            new Paper.TableColumn("Part", 0.225),
                            new Paper.TableColumn("Check", 0.205),
                            new Paper.TableColumn("Demand / limit", 0.175),
                            new Paper.TableColumn("Used", 0.085),
                            new Paper.TableColumn("Safety", 0.13),
                            new Paper.TableColumn("Verdict", 0.13)),
                    scope.first(rows));
            scope.rest(
                    paper,
                    rows,
                    "parts ("
                            + Tally.of(order.stream()
                                            .skip(scope.most())
                                            .map(parts::get)
                                            .toList())
                                    .words() + ")");
        }
    }

    private static List<Paper.Cell> row(
            PartResult part, int number, ReportScope scope, UnitSystem units, boolean linked) {
        Optional<CheckResult> check = CaseRow.check(part);
        Verdict verdict = part.failsItself() ? Verdict.FAIL : part.ownVerdict();
        return List.of(
                Paper.Cell.of(Integer.toString(number), Paper.Tone.FAINT),
                new Paper.Cell(
                        scope.clipped(part.path()), Paper.Tone.PLAIN, linked ? PartChapter.anchor(number) : "", null),
                Paper.Cell.of(check.map(each -> each.withCase(each.label())).orElse("")),
                Paper.Cell.of(
                        check.map(each -> Working.demandAndLimit(each, units)).orElse("")),
                check.map(Paper.Cell::of).orElse(Paper.Cell.of("")),
                Paper.Cell.of(check.map(Working::briefSafety).orElse("")),
                Paper.Cell.of(UtilisationBand.words(verdict), Paper.Tone.of(verdict)));
    }
}
