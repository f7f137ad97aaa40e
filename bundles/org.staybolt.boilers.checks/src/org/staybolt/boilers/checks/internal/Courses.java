package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BarrelNames.TAPER;
import static org.staybolt.boilers.checks.internal.names.CommonNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.STANDS_ON;
import static org.staybolt.units.Measure.LENGTH;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.boilers.checks.internal.names.TubePlateNames;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Tells the courses of a boiler's barrel from its domes. Courses are joined end to end, so their bores agree but for their plates. */
final class Courses {
    /** Finds the widest barrel, those that taper or hold a tube plate, and all that join them. */
    static final Function<Subject, Set<Subject>> ALL = Courses::find;

    /** Two sizes may differ by this share through rounding. */
    static final double ROUNDING = 0.02;

    private Courses() {}

    private static Set<Subject> find(Subject boiler) {
        List<Subject> barrels = Boilers.barrels(boiler).stream()
                .filter(barrel -> !barrel.isTyped(STANDS_ON))
                .toList();
        double widest = barrels.stream()
                .mapToDouble(barrel -> barrel.number(ShellNames.DIAMETER))
                .max()
                .orElse(0);
        List<Subject> plates = Boilers.partsOf(boiler, BoilersPackage.Literals.TUBE_PLATE).stream()
                .filter(plate -> barrels.size() > 1
                        && plate.isTyped(TubePlateNames.DIAMETER)
                        && plate.canWorkOut(TubePlateNames.DIAMETER))
                .toList();
        return joined(
                barrels.stream()
                        .filter(barrel -> barrel.number(ShellNames.DIAMETER) == widest
                                || frontBore(barrel) < barrel.number(ShellNames.DIAMETER)
                                || plates.stream().anyMatch(plate -> Ends.fits(plate, barrel)))
                        .toList(),
                barrels);
    }

    /** Returns the first barrels, and those of the others that a chain of joints leads to. */
    private static Set<Subject> joined(List<Subject> first, List<Subject> others) {
        Set<Subject> found = new HashSet<>(first);
        Deque<Subject> open = new ArrayDeque<>(first);
        while (!open.isEmpty()) {
            Subject course = open.pop();
            others.stream()
                    .filter(other -> !found.contains(other) && joins(course, other))
                    .forEach(other -> {
                        found.add(other);
                        open.add(other);
                    });
        }
        return found;
    }

    static double frontBore(Subject shell) {
        return shell.number(ShellNames.DIAMETER)
                - (shell.isA(BoilersPackage.Literals.BARREL) && shell.canWorkOut(TAPER) ? shell.number(TAPER) : 0);
    }

    /** Returns a plate's thickness, or zero if that has an error, which its own part reports. */
    static double plate(Subject part) {
        return part.canWorkOut(THICKNESS) ? part.number(THICKNESS) : 0;
    }

    private static boolean joins(Subject one, Subject other) {
        double play = 2 * (plate(one) + plate(other)) + ROUNDING * one.number(ShellNames.DIAMETER);
        return Math.abs(one.number(ShellNames.DIAMETER) - frontBore(other)) <= play
                || Math.abs(other.number(ShellNames.DIAMETER) - frontBore(one)) <= play;
    }

    /** Doubts each course that no chain of joints links to those before it. */
    private static Stream<Doubt> steps(Subject boiler) {
        List<Subject> courses = Boilers.courses(boiler);
        return IntStream.range(1, courses.size())
                .filter(i -> !joined(courses.subList(0, i), courses).contains(courses.get(i)))
                .mapToObj(i -> courses.get(i).number(CommonNames.DIAMETER)
                                < courses.get(i - 1).number(CommonNames.DIAMETER)
                        ? step(courses.get(i), courses.get(i - 1))
                        : step(courses.get(i - 1), courses.get(i)));
    }

    private static Doubt step(Subject narrow, Subject wide) {
        String taper = wide.words(wide.number(ShellNames.DIAMETER) - narrow.number(ShellNames.DIAMETER), LENGTH);
        return new Doubt(
                narrow.path() + " and " + wide.path(),
                "its courses " + narrow.name() + " and " + wide.name()
                        + " differ too much to be joined, and the step between them is not checked; add the course between them, or give "
                        + wide.name() + " taper=\"" + taper + "\"",
                () -> new Fill.Retype(wide, TAPER, taper));
    }

    static void define(Sheet sheet) {
        Doubt.define(sheet, "step", Courses::steps);
    }
}
