package org.staybolt.cli.internal;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import picocli.CommandLine.Option;

/** This option gives the day to check for. */
final class DateOption {
    @Option(
            names = "--date",
            paramLabel = "DAY",
            description = "Check for this day, as in 2030-05-17, and not for today. Surveys age to it.")
    private @Nullable String day;

    Checker apply(Checker checker) {
        String given = day;
        try {
            return given == null ? checker : checker.on(LocalDate.parse(given.strip()));
        } catch (DateTimeParseException e) {
            throw new UsageError("--date must be a day such as 2030-05-17, not '" + given + "'");
        }
    }

    /** Describes the date, if one is given, for a report's list of what differs from the file. */
    Optional<String> words() {
        return Optional.ofNullable(day).map(given -> "checked for the day " + given.strip());
    }
}
