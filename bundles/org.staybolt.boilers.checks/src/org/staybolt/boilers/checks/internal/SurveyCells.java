package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.SurveyValues.EARLIER_LEAST_THICKNESS;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.GRID;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.LEAST;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.staybolt.boilers.checks.internal.names.SurveyNames;
import org.staybolt.boilers.checks.internal.readings.Readings;
import org.staybolt.boilers.checks.internal.readings.Remark;
import org.staybolt.boilers.checks.internal.readings.SheetFault;
import org.staybolt.boilers.checks.internal.readings.SurveySheet;
import org.staybolt.boilers.checks.internal.readings.UnitNames;
import org.staybolt.checks.Fill;
import org.staybolt.checks.MarkedCells;
import org.staybolt.checks.MarkedCells.Mark;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.TextInput;
import org.staybolt.readers.spreadsheet.Grids;

/** What has become of each cell on a survey's sheets: the gaps for remarks, and the marks in the form's tables. */
final class SurveyCells {
    /** The remarks past this many on one sheet make one gap together. The limit is Staybolt's own. */
    private static final int MOST_GAPS = 20;

    private static final Function<Subject, List<Remark>> PRESENT = survey -> find(survey, SurveySource.PRESENT);
    private static final Function<Subject, List<Remark>> EARLIER = survey -> find(survey, SurveySource.EARLIER);

    private SurveyCells() {}

    static void define(Sheet sheet) {
        for (SurveySource source : SurveySource.values()) {
            sheet.table(source.cells.id(), survey -> table(survey, source));
        }
    }

    private static List<Remark> remarks(Subject survey, SurveySource source) {
        return survey.shared(source == SurveySource.PRESENT ? PRESENT : EARLIER);
    }

    /** On the earlier sheet an amount matters only if it is less than today's readings too. */
    private static List<Remark> find(Subject survey, SurveySource source) {
        SurveySheet present = SurveySource.PRESENT.sheet(survey);
        if (!SurveySource.hasEarlier(survey)) {
            return source == SurveySource.PRESENT ? present.remarks(present.least(), cell -> false) : List.of();
        }
        SurveySheet earlier = SurveySource.EARLIER.sheet(survey);
        boolean oneSheet = SurveySource.isOneSheet(survey);
        if (source == SurveySource.PRESENT) {
            return present.remarks(present.least(), cell -> oneSheet && earlier.isChosen(cell));
        }
        return oneSheet ? List.of() : earlier.remarks(Math.min(present.least(), earlier.least()), cell -> false);
    }

    static Stream<Doubt> doubts(Subject survey) {
        return Stream.of(SurveySource.values()).flatMap(source -> {
            List<Remark> remarks = remarks(survey, source);
            String sheet = source == SurveySource.PRESENT ? "" : "on the earlier sheet, ";
            Function<Remark, Supplier<Fill>> fill = remark -> () -> new Fill.Ask(
                    survey, remark.kind() == Remark.Kind.UNIT ? SurveyNames.UNIT : source.choosingInput(survey));
            return Stream.concat(
                    remarks.stream()
                            .limit(MOST_GAPS)
                            .map(remark ->
                                    new Doubt(sheet + remark.subject(), sheet + remark.words(), fill.apply(remark))),
                    remarks.stream()
                            .skip(MOST_GAPS)
                            .limit(1)
                            .map(next -> new Doubt(
                                    sheet + "more remarks "
                                            + Integer.toHexString(remarks.stream()
                                                    .skip(MOST_GAPS)
                                                    .map(Remark::subject)
                                                    .toList()
                                                    .hashCode()),
                                    sheet + (remarks.size() - MOST_GAPS) + " more cells, from "
                                            + next.cell().address() + " on, are not read and may matter; read them all",
                                    fill.apply(next))));
        });
    }

    private static Optional<MarkedCells> table(Subject survey, SurveySource source) {
        if (source == SurveySource.EARLIER && !SurveySource.hasEarlier(survey)) {
            return Optional.empty();
        }
        TextInput input = source.input(survey);
        boolean typed = source == SurveySource.PRESENT && input.equals(GRID);
        List<String> rivals = List.of(source.column.id());
        if (!survey.isTyped(input)) {
            return Optional.of(new MarkedCells(List.of(), typed, rivals, Optional.empty()));
        }
        if (!canAttempt(survey, source)) {
            return Optional.of(new MarkedCells(
                    source.content(survey).stream()
                            .flatMap(List::stream)
                            .map(SurveyCells::unread)
                            .toList(),
                    typed,
                    rivals,
                    Optional.empty()));
        }
        SurveySheet sheet = source.attempt(survey);
        return Optional.of(new MarkedCells(
                marks(survey, source, sheet),
                typed,
                rivals,
                sheet.offer()
                        .map(offer ->
                                new MarkedCells.Offer(source.inputFor(offer).id(), offer.text()))));
    }

    private static boolean canAttempt(Subject survey, SurveySource source) {
        return survey.isTyped(SurveyNames.UNIT)
                && UnitNames.size(survey.text(SurveyNames.UNIT)).isPresent()
                && !(survey.isTyped(source.cells) && survey.isTyped(source.column));
    }

    /** A later mark replaces an earlier one. */
    private static List<MarkedCells.Cell> marks(Subject survey, SurveySource source, SurveySheet sheet) {
        Map<Grids.Cell, MarkedCells.Cell> marks = new IdentityHashMap<>();
        if (!sheet.isDoubtful()) {
            sheet.readings()
                    .all()
                    .forEach(reading ->
                            marks.put(reading.cell(), marked(reading.cell(), Mark.READ, "Read as " + reading.name())));
        }
        if (sheet.faults().isEmpty()) {
            Readings.Reading least = sheet.readings().thinnest();
            marks.put(least.cell(), marked(least.cell(), Mark.GOVERNING, "The least reading, at " + least.name()));
            boolean compared = SurveySource.hasEarlier(survey)
                    && survey.canWorkOut(EARLIER_LEAST_THICKNESS)
                    && survey.canWorkOut(LEAST);
            (compared ? remarks(survey, source) : sheet.remarks(sheet.least(), cell -> false))
                    .forEach(remark -> marks.put(remark.cell(), marked(remark.cell(), Mark.DOUBTED, remark.words())));
        }
        for (SheetFault fault : sheet.faults()) {
            fault.cells().forEach(cell -> marks.put(cell, marked(cell, Mark.FAULTY, fault.cause())));
        }
        return sheet.cells().map(cell -> marks.getOrDefault(cell, unread(cell))).toList();
    }

    private static MarkedCells.Cell unread(Grids.Cell cell) {
        return marked(cell, Mark.OTHER, cell.comment());
    }

    private static MarkedCells.Cell marked(Grids.Cell cell, Mark mark, String note) {
        return new MarkedCells.Cell(cell.row(), cell.column(), cell.text(), mark, note);
    }
}
