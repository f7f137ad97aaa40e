package org.staybolt.boilers.sheet.internal;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.checks.Purpose;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** The verdict, the highest pressure by each set of limits, and the tests. */
final class RatingChapter {

    private RatingChapter() {}

    static void write(Paper paper, CheckedBoiler boiler, LocalDate today) {
        Rating.verdict(paper, boiler);
        Optional<Wastage> wastage =
                Wastage.of(boiler).filter(any -> !boiler.isInDoubt() && !Rating.isOfProofTest(boiler));
        wastage.flatMap(worst -> worst.warning(today.getYear()))
                .ifPresent(words -> paper.paragraph(words, Paper.Tone.BAD));
        List<List<Paper.Cell>> rows = new ArrayList<>(Rating.showsPressures(boiler) ? pressures(boiler) : List.of());
        wastage.filter(any -> !boiler.isIncomplete()).map(Wastage::row).ifPresent(rows::add);
        rows.add(row("Day for which it is checked", today.toString(), Paper.Tone.PLAIN));
        boiler.machine().result().judgedCases().stream()
                .filter(each -> !each.name().isEmpty())
                .forEach(each -> loadCase(boiler, each).ifPresent(rows::add));
        paper.table(List.of(new Paper.TableColumn("", 0.66), new Paper.TableColumn("", 0.34)), rows);
        paper.paragraph(boiler.machine().result().coverage().inForce(), Paper.Tone.FAINT);
        if (Rating.showsPressures(boiler)) {
            Glossary glossary = boiler.machine().glossary(boiler.model());
            paper.paragraph(
                    boiler.result().notes().stream().map(glossary::note).collect(Collectors.joining(" ")),
                    Paper.Tone.FAINT);
        }
    }

    private static List<List<Paper.Cell>> pressures(CheckedBoiler boiler) {
        List<List<Paper.Cell>> rows = new ArrayList<>();
        boolean varies = !Rating.isAsTyped(boiler);
        for (Figure value : boiler.result().values()) {
            if (Rating.isRating(value)) {
                boolean binds = boiler.binds(value, Purpose.RATING);
                rows.add(row(
                        value.label() + (varies ? ", as typed" : "") + (binds ? "" : " (for comparison)"),
                        boiler.rounded(value, RoundingMode.FLOOR),
                        binds ? Paper.Tone.PLAIN : Paper.Tone.FAINT));
            } else if (value.basisAs(Purpose.TEST_PRESSURE).isPresent()
                    || value.name().equals("steamTemperature")) {
                rows.add(row(value.label(), value.format(boiler.units()), Paper.Tone.PLAIN));
            }
        }
        return rows;
    }

    private static List<Paper.Cell> row(String label, String value, Paper.Tone tone) {
        return List.of(Paper.Cell.of(label, tone), Paper.Cell.of(value, tone));
    }

    /** Returns the row for a proof test, or for a case that changes the boiler. */
    private static Optional<List<Paper.Cell>> loadCase(CheckedBoiler boiler, CaseResult loadCase) {
        String title = (loadCase.proof() ? "Proof test '" : "Load case '") + loadCase.name() + "'";
        if ((loadCase.isFaulty() || boiler.isInDoubt())
                && boiler.in(loadCase)
                        .filter(part -> part.verdict() == Verdict.PASS)
                        .isPresent()) {
            return Optional.of(row(title, UtilisationBand.words(Verdict.INVALID), Paper.Tone.UNKNOWN));
        }
        Function<PartResult, String> rating = part -> Rating.least(boiler, Stream.of(part))
                .filter(least -> Rating.showsPressures(boiler))
                .map(least -> ", allows " + boiler.rounded(least, RoundingMode.FLOOR))
                .orElse("");
        return boiler.in(loadCase)
                .filter(part -> loadCase.proof()
                        || part.verdict() != Verdict.PASS
                        || !rating.apply(part).equals(rating.apply(boiler.result())))
                .map(part -> List.of(
                        Paper.Cell.of(title
                                + part.figure("pressure")
                                        .map(pressure -> ", at " + pressure.format(boiler.units()))
                                        .orElse("")
                                + ", by calculation"),
                        boiler.verdict(
                                part.standing().fails() ? Verdict.FAIL : part.verdict(),
                                UtilisationBand.words(part) + (loadCase.proof() ? "" : rating.apply(part)))));
    }
}
