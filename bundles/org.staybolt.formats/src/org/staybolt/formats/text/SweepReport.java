package org.staybolt.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.studies.Limit;
import org.staybolt.studies.PartCheck;
import org.staybolt.studies.SweepResult;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;

/** A sweep as a table, as CSV or as JSON. */
public final class SweepReport {
    private static final int COLUMNS = 5;

    private SweepReport() {}

    /** Each limit has a line of its own between the rows. */
    public static List<String> lines(SweepResult sweep, Unit unit, boolean colour) {
        List<String> names = sweep.leading(COLUMNS);
        Table table = new Table();
        table.heading(Stream.concat(
                        Stream.of(sweep.path(), "Verdict"),
                        Stream.concat(
                                IntStream.range(0, names.size()).mapToObj(i -> "    " + (char) ('A' + i)),
                                Stream.of("Governing check")))
                .toArray(String[]::new));
        for (int i = 0; i < sweep.rows().size(); i++) {
            for (Limit limit : limitsBefore(sweep, i)) {
                table.row(Table.Cell.of(
                                "── limit: " + SizingReport.bound(limit, limit.rounded(unit, 4)) + ", "
                                        + SizingReport.cause(limit),
                                Style.BOLD)
                        .spanning());
            }
            table.row(cells(sweep, i, names, unit));
        }
        List<String> lines = new ArrayList<>(table.lines("", colour));
        lines.add("");
        for (int i = 0; i < names.size(); i++) {
            lines.add(Style.printable((char) ('A' + i) + "  " + names.get(i)));
        }
        if (sweep.curves().size() > names.size()) {
            lines.add(sweep.curves().size() - names.size() + " more checks change; the table in CSV has them all.");
        }
        if (sweep.limits().isEmpty()) {
            lines.add(Style.printable(withoutLimits(sweep, unit)));
        }
        StudyWarnings.lines(sweep.warnings()).forEach(line -> lines.add(Style.CAUTION.paint(line, colour)));
        lines.add(Style.FAINT.paint(Working.DISCLAIMER, colour));
        return lines;
    }

    /** A limit lies on the passing side, so it may be a row's own value. */
    private static List<Limit> limitsBefore(SweepResult sweep, int row) {
        double here = sweep.rows().get(row).value();
        double before = sweep.rows().get(Math.max(0, row - 1)).value();
        double low = Math.min(here, before);
        double high = Math.max(here, before);
        return sweep.limits().stream()
                .filter(limit -> limit.least()
                        ? limit.value() > low && limit.value() <= high
                        : limit.value() >= low && limit.value() < high)
                .toList();
    }

    private static Table.Cell[] cells(SweepResult sweep, int index, List<String> names, Unit unit) {
        SweepResult.Row row = sweep.rows().get(index);
        List<Table.Cell> cells = new ArrayList<>(List.of(
                Table.Cell.of(unit.format(row.value(), 5)).alignedRight(),
                Table.Cell.of(
                        row.isIdle() ? "–" : TextReport.word(row.verdict()),
                        row.isIdle() ? Style.FAINT : Style.of(row.verdict()))));
        for (String name : names) {
            double share = sweep.curve(name)[index];
            boolean over = share > 1 + 1e-12;
            cells.add(Table.Cell.of(
                            Double.isNaN(share)
                                    ? "–"
                                    : Numbers.round(Math.max(over ? 101 : 0, Math.rint(100 * share)), 3) + " %",
                            over ? Style.BAD : Style.PLAIN)
                    .alignedRight());
        }
        cells.add(Table.Cell.of(remark(row)));
        return cells.toArray(Table.Cell[]::new);
    }

    private static String remark(SweepResult.Row row) {
        return remark(row, true);
    }

    private static String remark(SweepResult.Row row, boolean withCase) {
        Optional<PartCheck> governing = row.governing();
        return row.error()
                .map(error -> error.path() + ": " + error.words())
                .orElseGet(() -> row.verdict() == Verdict.FAIL
                                && governing.filter(PartCheck::fails).isEmpty()
                        ? "one that does not depend on it"
                        : governing
                                .map(check ->
                                        check.name() + (withCase ? check.check().caseWords() : ""))
                                .orElse(""));
    }

    private static String withoutLimits(SweepResult sweep, Unit unit) {
        String between = sweep.between().stream()
                .map(row -> " Between the rows, at " + unit.format(row.value(), 4) + ", it "
                        + (row.verdict() == Verdict.FAIL ? "fails " + remark(row) : "has a gap") + ".")
                .collect(Collectors.joining());
        if (!sweep.remark().isEmpty()) {
            return "No value is safe: " + sweep.remark() + "." + between;
        }
        return (sweep.curves().isEmpty() ? "No binding check depends on it." : "No limit lies in this range.")
                + between;
    }

    /** Returns where the limits lie, or that there is none. */
    public static String summary(SweepResult sweep, Unit unit) {
        String invalid = sweep.rows().stream()
                .filter(row -> row.error().isPresent())
                .findFirst()
                .map(row -> "\nNot checked at " + unit.format(row.value(), 4) + ": " + remark(row))
                .orElse("");
        if (sweep.limits().isEmpty()) {
            return withoutLimits(sweep, unit) + invalid;
        }
        return sweep.limits().stream()
                        .map(limit -> "Limit: " + SizingReport.bound(limit, limit.rounded(unit, 4)) + ", "
                                + SizingReport.cause(limit) + ".")
                        .collect(Collectors.joining("\n"))
                + invalid;
    }

    public static String csv(SweepResult sweep, Unit unit, char separator) {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        Stream<String> heads = Stream.concat(
                        Stream.of(sweep.path() + " [" + unit.symbol() + "]", "verdict", "governedBy"),
                        sweep.curves().keySet().stream())
                .map(CsvReport::text);
        Stream<Stream<String>> rows = IntStream.range(0, sweep.rows().size())
                .mapToObj(i -> Stream.concat(
                        Stream.of(
                                Numbers.round(unit.count(sweep.rows().get(i).value()), 7),
                                sweep.rows().get(i).verdict().id(),
                                CsvReport.text(remark(sweep.rows().get(i), false))),
                        sweep.curves().values().stream()
                                .map(curve -> Double.isNaN(curve[i]) ? "" : Numbers.round(curve[i], 7))));
        return Stream.concat(Stream.of(heads), rows)
                .map(row -> format.format(row.toArray()) + "\r\n")
                .collect(Collectors.joining());
    }

    public static void json(SweepResult sweep, Writer out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("path", sweep.path());
            json.writeStringField("unit", sweep.siUnit().symbol());
            json.writeArrayFieldStart("steps");
            for (int i = 0; i < sweep.rows().size(); i++) {
                step(sweep, i, json);
            }
            json.writeEndArray();
            json.writeStringField("verdict", sweep.verdict().id());
            if (!sweep.remark().isEmpty()) {
                json.writeStringField("message", sweep.remark());
            }
            SizingReport.limits(sweep.limits(), json);
            JsonReport.problems(sweep.warnings(), json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void step(SweepResult sweep, int index, JsonGenerator json) throws IOException {
        SweepResult.Row row = sweep.rows().get(index);
        json.writeStartObject();
        json.writeNumberField("value", row.value());
        json.writeStringField("verdict", row.verdict().id());
        if (row.error().isPresent()) {
            json.writeStringField("message", remark(row));
        } else if (row.governing().isPresent()) {
            json.writeStringField("governedBy", row.governing().get().name());
            JsonReport.loadCase(row.governing().get().check().loadCase(), json);
            json.writeNumberField("utilisation", row.governing().get().utilisation());
        }
        json.writeObjectFieldStart("utilisations");
        for (Map.Entry<String, double[]> curve : sweep.curves().entrySet()) {
            if (Double.isFinite(curve.getValue()[index])) {
                json.writeNumberField(curve.getKey(), curve.getValue()[index]);
            }
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
