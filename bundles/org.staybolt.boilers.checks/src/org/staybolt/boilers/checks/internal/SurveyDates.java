package org.staybolt.boilers.checks.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.staybolt.checks.Subject;
import org.staybolt.checks.TextInput;

/** Reads a survey's dates. */
final class SurveyDates {
    private static final int FIRST_YEAR = 1750;

    private static final Pattern ISO = Pattern.compile("(\\d{4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");

    private static final double LAST_DAY = LocalDate.of(9999, 1, 1).toEpochDay();

    private SurveyDates() {}

    /** Returns the year of a date in seconds, as {@link #date} gives it. A plate that hardly wastes lasts until 9999. */
    static int yearOf(double date) {
        return LocalDate.ofEpochDay((long) Math.floor(Math.min(LAST_DAY, date / 86_400)))
                .getYear();
    }

    static double seconds(LocalDate day) {
        return 86_400.0 * day.toEpochDay();
    }

    /** Returns a date in seconds since 1970. A year or a month alone stands for its middle. */
    static double date(Subject survey, TextInput input) {
        String text = survey.text(input).replaceAll("\\h", " ").strip();
        Matcher dotted = DOTTED.matcher(text);
        Matcher date = ISO.matcher(dotted.matches() ? dotted.replaceFirst("$3-$2-$1") : text);
        try {
            if (date.matches()) {
                if (Integer.parseInt(date.group(1)) < FIRST_YEAR) {
                    throw survey.refusal(input, "no boiler is as old as that");
                }
                return 86_400.0
                        * LocalDate.of(
                                        Integer.parseInt(date.group(1)),
                                        Integer.parseInt(Objects.toString(date.group(2), "7")),
                                        Integer.parseInt(
                                                Objects.toString(date.group(3), date.group(2) == null ? "1" : "15")))
                                .toEpochDay();
            }
        } catch (DateTimeException e) {
            throw survey.refusal(input, "there is no such day");
        }
        throw survey.refusal(input, "write it as year-month-day, as in 2024-05-17");
    }
}
