package org.staybolt.boilers.checks.internal;

import static org.staybolt.units.Measure.AGE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LOSS_RATE;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** A plate's measured thickness, what it loses in a year, and how long it will last. */
@Component
public final class SurveyValues implements CheckProvider {

    static final Predicate<Subject> REREAD = survey -> survey.isTyped("earlierFile") || survey.isTyped("earlierSheet");
    static final Predicate<Subject> COMPARED = REREAD.or(survey -> survey.has("earlierThickness"));

    @Override
    public EClass type() {
        return BoilersPackage.Literals.SURVEY;
    }

    @Override
    public void define(Sheet sheet) {
        // A survey has no body, so its mass is no gap.
        sheet.solid((survey, model) -> {});
        sheet.sketch(SurveyMap::draw);
        sheet.letters("t_a = ahead");
        sheet.value("readings", "Number of readings", NUMBER)
                .solved(
                        "n",
                        "counted",
                        survey -> survey.shared(SurveyFiles.PRESENT).all().size());
        sheet.value("least", "Least reading", LENGTH)
                .solved(
                        "δ_min",
                        "the least on the grid",
                        survey -> survey.shared(SurveyFiles.PRESENT).thinnest().thickness());
        sheet.value("mean", "Mean reading", LENGTH)
                .solved(
                        "δ_m",
                        "the mean of the grid",
                        survey -> survey.shared(SurveyFiles.PRESENT).all().stream()
                                .mapToDouble(Readings.Reading::thickness)
                                .average()
                                .orElseThrow());
        loss(sheet);
        sheet.value("thickness", "Thickness for the plate", LENGTH)
                .when(COMPARED, "δ = δ_min - c * t_a")
                .refuseWhen(
                        survey -> survey.number("t_a") > 0,
                        "ahead",
                        "the loss is not known; give an earlierThickness or an earlier survey, with its earlierDate")
                .is("δ = δ_min");
        sheet.value("thicknessNeeded", "Thickness that the plate needs", LENGTH)
                .onlyWhen(survey -> !plates(survey).isEmpty())
                .absentWhen(
                        survey -> !plates(survey).stream().allMatch(plate -> plate.has("thicknessNeeded")),
                        "no thickness makes the plate pass, or it has an error")
                .solved(
                        "δ_n",
                        "the least at which the plate passes, with any allowance that is taken off the survey's"
                                + " thickness",
                        survey -> survey.number("δ")
                                + plates(survey).stream()
                                        .mapToDouble(
                                                plate -> plate.number("thicknessNeeded") - plate.number("thickness"))
                                        .max()
                                        .orElseThrow());
        sheet.value("yearsLeft", "Time from the survey until the plate is too thin", AGE)
                .onlyWhen(COMPARED.and(survey -> survey.number("c") > 0))
                .is("t_l = max(δ_min - δ_n, 0 m) / c");
        sheet.value("yearTooThin", "Year in which the plate is too thin", NUMBER)
                .onlyWhen(survey -> survey.has("t_l"))
                .solved(
                        "y",
                        "the survey's date, and the time that is left",
                        survey -> SurveyFiles.yearOf(SurveyFiles.date(survey, "date") + survey.number("t_l")));
        SurveyRemarks.define(sheet);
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
                        survey -> survey.shared(SurveyFiles.EARLIER).thinnest().thickness());
        sheet.step("Time between the two", AGE).solved("Δt", "from the dates", survey -> {
            double span = SurveyFiles.date(survey, "date") - SurveyFiles.date(survey, "earlierDate");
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
