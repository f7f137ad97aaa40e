package org.staybolt.boilers.checks.internal;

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
import org.staybolt.boilers.checks.internal.readings.Readings;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** A plate's measured thickness, what it loses in a year, and how long it will last. */
@Component
public final class SurveyValues implements CheckProvider {

    static final Predicate<Subject> REREAD = SurveySource::hasEarlier;
    static final Predicate<Subject> COMPARED = REREAD.or(survey -> survey.has("earlierThickness"));

    private static final Function<Subject, List<Place>> WASTING = SurveyValues::findWasting;

    private static final Predicate<Subject> FASTER =
            REREAD.and(survey -> !wasting(survey).isEmpty());

    /** One reading, with what it loses in a second. */
    record Place(String name, double thickness, double rate) {}

    @Override
    public EClass type() {
        return BoilersPackage.Literals.SURVEY;
    }

    @Override
    public void define(Sheet sheet) {
        // A survey has no body, so its mass is no gap.
        sheet.solid((survey, model) -> {});
        sheet.sketch(SurveyMap::draw);
        SurveyCells.define(sheet);
        sheet.letters("t_a = ahead");
        sheet.step("Time since the survey", AGE)
                .solved(
                        "t_s",
                        "from its date to the day of the check",
                        survey -> Math.max(0, SurveyDates.seconds(survey.today()) - SurveyDates.date(survey, "date")));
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
                        survey -> !plates(survey).stream().allMatch(plate -> plate.has("thicknessNeeded")),
                        "no thickness makes the plate hold, or it has an error")
                .solved(
                        "δ_n",
                        "the least at which the plate holds, with any allowance that is taken off the survey's"
                                + " thickness",
                        survey -> survey.number("δ")
                                + plates(survey).stream()
                                        .mapToDouble(
                                                plate -> plate.number("thicknessNeeded") - plate.number("thickness"))
                                        .max()
                                        .orElseThrow());
        sheet.value("yearsLeft", "Time from the survey until the plate is too thin", AGE)
                .when(
                        FASTER.and(survey -> survey.number("t_p") * survey.number("c")
                                < survey.number("δ_min") - survey.number("δ_n")),
                        "t_l = t_p")
                .onlyWhen(COMPARED.and(survey -> survey.number("c") > 0))
                .is("t_l = max(δ_min - δ_n, 0 m) / c");
        sheet.value("yearTooThin", "Year in which the plate is too thin", NUMBER)
                .onlyWhen(survey -> survey.has("t_l"))
                .solved(
                        "y",
                        "the survey's date, and the time that is left",
                        survey -> SurveyDates.yearOf(SurveyDates.date(survey, "date") + survey.number("t_l")));
    }

    /** A plate that has wasted away keeps a hundredth, so that it fails and is no error. */
    private static void thickness(Sheet sheet) {
        sheet.step("Least thickness by then, with each place at its own rate", LENGTH)
                .onlyWhen(FASTER)
                .solved(
                        "δ_p",
                        "from the two grids",
                        survey -> wasting(survey).stream()
                                .mapToDouble(place -> place.thickness() - place.rate() * survey.number("t_a"))
                                .min()
                                .orElseThrow());
        sheet.step("Time until the first place is too thin, at its own rate", AGE)
                .onlyWhen(FASTER)
                .solved(
                        "t_p",
                        "from the two grids",
                        survey -> wasting(survey).stream()
                                .mapToDouble(
                                        place -> Math.max(0, place.thickness() - survey.number("δ_n")) / place.rate())
                                .min()
                                .orElseThrow());
        sheet.value("thickness", "Thickness for the plate", LENGTH)
                .when(FASTER, "δ = max(min(δ_min - c * t_a, δ_p), δ_min / 100)")
                .when(COMPARED, "δ = max(δ_min - c * t_a, δ_min / 100)")
                .refuseWhen(
                        survey -> survey.isTyped("ahead") && survey.number("t_a") > 0,
                        "ahead",
                        "the loss is not known; give an earlierThickness or an earlier survey, with its earlierDate")
                .is("δ = δ_min");
    }

    /** The places that have lost metal since the earlier grid. */
    static List<Place> wasting(Subject survey) {
        return survey.shared(WASTING);
    }

    private static List<Place> findWasting(Subject survey) {
        Map<String, Double> earlier = SurveySource.EARLIER.readings(survey).all().stream()
                .collect(Collectors.toMap(Readings.Reading::place, Readings.Reading::thickness, Math::max));
        double time = survey.number("Δt");
        return SurveySource.PRESENT.readings(survey).all().stream()
                .map(now -> new Place(
                        now.name(), now.thickness(), (earlier.getOrDefault(now.place(), 0.0) - now.thickness()) / time))
                .filter(place -> place.rate() > 0)
                .toList();
    }

    /** Whether a part's thickness is typed as that of a survey. */
    static boolean isSurveyed(Subject part) {
        return part.isTyped("thickness")
                && Boilers.partsOf(Boilers.scope(part), BoilersPackage.Literals.SURVEY).stream()
                        .anyMatch(survey -> part.follows("thickness", survey));
    }

    private static void loss(Sheet sheet) {
        sheet.step("Least thickness at the earlier date", LENGTH)
                .refuseWhen(
                        REREAD.and(survey -> survey.has("earlierThickness")),
                        "earlierThickness",
                        "give either this or an earlier survey")
                .when(REREAD.negate(), "δ_0 = earlierThickness")
                .solved(
                        "δ_0",
                        "the least on the earlier grid",
                        survey ->
                                SurveySource.EARLIER.readings(survey).thinnest().thickness());
        sheet.step("Time between the two", AGE).solved("Δt", "from the dates", survey -> {
            double span = SurveyDates.date(survey, "date") - SurveyDates.date(survey, "earlierDate");
            if (span <= 0) {
                throw survey.refusal("earlierDate", "it must be before the date of the survey");
            }
            return span;
        });
        sheet.value("lossRate", "Loss of the least thickness", LOSS_RATE)
                .refuseWhen(
                        COMPARED.negate().and(survey -> survey.isTyped("earlierDate")),
                        "earlierThickness",
                        "it is missing: an earlierDate needs it, or an earlier survey")
                .onlyWhen(COMPARED)
                .is("c = max(δ_0 - δ_min, 0 m) / Δt");
    }

    /** Those that take their thickness from it, or less. */
    static List<Subject> plates(Subject survey) {
        return Boilers.scope(survey).inside(ModelPackage.Literals.PART).stream()
                .filter(part -> !part.isA(BoilersPackage.Literals.SURVEY)
                        && part.defines("thicknessNeeded")
                        && part.isTyped("thickness")
                        && part.canWorkOut("thickness")
                        && part.follows("thickness", survey)
                        && part.number("thickness") <= survey.number("δ") * (1 + 1e-9))
                .toList();
    }
}
