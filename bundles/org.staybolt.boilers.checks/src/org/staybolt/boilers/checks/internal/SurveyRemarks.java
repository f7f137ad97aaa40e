package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.SurveyValues.EARLIER_LEAST_THICKNESS;
import static org.staybolt.boilers.checks.internal.SurveyValues.TIME_SINCE_SURVEY;
import static org.staybolt.boilers.checks.internal.names.ElementNames.NOTES;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.AHEAD;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.DATE;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.LEAST;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.LOSS_RATE;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.MEAN;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.UNIT;
import static org.staybolt.units.Measure.AGE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.RivetedSeamNames;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.boilers.checks.internal.names.SurveyNames;
import org.staybolt.boilers.checks.internal.readings.Readings;
import org.staybolt.boilers.checks.internal.readings.Remarks;
import org.staybolt.boilers.checks.internal.readings.SurveySheet;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Declares gaps and warnings for what a survey's owner should look at again. */
final class SurveyRemarks {
    private static final int MOST_NAMED = 8;
    private static final int FEWEST_COMPARED = 4;
    private static final double YEAR = 365.25 * 86_400;

    /** This is the age, in years, past which a survey is too old. */
    private static final int OLDEST = 15;

    /** These are Staybolt's own bounds on the least reading: in metres, and over the earlier one. */
    private static final double THICKEST = 0.04;

    private static final double GROWN = 1.05;

    private SurveyRemarks() {}

    static void define(Sheet sheet) {
        sheet.gap(
                "plate",
                survey -> survey.has(SurveyNames.THICKNESS)
                        && SurveyValues.plates(survey).isEmpty(),
                "no plate takes its thickness from this survey, so the readings are not checked; give the plate"
                        + " thickness=\"NAME.thickness\", with this survey's name");
        sheet.warnOf("survey-outlier", survey -> {
            List<Readings.Reading> far = SurveySource.PRESENT.readings(survey).outliers();
            return far.isEmpty()
                    ? List.of()
                    : List.of("these readings are far from their neighbours, and still count; measure them again: "
                            + names(far));
        });
        sheet.warnOf("survey-label", survey -> {
            List<Readings.Reading> odd = SurveySource.PRESENT.readings(survey).oddLast();
            return odd.isEmpty()
                    ? List.of()
                    : List.of(
                            "these last rows are labelled unlike the others, and still count; give the cells without them if they are no readings: "
                                    + names(odd));
        });
        sheet.fill("plate", SurveyRemarks::nearestPlate);
        Doubt.define(sheet, "remark", survey -> Stream.concat(SurveyCells.doubts(survey), notes(survey)));
        Doubt.define(sheet, "places", SurveyRemarks::unmatched);
        Doubt.define(sheet, "same-readings", SurveyRemarks::copies);
        dates(sheet);
        sheet.warnOf("survey-faster-loss", SurveyRemarks::fasterLoss);
        Doubt.define(
                sheet,
                "seam",
                survey -> thickerSeams(survey)
                        .map(seam -> new Doubt(
                                seam.path(),
                                "the seam " + seam.name()
                                        + " is taken as thicker than this survey found its plate, and as never wasting; leave its thickness out, or give it a survey of its own",
                                () -> new Fill.Retype(seam, RivetedSeamNames.THICKNESS, ""))));
        sheet.gapOf("readings", SurveyRemarks::tooThick);
        sheet.fill("readings", survey -> new Fill.Ask(survey, UNIT));
        sheet.notChecked("pitting and grooving between the readings of a survey");
        sheet.noteOf(survey -> List.of("The thinnest place is "
                + SurveySource.PRESENT.readings(survey).thinnest().name()
                + ". The plate may be thinner between the readings."));
    }

    private static void dates(Sheet sheet) {
        sheet.gapOf("date", survey -> {
            double date = SurveyDates.date(survey, DATE);
            if (date < SurveyDates.seconds(survey.today().minusYears(OLDEST))) {
                return Optional.of(
                        "it is over " + OLDEST
                                + " years old, and says little of the plate today; measure the plate again, and give the new date");
            }
            // A year alone stands for its middle.
            return Optional.of(
                            "its date is in the future, so no loss since is counted; give the day on which the plate was measured")
                    .filter(words -> date > SurveyDates.seconds(survey.today().plusMonths(7)));
        });
        sheet.fill("date", survey -> new Fill.Ask(survey, DATE));
        sheet.gapOf(
                "low-ahead",
                survey -> Optional.of(survey)
                        .filter(any -> SurveyValues.COMPARED.test(survey)
                                && !survey.followsCase(AHEAD)
                                && survey.number(AHEAD) < (1 - Sheet.ROUNDING) * survey.number(TIME_SINCE_SURVEY))
                        .map(any -> "the plate is judged for a day that is past, since the survey's age is "
                                + survey.words(survey.number(TIME_SINCE_SURVEY), AGE) + "; leave ahead out"));
        sheet.fill("low-ahead", survey -> new Fill.Retype(survey, AHEAD, ""));
        sheet.note(SurveyValues.COMPARED.negate(), "With no earlier thickness, no loss since the survey is counted.");
    }

    private static Fill askForReadings(Subject survey) {
        return new Fill.Ask(survey, SurveySource.PRESENT.choosingInput(survey));
    }

    /**
     * A place that has been renamed hides its own loss. So does an earlier least that is under the present one, which may be a limit, or a
     * place that was missed this time.
     */
    private static Stream<Doubt> unmatched(Subject survey) {
        if (!SurveySource.hasEarlier(survey)) {
            return Stream.empty();
        }
        Readings then = SurveySource.EARLIER.readings(survey);
        SurveySheet now = SurveySource.PRESENT.sheet(survey);
        List<Readings.Reading> gone = without(then, now.readings());
        Supplier<Fill> fill = () -> new Fill.Ask(survey, SurveySource.EARLIER.choosingInput(survey));
        if (gone.contains(then.thinnest()) && then.thinnest().thickness() < now.least()) {
            Readings.Reading least = then.thinnest();
            return Stream.of(new Doubt(
                    least.name(),
                    "the earlier least, in the cell " + least.cell().address()
                            + ", is under every reading now, and its place (" + least.name()
                            + ") was not measured again, so no loss is found; measure it, or choose the earlier cells without it if it is no reading",
                    fill));
        }
        if (then.rows().size() != now.readings().rows().size()
                && !(then.labelled() && now.readings().labelled())) {
            return Stream.of(new Doubt(
                    "rows",
                    "the earlier survey has " + then.rows().size() + " rows and the present one "
                            + now.readings().rows().size()
                            + ", and without labels their places cannot be matched; label the rows on both sheets",
                    fill));
        }
        List<Readings.Reading> added = without(now.readings(), then);
        return gone.isEmpty() || added.isEmpty()
                ? Stream.empty()
                : Stream.of(new Doubt(
                        names(added),
                        "the earlier survey has no place named " + names(added) + ", and the present one none named "
                                + names(gone)
                                + ", so a faster loss there is not found; label the same places alike on both sheets",
                        fill));
    }

    private static List<Readings.Reading> without(Readings these, Readings those) {
        Set<String> places = those.all().stream().map(Readings.Reading::place).collect(Collectors.toSet());
        return these.all().stream()
                .filter(reading -> !places.contains(reading.place()))
                .toList();
    }

    private static String names(List<Readings.Reading> readings) {
        return readings.stream().limit(MOST_NAMED).map(Readings.Reading::name).collect(Collectors.joining("; "))
                + (readings.size() > MOST_NAMED ? " and more" : "");
    }

    private static Stream<Doubt> notes(Subject survey) {
        double least = SurveySource.PRESENT.sheet(survey).least();
        return Stream.of(NOTES)
                .filter(survey::isTyped)
                .map(survey::text)
                .filter(notes -> Remarks.isAlarming(notes, SurveySource.unit(survey), least))
                .map(
                        notes -> Doubt.of(
                                survey,
                                NOTES,
                                "its notes speak of damage or of a thinner place, which no check covers; have that repaired, or put the reading on the grid"));
    }

    private static List<Double> thicknesses(Readings readings) {
        return readings.all().stream().map(Readings.Reading::thickness).toList();
    }

    /** No two plates, and no two surveys of one plate, have the very same readings, unless those are few or all alike. */
    private static Stream<Doubt> copies(Subject survey) {
        List<Double> own = thicknesses(SurveySource.PRESENT.readings(survey));
        if (own.size() < FEWEST_COMPARED || own.stream().distinct().count() == 1) {
            return Stream.empty();
        }
        Stream<String> others = Boilers.partsOf(Boilers.scope(survey), BoilersPackage.Literals.SURVEY).stream()
                .filter(other -> !other.equals(survey)
                        && other.canWorkOut(LEAST)
                        && own.equals(thicknesses(SurveySource.PRESENT.readings(other))))
                .map(Subject::path);
        Stream<String> earlier = Stream.of("its earlier survey")
                .filter(any -> SurveyValues.REREAD.test(survey)
                        && own.equals(thicknesses(SurveySource.EARLIER.readings(survey))));
        return Stream.concat(others, earlier)
                .map(other -> new Doubt(
                        other,
                        "it has the very same readings as " + other
                                + ", so one of the two names the wrong file or sheet; correct that",
                        () -> askForReadings(survey)));
    }

    private static Optional<String> tooThick(Subject survey) {
        double least = survey.number(LEAST);
        if (least > THICKEST) {
            return Optional.of("even its least reading is " + survey.words(least, LENGTH) + "; correct its unit");
        }
        return Optional.of(survey)
                .filter(any ->
                        SurveyValues.COMPARED.test(survey) && least > GROWN * survey.number(EARLIER_LEAST_THICKNESS))
                .map(
                        any -> "its least reading of " + survey.words(least, LENGTH) + " is more than the earlier "
                                + survey.words(survey.number(EARLIER_LEAST_THICKNESS), LENGTH)
                                + ", so the thinnest place was missed, or a figure or the unit is wrong; correct it, or leave the earlier one out if the plate is new");
    }

    /** The plate with no survey whose thickness is nearest to the readings is the likeliest to be meant. */
    private static Fill nearestPlate(Subject survey) {
        return Boilers.partsOf(Boilers.scope(survey), ModelPackage.Literals.PART).stream()
                .filter(part -> !part.isA(BoilersPackage.Literals.SURVEY)
                        && part.defines(CommonNames.THICKNESS_NEEDED)
                        && part.canWorkOut(CommonNames.THICKNESS)
                        && !SurveyValues.isSurveyed(part))
                .min(Comparator.comparingDouble(
                        part -> Math.abs(part.number(CommonNames.THICKNESS) - survey.number(MEAN))))
                .<Fill>map(plate -> new Fill.Ask(plate, CommonNames.THICKNESS))
                .orElseGet(() -> new Fill.Add(Boilers.scope(survey), BoilersPackage.Literals.STAYED_WALL)
                        .named("plate")
                        .with(StayedWallNames.THICKNESS, survey.path() + ".thickness"));
    }

    /** Returns the place that, at its own rate, is too thin well before the least is. */
    private static List<String> fasterLoss(Subject survey) {
        if (!SurveyValues.REREAD.test(survey) || !survey.has(SurveyNames.THICKNESS_NEEDED)) {
            return List.of();
        }
        ToDoubleFunction<SurveyValues.Place> left =
                place -> (place.thickness() - survey.number(SurveyNames.THICKNESS_NEEDED)) / place.rate();
        double ofLeast =
                (survey.number(LEAST) - survey.number(SurveyNames.THICKNESS_NEEDED)) / survey.number(LOSS_RATE);
        return SurveyValues.wasting(survey).stream()
                .filter(place -> left.applyAsDouble(place) >= 0
                        && left.applyAsDouble(place) < Math.min(0.75 * ofLeast, 50 * YEAR))
                .min(Comparator.comparingDouble(left))
                .map(place -> String.format(
                        Locale.ROOT,
                        "%s wastes faster than the least does, and at its own rate is too thin in %.1f years",
                        place.name(),
                        left.applyAsDouble(place) / YEAR))
                .stream()
                .toList();
    }

    private static Stream<Subject> thickerSeams(Subject survey) {
        return SurveyValues.plates(survey).stream()
                .flatMap(plate -> Boilers.partsOf(plate, BoilersPackage.Literals.RIVETED_SEAM).stream())
                .filter(seam -> seam.isTyped(RivetedSeamNames.THICKNESS)
                        && seam.number(RivetedSeamNames.THICKNESS) > 1.01 * survey.number(SurveyNames.THICKNESS)
                        && !SurveyValues.isSurveyed(seam));
    }
}
