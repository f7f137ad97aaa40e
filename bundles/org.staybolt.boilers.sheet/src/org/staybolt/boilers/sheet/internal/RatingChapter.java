package org.staybolt.boilers.sheet.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.layout.Paper;
import org.staybolt.layout.UtilisationBand;
import org.staybolt.report.VerdictChapter;
import org.staybolt.results.CaseResult;
import org.staybolt.results.Figure;
import org.staybolt.results.PartResult;
import org.staybolt.results.Verdict;

/** The verdict, the highest pressure by each set of limits, and the tests. */
final class RatingChapter {
    private static final String RATING = "maxPressure";
    private static final String NO_RATING = "It has no rating.";

    private RatingChapter() {}

    private static void verdict(Paper paper, CheckedBoiler boiler) {
        PartResult result = boiler.result();
        String pressure = result.figure("pressure")
                .map(figure -> " at "
                        + boiler.rounded(
                                figure, result.verdict() == Verdict.PASS ? RoundingMode.FLOOR : RoundingMode.CEILING))
                .orElse("");
        String gaps = result.standing().withGaps();
        PartResult root = boiler.machine().result().root();
        Optional<String> doubt = VerdictChapter.doubt(result, boiler.machine().result());
        if (doubt.isPresent()) {
            paper.banner(doubt.get() + " " + NO_RATING, Paper.Tone.UNKNOWN);
        } else {
            paper.banner(
                    UtilisationBand.words(result).replace(gaps, "") + pressure + gaps + ". " + rating(boiler),
                    Paper.Tone.of(result));
        }
        if (root.verdict() != result.verdict()) {
            paper.paragraph(
                    "This sheet is of the boiler alone. The whole machine: " + UtilisationBand.words(root) + ".",
                    Paper.Tone.of(root));
        }
        VerdictChapter.oneCase(paper, boiler.machine().result());
    }

    static void write(Paper paper, CheckedBoiler boiler) {
        verdict(paper, boiler);
        List<List<Paper.Cell>> rows = new ArrayList<>(boiler.isInDoubt() ? List.of() : pressures(boiler));
        boiler.machine().result().judgedCases().stream()
                .filter(each -> !each.name().isEmpty())
                .forEach(each -> loadCase(boiler, each).ifPresent(rows::add));
        if (!rows.isEmpty()) {
            paper.table(List.of(new Paper.Heading("", 0.66), new Paper.Heading("", 0.34)), rows);
        }
        if (!boiler.isInDoubt()) {
            paper.paragraph(String.join(" ", boiler.result().notes()), Paper.Tone.FAINT);
        }
    }

    private static List<List<Paper.Cell>> pressures(CheckedBoiler boiler) {
        List<List<Paper.Cell>> rows = new ArrayList<>();
        for (Figure value : boiler.result().values()) {
            if (value.name().startsWith(RATING)) {
                boolean binds = value.name().equals(RATING) || boiler.isOfBindingSet(value, RATING);
                rows.add(row(
                        value.label() + (binds ? "" : " (for comparison)"),
                        boiler.rounded(value, RoundingMode.FLOOR),
                        binds ? Paper.Tone.PLAIN : Paper.Tone.FAINT));
            } else if (value.name().matches("(re)?testPressure.*|steamTemperature")) {
                rows.add(row(value.label(), value.format(boiler.units()), Paper.Tone.PLAIN));
            }
        }
        life(boiler).ifPresent(rows::add);
        return rows;
    }

    private static List<Paper.Cell> row(String label, String value, Paper.Tone tone) {
        return List.of(Paper.Cell.of(label, tone), Paper.Cell.of(value, tone));
    }

    /** Of the surveys that know their loss, the one that runs out first in any working case. */
    private static Optional<List<Paper.Cell>> life(CheckedBoiler boiler) {
        return working(boiler)
                .flatMap(each -> each.withInnerParts().stream())
                .flatMap(part -> part.figure("yearsLeft").stream())
                .min(Comparator.comparingDouble(Figure::value))
                .map(left -> row(
                        "Shortest time left at the present loss, from the date of " + boiler.name(left.part()),
                        boiler.rounded(left, RoundingMode.FLOOR) + "s",
                        Paper.Tone.PLAIN));
    }

    /** The boiler in each case that is no proof test. */
    private static Stream<PartResult> working(CheckedBoiler boiler) {
        return Stream.concat(
                Stream.of(boiler.result()),
                boiler.machine().result().judgedCases().stream()
                        .filter(each -> !each.proof())
                        .flatMap(each -> in(each, boiler).stream()));
    }

    private static Optional<PartResult> in(CaseResult loadCase, CheckedBoiler boiler) {
        return loadCase.root().withInnerParts().stream()
                .filter(part -> part.path().equals(boiler.result().path()))
                .findFirst();
    }

    /** The least of the ratings that bind, in any working case. */
    private static Optional<Figure> least(CheckedBoiler boiler, Stream<PartResult> cases) {
        return cases.flatMap(each -> each.values().stream())
                .filter(value -> value.name().equals(RATING) || boiler.isOfBindingSet(value, RATING))
                .min(Comparator.comparingDouble(Figure::value));
    }

    private static String rating(CheckedBoiler boiler) {
        PartResult result = boiler.result();
        if (result.verdict() == Verdict.INVALID || result.figure(RATING).isEmpty() || boiler.isInDoubt()) {
            return NO_RATING;
        }
        Figure least = least(boiler, working(boiler)).orElseThrow();
        String pressure = boiler.rounded(least, RoundingMode.FLOOR);
        if (result.standing().gaps() > 0) {
            return "The parts that are checked may carry " + pressure + "; what is not checked may be weaker.";
        }
        return "Its strength allows " + pressure + "." + failure(boiler);
    }

    /** A failure that a lower pressure is not known to mend must not hide behind a rating. */
    private static String failure(CheckedBoiler boiler) {
        PartResult result = boiler.result();
        return result.worstPart()
                .filter(PartResult::failsItself)
                .map(worst -> " The worst failure is in " + boiler.name(worst.path()) + ": "
                        + worst.governing().orElseThrow().label()
                        + worst.governing().orElseThrow().caseWords() + ".")
                .orElse("");
    }

    /** A proof test, or a case that changes the boiler. */
    private static Optional<List<Paper.Cell>> loadCase(CheckedBoiler boiler, CaseResult loadCase) {
        String title = (loadCase.proof() ? "Proof test '" : "Load case '") + loadCase.name() + "'";
        if ((loadCase.isFaulty() || boiler.isInDoubt())
                && in(loadCase, boiler)
                        .filter(part -> part.verdict() == Verdict.PASS)
                        .isPresent()) {
            return Optional.of(row(title, UtilisationBand.words(Verdict.INVALID), Paper.Tone.UNKNOWN));
        }
        Function<PartResult, String> rating = part -> least(boiler, Stream.of(part))
                .filter(least -> !boiler.isInDoubt())
                .map(least -> ", allows " + boiler.rounded(least, RoundingMode.FLOOR))
                .orElse("");
        return in(loadCase, boiler)
                .filter(part -> loadCase.proof()
                        || part.verdict() != Verdict.PASS
                        || !rating.apply(part).equals(rating.apply(boiler.result())))
                .map(part -> List.of(
                        Paper.Cell.of(title
                                + part.figure("pressure")
                                        .map(pressure -> ", at " + pressure.format(boiler.units()))
                                        .orElse("")
                                + ", by calculation"),
                        Paper.Cell.of(
                                UtilisationBand.words(part) + (loadCase.proof() ? "" : rating.apply(part)),
                                Paper.Tone.of(part))));
    }
}
