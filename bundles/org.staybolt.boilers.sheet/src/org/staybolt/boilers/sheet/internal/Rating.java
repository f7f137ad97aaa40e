package org.staybolt.boilers.sheet.internal;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.checks.Purpose;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.documents.report.VerdictChapter;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.units.Measure;

/** Finds the pressure that a boiler may carry, and writes the banner that gives it with the verdict. */
final class Rating {

    /** A boiler that lacks this value of its own has no rating, whatever a rule set says. */
    private static final String BY_LIMITS_IN_FORCE = "maxPressure";

    private static final String NO_RATING = "It has no rating.";

    private Rating() {}

    static void verdict(Paper paper, CheckedBoiler boiler) {
        PartResult result = boiler.worst();
        String gaps = result.standing().withGaps();
        PartResult root = boiler.machine().result().root();
        Optional<String> doubt = VerdictChapter.doubt(result, boiler.machine().result());
        if (doubt.isPresent()) {
            paper.banner(doubt.get() + " " + NO_RATING, Paper.Tone.UNKNOWN);
        } else {
            paper.banner(
                    UtilisationBand.words(result).replace(gaps, "") + circumstances(boiler) + gaps + ". "
                            + rating(boiler),
                    Paper.Tone.of(result));
        }
        if (root.verdict() != result.verdict()) {
            paper.paragraph(
                    "This sheet is of the boiler alone. The whole machine: " + UtilisationBand.words(root) + ".",
                    Paper.Tone.of(root));
        }
        VerdictChapter.oneCase(paper, boiler.machine().result());
    }

    /** Returns the pressure that the verdict is of, or else the other load cases in which it fails. */
    private static String circumstances(CheckedBoiler boiler) {
        PartResult result = boiler.worst();
        List<CaseResult> failing = boiler.machine().result().judgedCases().stream()
                .filter(each -> boiler.in(each)
                        .filter(part -> part.verdict() == Verdict.FAIL)
                        .isPresent())
                .toList();
        if (result.verdict() == Verdict.FAIL
                && boiler.machine().result().shownCase().isEmpty()
                && !failing.isEmpty()
                && failing.stream().noneMatch(each -> each.name().isEmpty())) {
            return failing.stream()
                    .map(each -> "'" + each.name() + "'")
                    .collect(Collectors.joining(", ", failing.size() == 1 ? " in the case " : " in the cases ", ""));
        }
        RoundingMode safe = result.verdict() == Verdict.PASS ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return (isOfProofTest(boiler) ? " in the proof test" : "")
                + result.figure("pressure")
                        .filter(any -> result.verdict() != Verdict.INCOMPLETE)
                        .map(figure -> " at " + boiler.rounded(figure, safe))
                        .orElse("");
    }

    /** A rule set may rate other things too, such as the steam that a boiler makes. */
    static boolean isRating(Figure value) {
        return value.measure() == Measure.PRESSURE
                && value.basisAs(Purpose.RATING).isPresent();
    }

    static boolean isOfProofTest(CheckedBoiler boiler) {
        return boiler.machine().result().shownCase().filter(CaseResult::proof).isPresent();
    }

    static boolean showsPressures(CheckedBoiler boiler) {
        return !boiler.isInDoubt() && !isOfProofTest(boiler) && !boiler.isIncomplete();
    }

    /** Returns the least of the ratings that bind, in any working case. */
    static Optional<Figure> least(CheckedBoiler boiler, Stream<PartResult> cases) {
        return cases.flatMap(each -> each.values().stream())
                .filter(value -> isRating(value) && boiler.binds(value, Purpose.RATING))
                .min(Comparator.comparingDouble(Figure::value));
    }

    private static String rating(CheckedBoiler boiler) {
        PartResult result = boiler.result();
        if (result.verdict() == Verdict.INVALID || boiler.isInDoubt()) {
            return NO_RATING;
        }
        if (boiler.isIncomplete() || result.figure(BY_LIMITS_IN_FORCE).isEmpty()) {
            return (boiler.isIncomplete() ? "It has no rating while a gap is open." : NO_RATING) + failure(boiler);
        }
        Figure least = least(boiler, boiler.working()).orElseThrow();
        String pressure = boiler.rounded(least, RoundingMode.FLOOR) + caseOf(least, boiler);
        return "Its strength allows " + pressure + "." + ownPressures(boiler) + failure(boiler);
    }

    /** Names the load case that a rating comes from. The text is empty if it is that of the boiler as typed. */
    private static String caseOf(Figure rating, CheckedBoiler boiler) {
        if (isAsTyped(boiler)) {
            return "";
        }
        return boiler.machine().result().judgedCases().stream()
                .filter(each -> least(boiler, boiler.in(each).stream()).equals(Optional.of(rating)))
                .findFirst()
                .map(each -> " in the case '" + each.title() + "'")
                .orElse("");
    }

    /** Tells whether no load case rates it lower. */
    static boolean isAsTyped(CheckedBoiler boiler) {
        Function<Figure, String> shown = rating -> boiler.rounded(rating, RoundingMode.FLOOR);
        return least(boiler, boiler.working())
                .map(shown)
                .equals(least(boiler, Stream.of(boiler.result())).map(shown));
    }

    /** The rating does not hold for a part whose lower pressure the user has accepted. */
    private static String ownPressures(CheckedBoiler boiler) {
        return boiler.rootResults().stream()
                .flatMap(root -> root.withInnerParts().stream())
                .filter(part ->
                        part.accepted().stream().anyMatch(gap -> gap.gap().equals("pressure")))
                .map(part -> " " + boiler.name(part.path()) + " is checked only at a lower pressure of its own.")
                .collect(Collectors.joining());
    }

    /** A failure that a lower pressure is not known to mend must not hide behind a rating. */
    private static String failure(CheckedBoiler boiler) {
        return boiler.worst()
                .worstPart()
                .filter(PartResult::failsItself)
                .map(worst -> " The worst failure is in " + boiler.name(worst.path()) + ": "
                        + worst.governing().orElseThrow().label()
                        + worst.governing().orElseThrow().caseWords() + ".")
                .orElse("");
    }
}
