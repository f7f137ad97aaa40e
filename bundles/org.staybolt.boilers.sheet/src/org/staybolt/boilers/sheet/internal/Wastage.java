package org.staybolt.boilers.sheet.internal;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.staybolt.documents.layout.Paper;
import org.staybolt.evaluation.results.PartResult;

/** The survey whose plate is too thin first, in any working case, among those that know their loss. */
record Wastage(CheckedBoiler boiler, PartResult survey) {
    private static final String YEAR = "yearTooThin";
    private static final String LEFT = "yearsLeft";

    static Optional<Wastage> of(CheckedBoiler boiler) {
        return boiler.working()
                .flatMap(each -> each.withInnerParts().stream())
                .filter(part -> part.figure(YEAR).isPresent())
                .min(Comparator.<PartResult>comparingDouble(part -> value(part, YEAR))
                        .thenComparingDouble(part -> value(part, LEFT)))
                .map(survey -> new Wastage(boiler, survey));
    }

    private static double value(PartResult survey, String name) {
        return survey.figure(name).orElseThrow().value();
    }

    private long year() {
        return (long) value(survey, YEAR);
    }

    List<Paper.Cell> row() {
        return List.of(
                Paper.Cell.of("Shortest time left at the present loss, from the date of " + boiler.name(survey.path())),
                Paper.Cell.of(boiler.rounded(survey.figure(LEFT).orElseThrow(), RoundingMode.FLOOR) + "s, ending in "
                        + year()));
    }

    /** A plate that holds today may not last the year, and one whose survey has an accepted ahead is checked for a day that is past. */
    Optional<String> warning(int thisYear) {
        return year() > thisYear || value(survey, LEFT) == 0
                ? Optional.empty()
                : Optional.of("⚠ At the loss that " + boiler.name(survey.path()) + " shows, its plate "
                        + (year() < thisYear ? "became too thin in " + year() : "becomes too thin this year")
                        + ". Measure it again before you rely on this sheet.");
    }
}
