package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.SurveyNames.AHEAD;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.DATE;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.EARLIER_DATE;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.EARLIER_THICKNESS;
import static org.staybolt.boilers.checks.internal.names.SurveyNames.LEAST;
import static org.staybolt.units.Measure.AGE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LOSS_RATE;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.ElementNames;
import org.staybolt.boilers.checks.internal.names.SurveyNames;
import org.staybolt.boilers.checks.internal.readings.Readings;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Works out a plate's measured thickness, what it loses in a year, and how long it will last. */
@Component
public final class SurveyValues implements CheckProvider {
    static final FigureName EARLIER_LEAST_THICKNESS = FigureName.of("δ_0");
    private static final FigureName THICKNESS = FigureName.of("δ");
    private static final FigureName THICKNESS_NEEDED = FigureName.of("δ_n");
    private static final FigureName TIME_AHEAD = FigureName.of("t_a");
    private static final FigureName TIME_BETWEEN_SURVEYS = FigureName.of("Δt");
    private static final FigureName TIME_LEFT_AT_WORST_PLACE = FigureName.of("t_p");
    static final FigureName TIME_SINCE_SURVEY = FigureName.of("t_s");
    private static final FigureName YEARS_LEFT = FigureName.of("t_l");

    static final Predicate<Subject> REREAD = SurveySource::hasEarlier;
    static final Predicate<Subject> COMPARED = REREAD.or(survey -> survey.has(EARLIER_THICKNESS));

    private static final Function<Subject, List<Place>> WASTING = SurveyValues::findWasting;

    private static final Predicate<Subject> FASTER =
            REREAD.and(survey -> !wasting(survey).isEmpty());

    /** A place has one reading, and loses thickness at a rate per second. */
    record Place(String name, double thickness, double rate) {}

    @Override
    public EClass type() {
        return BoilersPackage.Literals.SURVEY;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(ElementNames.class, SurveyNames.class);
        // A survey has no body, so its mass is no gap.
        sheet.solid((survey, model) -> {});
        sheet.sketch(SurveyMap::draw);
        SurveyCells.define(sheet);
        sheet.letters("t_a = ahead");
        sheet.step("Time since the survey", AGE)
                .solved(
                        "t_s",
                        "from its date to the day of the check",
                        survey -> Math.max(0, SurveyDates.seconds(survey.today()) - SurveyDates.date(survey, DATE)));
        sheet.fallback("ahead").is("t_a = t_s");
        sheet.value("readings", "Number of readings", NUMBER)
                .solved(
                        "n",
                        "counted",
                        survey -> SurveySource.PRESENT.readings(survey).all().size());
        sheet.value("least", "Least reading", LENGTH)
                .solved(
                        "δ_min",
                        "the least on the grid",
                        survey ->
                                SurveySource.PRESENT.readings(survey).thinnest().thickness());
        sheet.value("mean", "Mean reading", LENGTH)
                .solved(
                        "δ_m",
                        "the mean of the grid",
                        survey -> SurveySource.PRESENT.readings(survey).all().stream()
                                .mapToDouble(Readings.Reading::thickness)
                                .average()
                                .orElseThrow());
        loss(sheet);
        thickness(sheet);
        timeLeft(sheet);
        SurveyRemarks.define(sheet);
    }

    private static void timeLeft(Sheet sheet) {
        sheet.value("thicknessNeeded", "Thickness that the plate needs", LENGTH)
                .onlyWhen(survey -> !plates(survey).isEmpty())
                .absentWhen(
                        survey -> !plates(survey).stream().allMatch(plate -> plate.has(CommonNames.THICKNESS_NEEDED)),
                        "no thickness makes the plate hold, or it has an error")
                .solved(
                        "δ_n",
                        "the least at which the plate holds, with any allowance that is taken off the survey's"
                                + " thickness",
                        survey -> survey.number(THICKNESS)
                                + plates(survey).stream()
                                        .mapToDouble(plate -> plate.number(CommonNames.THICKNESS_NEEDED)
                                                - plate.number(CommonNames.THICKNESS))
                                        .max()
                                        .orElseThrow());
        sheet.value("yearsLeft", "Time from the survey until the plate is too thin", AGE)
                .when(
                        FASTER.and(
                                survey -> survey.number(TIME_LEFT_AT_WORST_PLACE) * survey.number(SurveyNames.LOSS_RATE)
                                        < survey.number(LEAST) - survey.number(THICKNESS_NEEDED)),
                        "t_l = t_p")
                .onlyWhen(COMPARED.and(survey -> survey.number(SurveyNames.LOSS_RATE) > 0))
                .is("t_l = max(δ_min - δ_n, 0 m) / c");
        sheet.value("yearTooThin", "Year in which the plate is too thin", NUMBER)
                .onlyWhen(survey -> survey.has(YEARS_LEFT))
                .solved(
                        "y",
                        "the survey's date, and the time that is left",
                        survey -> SurveyDates.yearOf(SurveyDates.date(survey, DATE) + survey.number(YEARS_LEFT)));
    }

    /** A plate that has wasted away keeps a hundredth, so that it fails and is no error. */
    private static void thickness(Sheet sheet) {
        sheet.step("Least thickness by then, with each place at its own rate", LENGTH)
                .onlyWhen(FASTER)
                .solved(
                        "δ_p",
                        "from the two grids",
                        survey -> wasting(survey).stream()
                                .mapToDouble(place -> place.thickness() - place.rate() * survey.number(TIME_AHEAD))
                                .min()
                                .orElseThrow());
        sheet.step("Time until the first place is too thin, at its own rate", AGE)
                .onlyWhen(FASTER)
                .solved(
                        "t_p",
                        "from the two grids",
                        survey -> wasting(survey).stream()
                                .mapToDouble(place ->
                                        Math.max(0, place.thickness() - survey.number(THICKNESS_NEEDED)) / place.rate())
                                .min()
                                .orElseThrow());
        sheet.value("thickness", "Thickness for the plate", LENGTH)
                .when(FASTER, "δ = max(min(δ_min - c * t_a, δ_p), δ_min / 100)")
                .when(COMPARED, "δ = max(δ_min - c * t_a, δ_min / 100)")
                .refuseWhen(
                        survey -> survey.isTyped(AHEAD) && survey.number(TIME_AHEAD) > 0,
                        "ahead",
                        "the loss is not known; give an earlierThickness or an earlier survey, with its earlierDate")
                .is("δ = δ_min");
    }

    /** Returns the places that have lost metal since the earlier grid. */
    static List<Place> wasting(Subject survey) {
        return survey.shared(WASTING);
    }

    private static List<Place> findWasting(Subject survey) {
        Map<String, Double> earlier = SurveySource.EARLIER.readings(survey).all().stream()
                .collect(Collectors.toMap(Readings.Reading::place, Readings.Reading::thickness, Math::max));
        double time = survey.number(TIME_BETWEEN_SURVEYS);
        return SurveySource.PRESENT.readings(survey).all().stream()
                .map(now -> new Place(
                        now.name(), now.thickness(), (earlier.getOrDefault(now.place(), 0.0) - now.thickness()) / time))
                .filter(place -> place.rate() > 0)
                .toList();
    }

    /** Tells whether a part's thickness is typed as that of a survey. */
    static boolean isSurveyed(Subject part) {
        return part.isTyped(CommonNames.THICKNESS)
                && Boilers.partsOf(Boilers.scope(part), BoilersPackage.Literals.SURVEY).stream()
                        .anyMatch(survey -> part.follows(CommonNames.THICKNESS, survey));
    }

    private static void loss(Sheet sheet) {
        sheet.step("Least thickness at the earlier date", LENGTH)
                .refuseWhen(
                        REREAD.and(survey -> survey.has(EARLIER_THICKNESS)),
                        "earlierThickness",
                        "give either this or an earlier survey")
                .when(REREAD.negate(), "δ_0 = earlierThickness")
                .solved(
                        "δ_0",
                        "the least on the earlier grid",
                        survey ->
                                SurveySource.EARLIER.readings(survey).thinnest().thickness());
        sheet.step("Time between the two", AGE).solved("Δt", "from the dates", survey -> {
            double span = SurveyDates.date(survey, DATE) - SurveyDates.date(survey, EARLIER_DATE);
            if (span <= 0) {
                throw survey.refusal(EARLIER_DATE, "it must be before the date of the survey");
            }
            return span;
        });
        sheet.value("lossRate", "Loss of the least thickness", LOSS_RATE)
                .refuseWhen(
                        COMPARED.negate().and(survey -> survey.isTyped(EARLIER_DATE)),
                        "earlierThickness",
                        "it is missing: an earlierDate needs it, or an earlier survey")
                .onlyWhen(COMPARED)
                .is("c = max(δ_0 - δ_min, 0 m) / Δt");
    }

    /** Returns the plates that take their thickness from a survey, or less. */
    static List<Subject> plates(Subject survey) {
        return Boilers.scope(survey).inside(ModelPackage.Literals.PART).stream()
                .filter(part -> !part.isA(BoilersPackage.Literals.SURVEY)
                        && part.defines(CommonNames.THICKNESS_NEEDED)
                        && part.isTyped(CommonNames.THICKNESS)
                        && part.canWorkOut(CommonNames.THICKNESS)
                        && part.follows(CommonNames.THICKNESS, survey)
                        && part.number(CommonNames.THICKNESS) <= survey.number(THICKNESS) * (1 + 1e-9))
                .toList();
    }
}
