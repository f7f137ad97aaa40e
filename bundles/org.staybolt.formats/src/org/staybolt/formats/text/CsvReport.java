package org.staybolt.formats.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/** Writes one row for each check, one for each error or open gap, and one for a part that has neither. */
public final class CsvReport {
    private static final int DIGITS = 7;

    private final CSVPrinter csv;

    private final boolean withCases;

    /** @param withCases whether there is a last column for the load case */
    public CsvReport(Writer out, boolean withCases) throws IOException {
        this.withCases = withCases;
        csv = new CSVPrinter(out, CSVFormat.RFC4180);
        record(
                List.of(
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
                        "safetyAgainst"),
                "case");
    }

    private void record(List<String> cells, String loadCase) throws IOException {
        csv.printRecord(
                withCases ? Stream.concat(cells.stream(), Stream.of(loadCase)).toList() : cells);
    }

    public void add(CheckedFile file, UnitSystem units) throws IOException {
        errors(file, file.result().root());
        for (PartResult part : file.result().parts()) {
            for (CheckResult check : part.checks()) {
                Unit unit = check.demand().figure().unit(units);
                row(
                        file,
                        part,
                        check.loadCase(),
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
            if (part.checks().isEmpty()
                    && part.problems().stream().noneMatch(problem -> problem.isError() || problem.isGap())) {
                bareRow(file, part, "", part.isIdle() ? "nothing to check" : "");
            }
        }
        csv.flush();
    }

    private void errors(CheckedFile file, PartResult part) throws IOException {
        for (Problem problem : part.problems()) {
            if (problem.isError() || problem.isGap()) {
                bareRow(file, part, problem.loadCase(), file.describe(problem));
            }
        }
    }

    private void bareRow(CheckedFile file, PartResult part, String loadCase, String message) throws IOException {
        row(file, part, loadCase, "", "", "", "", "", "", "", part.verdict().id(), "", text(message), "", "");
    }

    private void row(CheckedFile file, PartResult part, String loadCase, String... rest) throws IOException {
        List<String> cells = new ArrayList<>(List.of(
                text(file.name()),
                text(part.path()),
                text(part.type()),
                part.verdict().id()));
        cells.addAll(List.of(rest));
        record(cells, text(loadCase));
    }

    /** A spreadsheet would run a cell that begins like a formula. */
    static String text(String cell) {
        return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
    }
}
