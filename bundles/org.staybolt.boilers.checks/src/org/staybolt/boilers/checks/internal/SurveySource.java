package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.SurveyNames.CELLS;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.COLUMN;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.DATE;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.EARLIER_COLUMN;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.EARLIER_FILE;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.EARLIER_SHEET;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.FILE;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.GRID;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.SHEET;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.UNIT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.boilers.checks.internal.names.SurveyNames;
import org.staybolt.boilers.checks.internal.readings.Readings;
import org.staybolt.boilers.checks.internal.readings.ReadingsChoice;
import org.staybolt.boilers.checks.internal.readings.SurveySheet;
import org.staybolt.boilers.checks.internal.readings.UnitNames;
import org.staybolt.checks.Subject;
import org.staybolt.checks.TextInput;
import org.staybolt.readers.spreadsheet.Grids;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;

/** A source is one of a survey's two sheets. It knows the inputs that name it and choose its readings. */
enum SurveySource {
    PRESENT(CELLS, COLUMN),
    EARLIER(SurveyNames.EARLIER_CELLS, EARLIER_COLUMN);

    private static final Function<Subject, List<List<Grids.Cell>>> OWN_CELLS =
            survey -> load(survey, PRESENT.input(survey), SHEET);
    private static final Function<Subject, List<List<Grids.Cell>>> EARLIER_CELLS =
            survey -> load(survey, EARLIER.input(survey), EARLIER_SHEET);

    final TextInput cells;
    final TextInput column;

    private final Function<Subject, SurveySheet> reading =
            survey -> new SurveySheet(content(survey), choice(survey), unit(survey));

    SurveySource(TextInput cells, TextInput column) {
        this.cells = cells;
        this.column = column;
    }

    /** Tells whether the survey has readings of an earlier date. */
    static boolean hasEarlier(Subject survey) {
        return !isOneSheet(survey) || survey.isTyped(EARLIER.cells) || survey.isTyped(EARLIER.column);
    }

    /** Tells whether any earlier readings stand on the same sheet as the present ones. */
    static boolean isOneSheet(Subject survey) {
        return !survey.isTyped(EARLIER_FILE) && !survey.isTyped(EARLIER_SHEET);
    }

    /** Returns the size of the readings' unit, in metres. */
    static double unit(Subject survey) {
        return UnitNames.size(survey.text(UNIT))
                .orElseThrow(() -> survey.refusal(UNIT, "it must be mm, cm, in or thou"));
    }

    /** Returns the input that holds the sheet, or names its file. */
    TextInput input(Subject survey) {
        if (this == EARLIER && survey.isTyped(EARLIER_FILE)) {
            return EARLIER_FILE;
        }
        return survey.isTyped(FILE) ? FILE : GRID;
    }

    /** Returns the input that is typed to choose the readings, or else that of the sheet. */
    TextInput choosingInput(Subject survey) {
        return Stream.of(cells, column).filter(survey::isTyped).findFirst().orElse(input(survey));
    }

    TextInput inputFor(ReadingsChoice choice) {
        return choice instanceof ReadingsChoice.Cells ? cells : column;
    }

    List<List<Grids.Cell>> content(Subject survey) {
        return survey.shared(this == PRESENT || isOneSheet(survey) ? OWN_CELLS : EARLIER_CELLS);
    }

    private static List<List<Grids.Cell>> load(Subject survey, TextInput input, TextInput sheet) {
        if (survey.isTyped(FILE) == survey.isTyped(GRID)) {
            throw survey.refusal(
                    FILE,
                    survey.isTyped(FILE)
                            ? "give either a file or a pasted grid"
                            : "it is missing: name the file with the readings, or paste them as the grid");
        }
        try {
            return input.equals(GRID)
                    ? Grids.ofText(survey.text(input))
                    : Grids.read(
                            survey.file(input),
                            survey.isTyped(sheet) ? survey.text(sheet).strip() : "");
        } catch (SpreadsheetFault e) {
            throw survey.refusal(input, e.getMessage());
        }
    }

    private Optional<ReadingsChoice> choice(Subject survey) {
        if (survey.isTyped(cells) && survey.isTyped(column)) {
            throw survey.refusal(column, "give either this or " + cells);
        }
        if (survey.isTyped(cells)) {
            return Optional.of(new ReadingsChoice.Cells(survey.text(cells)));
        }
        return survey.isTyped(column) ? Optional.of(new ReadingsChoice.Column(survey.text(column))) : Optional.empty();
    }

    /** As it is read, with any faults. */
    SurveySheet attempt(Subject survey) {
        return survey.shared(reading);
    }

    /** The survey is invalid if the sheet has a fault. */
    SurveySheet sheet(Subject survey) {
        // Readings with no date are of no use to an inspector, so a bad one is refused here.
        SurveyDates.date(survey, DATE);
        SurveySheet sheet = attempt(survey);
        if (!sheet.faults().isEmpty()) {
            throw survey.refusal(choosingInput(survey), sheet.faults().get(0).cause() + advice(sheet));
        }
        if (this == EARLIER
                && isOneSheet(survey)
                && PRESENT.readings(survey).all().stream().anyMatch(now -> sheet.isChosen(now.cell()))) {
            throw survey.refusal(
                    choosingInput(survey),
                    "it takes cells that are the present readings too; name the earlier file or sheet, or choose other cells");
        }
        return sheet;
    }

    private String advice(SurveySheet sheet) {
        if (!sheet.isDoubtful()) {
            return "";
        }
        return ". Correct that, or say where the readings are"
                + sheet.offer()
                        .map(offer -> ": " + inputFor(offer) + "=\"" + offer.text() + "\" takes the likeliest")
                        .orElse(", with " + cells + " or " + column);
    }

    Readings readings(Subject survey) {
        return sheet(survey).readings();
    }
}
