package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.FlatEndNames;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Finds what each end, lid and tube plate closes, and whether it has the diameter of that. */
final class Ends {
    /** This is Staybolt's own bound on how far a lid's bolt circle or a cap's sphere may exceed what it closes. */
    private static final double OVERLAP = 1.35;

    private Ends() {}

    static void define(Sheet sheet) {
        sheet.finds("closes", Ends::candidates);
        sheet.gapOf("closes", Ends::misfit);
        sheet.fill(
                "closes",
                end -> meant(end)
                        .<Fill>map(mouth -> new Fill.Retype(end, CommonNames.DIAMETER, end.words(bore(mouth), LENGTH)))
                        .orElse(new Fill.Ask(end, CommonNames.CLOSES)));
    }

    /** Writes the same rules for a plate, which then needs no diameter of its own. */
    static void defineWithDiameter(Sheet sheet) {
        define(sheet);
        sheet.fallback("diameter")
                .onlyWhen(end -> end.has(CommonNames.CLOSES))
                .solved("D", "the bore of what it closes", end -> {
                    Subject mouth = end.part(CommonNames.CLOSES).orElseThrow();
                    return mouth.isA(BoilersPackage.Literals.BARREL) && isFirstTubePlate(end)
                            ? Courses.frontBore(mouth)
                            : bore(mouth);
                });
    }

    /** A plate in a firebox is a wall of that, and closes nothing. */
    static boolean isEnd(Subject part) {
        return (part.isA(BoilersPackage.Literals.SPHERE)
                        || part.isA(BoilersPackage.Literals.PLATE) && !part.isA(BoilersPackage.Literals.FLUE))
                && part.enclosing(BoilersPackage.Literals.FIREBOX).isEmpty();
    }

    private static boolean isFirstTubePlate(Subject end) {
        return end.isA(BoilersPackage.Literals.TUBE_PLATE)
                && Boilers.around(end)
                        .filter(boiler -> BoilerLayout.firebox(boiler).isEmpty())
                        .flatMap(boiler -> Boilers.partsOf(boiler, BoilersPackage.Literals.TUBE_PLATE).stream()
                                .findFirst())
                        .orElse(end)
                        .equals(end);
    }

    private static boolean isSized(Subject end) {
        return end.isTyped(CommonNames.DIAMETER) || end.isA(BoilersPackage.Literals.SPHERE);
    }

    static double bore(Subject mouth) {
        if (mouth.isA(BoilersPackage.Literals.FLUE)) {
            return mouth.number(OUTSIDE_DIAMETER) - 2 * Courses.plate(mouth);
        }
        return mouth.number(mouth.isA(BoilersPackage.Literals.FIREBOX) ? OUTER_WIDTH : CommonNames.DIAMETER);
    }

    /** Tells whether its diameter is that of a mouth, at either end of a taper. A flanged plate lies within the bore. */
    static boolean fits(Subject end, Subject mouth) {
        if (!isSized(end)) {
            return true;
        }
        if (!end.canWorkOut(CommonNames.DIAMETER)
                || !mouth.canWorkOut(
                        mouth.isA(BoilersPackage.Literals.FLUE) ? OUTSIDE_DIAMETER : CommonNames.DIAMETER)) {
            return false;
        }
        return fits(end, mouth, bore(mouth))
                || mouth.isA(BoilersPackage.Literals.BARREL) && fits(end, mouth, Courses.frontBore(mouth));
    }

    private static boolean fits(Subject end, Subject mouth, double bore) {
        double outside = bore + (mouth.isA(BoilersPackage.Literals.OPENING) ? 0 : 2 * Courses.plate(mouth));
        return spans(end, bore)
                && end.number(CommonNames.DIAMETER)
                        <= outside * (end.isA(BoilersPackage.Literals.TUBE_PLATE) ? 1 + Courses.ROUNDING : OVERLAP);
    }

    static boolean spans(Subject end, double bore) {
        double flange = end.isA(BoilersPackage.Literals.FLAT_END) ? 0 : 2 * Courses.plate(end);
        return end.number(CommonNames.DIAMETER) + flange >= (1 - Courses.ROUNDING) * bore;
    }

    static boolean mayBeClosedFromWithin(Subject boiler, Subject mouth) {
        return Boilers.partsOf(boiler, ModelPackage.Literals.PART).stream()
                .anyMatch(end -> isEnd(end) && isSized(end) && fits(end, mouth));
    }

    /** Returns a boiler's domes, its furnaces, and the openings that nothing stands on. */
    private static Stream<Subject> lesserMouths(Subject boiler) {
        return Stream.concat(
                Domes.of(boiler).stream(),
                Boilers.partsOf(boiler, ModelPackage.Literals.PART).stream()
                        .filter(part -> part.isA(BoilersPackage.Literals.OPENING)
                                ? Domes.over(part).isEmpty()
                                : part.isA(BoilersPackage.Literals.FLUE)
                                        ? part.canWorkOut(COUNT) && part.number(COUNT) == 1
                                        : part.isA(BoilersPackage.Literals.CYLINDRICAL_SHELL)
                                                && Boilers.isFurnace(part)));
    }

    private static List<Subject> candidates(Subject end) {
        if (!isEnd(end)) {
            return List.of();
        }
        Optional<Subject> shell =
                end.enclosing(BoilersPackage.Literals.CYLINDRICAL_SHELL).filter(around -> fits(end, around));
        if (shell.isPresent()) {
            return List.of(shell.get());
        }
        return Boilers.around(end)
                .map(boiler -> mouths(end, boiler))
                .orElseGet(() -> SteamSpace.near(end).stream()
                        .filter(boiler -> isSized(end))
                        .flatMap(boiler ->
                                mouths(end, boiler).stream().filter(mouth -> !mayBeClosedFromWithin(boiler, mouth)))
                        .toList());
    }

    /** The courses are one barrel, so only one of them is offered. */
    private static List<Subject> mouths(Subject end, Subject boiler) {
        List<Subject> courses = Boilers.courses(boiler).stream()
                .filter(course -> fits(end, course))
                .toList();
        Stream<Subject> course = courses.stream()
                .skip(
                        end.isA(BoilersPackage.Literals.TUBE_PLATE) && !isFirstTubePlate(end)
                                ? Math.max(0, courses.size() - 1)
                                : 0)
                .limit(1);
        return end.isA(BoilersPackage.Literals.TUBE_PLATE) && !isSized(end)
                ? course.toList()
                : Stream.concat(course, lesserMouths(boiler).filter(mouth -> fits(end, mouth)))
                        .toList();
    }

    /** The crown of a furnace is domed towards the water, so the steam presses on its rounded side. */
    static boolean closesFurnace(Subject end) {
        return end.part(CommonNames.CLOSES)
                .filter(mouth -> mouth.isA(BoilersPackage.Literals.FLUE)
                        || mouth.isA(BoilersPackage.Literals.SHELL) && Boilers.isFurnace(mouth))
                .isPresent();
    }

    /** Returns the ends of a boiler that close one of some mouths. A tube plate that is a further field of another is not counted again. */
    static List<Subject> closing(Subject boiler, List<Subject> mouths) {
        return SteamSpace.partsOf(boiler, ModelPackage.Literals.PART).stream()
                .filter(end -> isEnd(end)
                        && end.part(CommonNames.CLOSES).filter(mouths::contains).isPresent()
                        && !TubeFields.isFurtherField(end))
                .toList();
    }

    /** Returns the part that an end names, or else the one barrel or dome of its boiler that lacks an end. */
    private static Optional<Subject> meant(Subject end) {
        if (end.isTyped(CommonNames.CLOSES)) {
            return end.part(FlatEndNames.CLOSES);
        }
        List<Subject> open = Boilers.around(end).stream()
                .flatMap(boiler -> Stream.concat(
                        Boilers.courses(boiler).stream()
                                .limit(1)
                                .filter(first ->
                                        closing(boiler, Boilers.courses(boiler)).isEmpty()),
                        Domes.of(boiler).stream()
                                .filter(dome -> closing(boiler, List.of(dome)).isEmpty())))
                .toList();
        return end.enclosing(BoilersPackage.Literals.CYLINDRICAL_SHELL)
                .or(() -> open.stream().findFirst().filter(only -> open.size() == 1));
    }

    private static Optional<String> misfit(Subject end) {
        if (end.isTyped(CommonNames.CLOSES)) {
            return misfitOfNamed(end, end.part(CommonNames.CLOSES).orElseThrow());
        }
        boolean placed =
                end.enclosing(BoilersPackage.Literals.CYLINDRICAL_SHELL).isPresent()
                        || Boilers.around(end)
                                .filter(boiler -> !Boilers.barrels(boiler).isEmpty())
                                .isPresent();
        if (!isEnd(end)
                || !placed
                || !isSized(end)
                || end.has(CommonNames.CLOSES)
                || !candidates(end).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("its diameter of " + end.words(end.number(CommonNames.DIAMETER), LENGTH)
                + " fits no barrel, dome or opening; "
                + meant(end)
                        .map(mouth -> "if it closes " + mouth.name() + ", give it diameter=\""
                                + end.words(bore(mouth), LENGTH) + "\"")
                        .orElse("add the Opening that it covers, or name what it closes"));
    }

    private static Optional<String> misfitOfNamed(Subject end, Subject mouth) {
        if (Stream.of(
                        BoilersPackage.Literals.CYLINDRICAL_SHELL,
                        BoilersPackage.Literals.OPENING,
                        BoilersPackage.Literals.FLUE,
                        BoilersPackage.Literals.FIREBOX)
                .noneMatch(mouth::isA)) {
            throw end.refusal(FlatEndNames.CLOSES, mouth.path() + " is no barrel, pipe, flue, opening or firebox");
        }
        double least = mouth.isA(BoilersPackage.Literals.BARREL) ? Courses.frontBore(mouth) : bore(mouth);
        return spans(end, least)
                ? Optional.empty()
                : Optional.of("it is checked for a diameter of " + end.words(end.number(FlatEndNames.DIAMETER), LENGTH)
                        + ", and " + mouth.name() + " is wider; give it diameter=\"" + end.words(bore(mouth), LENGTH)
                        + "\"");
    }
}
