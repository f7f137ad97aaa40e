package org.staybolt.evaluation.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One part's results in each of several load cases. */
public record CaseRow(String path, List<PartResult> results, List<CaseResult> cases) {
    /** Lists the rows in tree order, without the parts that have no check of their own in any case. */
    public static List<CaseRow> of(List<CaseResult> cases) {
        List<List<PartResult>> columns =
                cases.stream().map(each -> each.root().withInnerParts()).toList();
        return IntStream.range(1, columns.isEmpty() ? 0 : columns.get(0).size())
                .mapToObj(row -> new CaseRow(
                        columns.get(0).get(row).path(),
                        columns.stream().map(column -> column.get(row)).toList(),
                        cases))
                .filter(row -> row.results.stream()
                        .anyMatch(part -> part.governing().isPresent() || part.ownVerdict() == Verdict.INVALID))
                .toList();
    }

    /** Gives the part's governing check in one of the cases. A pass says nothing if the case could not be applied. */
    public Optional<CheckResult> check(int column) {
        return check(results.get(column))
                .filter(worst -> worst.fails() || !cases.get(column).isFaulty());
    }

    /** Gives the governing check, or nothing if there is none, or if an error means that it would flatter the part. */
    public static Optional<CheckResult> check(PartResult part) {
        return part.governing().filter(worst -> mayBeShown(worst, part));
    }

    /** A check that passes would flatter a part that has an error. */
    public static boolean mayBeShown(CheckResult check, PartResult part) {
        return part.ownVerdict() != Verdict.INVALID || check.fails();
    }
}
