package org.staybolt.boilers.checks.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.boilers.checks.internal.readings.Choice;
import org.staybolt.boilers.checks.internal.readings.Readings;
import org.staybolt.boilers.checks.internal.readings.SurveySheet;
import org.staybolt.boilers.checks.internal.readings.UnitNames;
import org.staybolt.checks.Subject;
import org.staybolt.readers.spreadsheet.Grids;
import org.staybolt.readers.spreadsheet.ListError;

/** One of a survey's two sheets: the inputs that name it and choose its readings. */
enum SurveySource {
    PRESENT("cells", "column"),
    EARLIER("earlierCells", "earlierColumn");

    private static final Function<Subject, List<List<Grids.Cell>>> OWN_CELLS =
            survey -> load(survey, PRESENT.input(survey), "sheet");
    private static final Function<Subject, List<List<Grids.Cell>>> EARLIER_CELLS =
            survey -> load(survey, EARLIER.input(survey), "earlierSheet");

    final String cells;
    final String column;

    private final Function<Subject, SurveySheet> reading =
            survey -> new SurveySheet(content(survey), choice(survey), unit(survey));

    SurveySource(String cells, String column) {
        this.cells = cells;
        this.column = column;
    }

    /** Whether the survey has readings of an earlier date. */
    static boolean hasEarlier(Subject survey) {
        return !isOneSheet(survey) || survey.isTyped(EARLIER.cells) || survey.isTyped(EARLIER.column);
    }

    /** Whether any earlier readings stand on the same sheet as the present ones. */
    static boolean isOneSheet(Subject survey) {
        return !survey.isTyped("earlierFile") && !survey.isTyped("earlierSheet");
    }

    /** In metres. */
    static double unit(Subject survey) {
        return UnitNames.size(survey.text("unit"))
                .orElseThrow(() -> survey.refusal("unit", "it must be mm, cm, in or thou"));
    }

    /** The input that holds the sheet, or names its file. */
    String input(Subject survey) {
        if (this == EARLIER && survey.isTyped("earlierFile")) {
            return "earlierFile";
        }
        return survey.isTyped("file") ? "file" : "grid";
    }

    /** The input that is typed to choose the readings, or else that of the sheet. */
    String choosingInput(Subject survey) {
        return Stream.of(cells, column).filter(survey::isTyped).findFirst().orElse(input(survey));
    }

    String inputFor(Choice choice) {
        return choice instanceof Choice.Cells ? cells : column;
    }

    List<List<Grids.Cell>> content(Subject survey) {
        return survey.shared(this == PRESENT || isOneSheet(survey) ? OWN_CELLS : EARLIER_CELLS);
    }

    private static List<List<Grids.Cell>> load(Subject survey, String input, String sheet) {
        if (survey.isTyped("file") == survey.isTyped("grid")) {
            throw survey.refusal(
                    "file",
                    survey.isTyped("file")
                            ? "give either a file or a pasted grid"
                            : "it is missing: name the file with the readings, or paste them as the grid");
        }
        try {
            return input.equals("grid")
                    ? Grids.ofText(survey.text(input))
                    : Grids.read(
                            survey.file(input),
                            survey.isTyped(sheet) ? survey.text(sheet).strip() : "");
        } catch (ListError e) {
            throw survey.refusal(input, e.getMessage());
        }
    }

    private Optional<Choice> choice(Subject survey) {
        if (survey.isTyped(cells) && survey.isTyped(column)) {
            throw survey.refusal(column, "give either this or " + cells);
        }
        if (survey.isTyped(cells)) {
            return Optional.of(new Choice.Cells(survey.text(cells)));
        }
        return survey.isTyped(column) ? Optional.of(new Choice.Column(survey.text(column))) : Optional.empty();
    }

    /** As it is read, with any faults. */
    SurveySheet attempt(Subject survey) {
        return survey.shared(reading);
    }

    /** The survey is invalid if the sheet has a fault. */
    SurveySheet sheet(Subject survey) {
        // Readings with no date are of no use to an inspector, so a bad one is refused here.
        SurveyDates.date(survey, "date");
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
