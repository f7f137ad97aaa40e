package org.staybolt.formats.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.staybolt.results.CheckResult;
import org.staybolt.results.PartResult;
import org.staybolt.results.Problem;
import org.staybolt.results.Verdict;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/** One row for each check, one for each error, and one for a part that has neither. */
public final class CsvReport {
    private static final int DIGITS = 7;

    private final CSVPrinter csv;

    public CsvReport(Writer out) throws IOException {
        csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord(
                "file",
                "path",
                "type",
                "partVerdict",
                "check",
                "basis",
                "binding",
                "demand",
                "limit",
                "unit",
                "utilisation",
                "verdict",
                "source",
                "message",
                "safety",
                "safetyAgainst");
    }

    public void add(CheckedFile file, UnitSystem units) throws IOException {
        errors(file, file.result().root());
        for (PartResult part : file.result().parts()) {
            for (CheckResult check : part.checks()) {
                Unit unit = check.demand().figure().unit(units);
                row(
                        file,
                        part,
                        text(check.id()),
                        check.source().basis().id(),
                        Boolean.toString(check.binding()),
                        Numbers.round(unit.count(check.demand().figure().value()), DIGITS),
                        Numbers.round(unit.count(check.limit().figure().value()), DIGITS),
                        unit.symbol(),
                        Numbers.round(check.utilisation(), DIGITS),
                        check.verdict().id(),
                        text(check.source().citation()),
                        "",
                        check.safety()
                                .map(safety -> Numbers.round(safety.factor(), DIGITS))
                                .orElse(""),
                        check.safety().map(safety -> safety.against().id()).orElse(""));
            }
            errors(file, part);
            if (part.checks().isEmpty() && part.ownVerdict() != Verdict.INVALID) {
                bareRow(file, part, part.isIdle() ? "nothing to check" : "");
            }
        }
        csv.flush();
    }

    private void errors(CheckedFile file, PartResult part) throws IOException {
        for (Problem problem : part.problems()) {
            if (problem.isError()) {
                bareRow(file, part, file.describe(problem));
            }
        }
    }

    private void bareRow(CheckedFile file, PartResult part, String message) throws IOException {
        row(file, part, "", "", "", "", "", "", "", part.verdict().id(), "", text(message), "", "");
    }

    private void row(CheckedFile file, PartResult part, String... rest) throws IOException {
        List<String> cells = new ArrayList<>(List.of(
                text(file.name()),
                text(part.path()),
                text(part.type()),
                part.verdict().id()));
        cells.addAll(List.of(rest));
        csv.printRecord(cells);
    }

    /** A spreadsheet would run a cell that begins like a formula. */
    static String text(String cell) {
        return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    }
}
