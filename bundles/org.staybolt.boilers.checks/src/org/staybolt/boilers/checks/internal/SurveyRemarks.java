package org.staybolt.boilers.checks.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** What a survey's owner should look at again. */
final class SurveyRemarks {
    private static final int MOST_NAMED = 8;
    private static final double YEAR = 365.25 * 86_400;

    private SurveyRemarks() {}

    static void define(Sheet sheet) {
        sheet.gap(
                "plate",
                survey -> survey.has("δ") && SurveyValues.plates(survey).isEmpty(),
                "no plate takes its thickness from this survey, so the readings are not checked; give the plate"
                        + " thickness=\"NAME.thickness\", with this survey's name");
        sheet.warnOf("survey-outlier", survey -> {
            List<Readings.Reading> far = survey.shared(SurveyFiles.PRESENT).outliers();
            return far.isEmpty()
                    ? List.of()
                    : List.of("these readings are far from their neighbours, and still count; measure them again: "
                            + far.stream()
                                    .limit(MOST_NAMED)
                                    .map(Readings.Reading::name)
                                    .collect(Collectors.joining("; "))
                            + (far.size() > MOST_NAMED ? " and more" : ""));
        });
        sheet.warnOf(
                "survey-remark",
                survey -> survey.shared(SurveyFiles.PRESENT).doubts().stream()
                        .limit(MOST_NAMED)
                        .map(cell -> "the cell " + cell
                                + " is not read, but speaks of damage, of loss or of a thinner place; make"
                                + " sure that the grid holds thicknesses, and the least one")
                        .toList());
        sheet.warn(
                "survey-in-future",
                survey -> SurveyFiles.date(survey, "date")
                        > 86_400.0 * LocalDate.now().plusMonths(7).toEpochDay(),
                "its date is in the future");
        sheet.warnOf("survey-faster-loss", SurveyRemarks::fasterLoss);
        sheet.warnOf("seam-not-surveyed", SurveyRemarks::thickerSeams);
        sheet.warn(
                "survey-very-thick",
                survey -> survey.number("δ_min") > 0.04,
                "even its least reading is over 40 mm; make sure of the unit");
        sheet.warn(
                "survey-no-loss",
                SurveyValues.COMPARED.and(survey -> survey.number("δ_0") < survey.number("δ_min")),
                "the plate is thicker than at the earlier date, so no loss is counted; one of the two is wrong, or the"
                        + " thinnest place was missed");
        sheet.noteOf(survey -> List.of("The thinnest place is "
                + survey.shared(SurveyFiles.PRESENT).thinnest().name()
                + ". The plate may be thinner between the readings."));
    }

    /** The place that, at its own rate, is too thin well before the least is. */
    private static List<String> fasterLoss(Subject survey) {
        if (!SurveyValues.REREAD.test(survey) || !survey.has("δ_n")) {
            return List.of();
        }
        Map<String, Double> earlier = survey.shared(SurveyFiles.EARLIER).all().stream()
                .collect(Collectors.toMap(Readings.Reading::name, Readings.Reading::thickness, Math::max));
        ToDoubleFunction<Readings.Reading> left = now -> (now.thickness() - survey.number("δ_n"))
                * survey.number("Δt")
                / Math.max(0, earlier.getOrDefault(now.name(), 0.0) - now.thickness());
        double promised = survey.has("t_l") ? survey.number("t_l") : Double.POSITIVE_INFINITY;
        return survey.shared(SurveyFiles.PRESENT).all().stream()
                .filter(now ->
                        left.applyAsDouble(now) >= 0 && left.applyAsDouble(now) < Math.min(0.75 * promised, 50 * YEAR))
                .min(Comparator.comparingDouble(left))
                .map(now -> String.format(
                        Locale.ROOT,
                        "%s wastes faster than the least does, and at its own rate is too thin in %.1f years",
                        now.name(),
                        left.applyAsDouble(now) / YEAR))
                .stream()
                .toList();
    }

    private static List<String> thickerSeams(Subject survey) {
        List<Subject> surveys = Boilers.partsOf(Boilers.scope(survey), BoilersPackage.Literals.SURVEY);
        return SurveyValues.plates(survey).stream()
                .flatMap(plate -> Boilers.partsOf(plate, BoilersPackage.Literals.RIVETED_SEAM).stream())
                .filter(seam -> seam.number("thickness") > 1.01 * survey.number("δ")
                        && surveys.stream().noneMatch(any -> seam.follows("thickness", any)))
                .map(seam -> "the seam " + seam.name()
                        + " is taken as thicker than this survey found its plate, and as never wasting; leave"
                        + " its thickness out, or give it a survey of its own")
                .toList();
    }
}
