package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.UNSUPPORTED_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OVERALL_LENGTH;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.units.Measure.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CylindricalShellNames;
import org.staybolt.boilers.checks.internal.names.FlueNames;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/**
 * The way of the fire must reach from one end of the barrel to the other. A flue that is typed too short would be checked as held round by
 * rings that it does not have. All bounds are Staybolt's own.
 */
final class FlueLengths {
    /** A barrel with more flues than this has tube plates for ends. */
    static final int MOST_FURNACES = 3;

    /** This is the least width of a furnace, over the bore of the barrel. */
    private static final double FURNACE = 0.25;

    /** These bound the share of the barrel's length that the flues fill. A firebox may reach into the barrel with a combustion chamber. */
    private static final double SHORTEST = 0.85;

    private static final double SHORTEST_WITH_FIREBOX = 0.7;
    private static final double LONGEST = 1.1;

    /** A flue may lead into another that is this many times as wide or as narrow. */
    private static final double STEP = 1.5;

    /** A flue of this width, in metres, takes a grate, even if it leads into a combustion chamber that is entered as a firebox. */
    private static final double GRATE = 0.5;

    private FlueLengths() {}

    static void defineFlue(Sheet sheet) {
        Doubt.define(sheet, "length", flue -> misfit(flue, FlueNames.LENGTH, OVERALL_LENGTH));
        Doubt.atLeast(
                sheet,
                FlueNames.LENGTH,
                LENGTH,
                flue -> closestRings(flue, BoilerLayout.overallLength(flue) > flue.number(FlueNames.LENGTH)),
                "and no rings or plates stand so close on a flue of its diameter");
        Doubt.atLeast(
                sheet,
                OUTSIDE_DIAMETER,
                LENGTH,
                flue -> holdsTheFire(flue) ? FURNACE * Boilers.bore(flue) : 0,
                "which is too narrow for the furnace of a boiler with no tubes and no firebox");
    }

    /** Declares the gaps of a barrel or a pipe, which is taken as endless unless it has an unsupportedLength. */
    static void defineShell(Sheet sheet) {
        Doubt.define(
                sheet,
                "length",
                shell -> shell.has(UNSUPPORTED_LENGTH) && isFurnaceShell(shell)
                        ? misfit(shell, UNSUPPORTED_LENGTH, CylindricalShellNames.LENGTH)
                        : Stream.empty());
        Doubt.atLeast(
                sheet,
                UNSUPPORTED_LENGTH,
                LENGTH,
                shell -> closestRings(shell, run(shell) > shell.number(UNSUPPORTED_LENGTH)),
                "and no rings or plates stand so close on a tube of its diameter");
    }

    /** With no firebox, only the barrel's length shows whether a furnace is missing or too short. */
    static void defineBoiler(Sheet sheet) {
        Doubt.define(
                sheet,
                "length",
                boiler -> Boilers.courses(boiler).stream()
                        .filter(course -> !course.has(CylindricalShellNames.LENGTH)
                                && BoilerLayout.firebox(boiler).isEmpty()
                                && !flues(boiler).isEmpty())
                        .map(course -> new Doubt(
                                course.path(),
                                "it is not known whether its furnace and its tubes reach from end to end; give "
                                        + course.name() + " its length",
                                () -> new Fill.Ask(course, CylindricalShellNames.LENGTH))));
    }

    private static boolean isFurnaceShell(Subject shell) {
        return shell.isA(BoilersPackage.Literals.CYLINDRICAL_SHELL) && Boilers.isFurnace(shell);
    }

    /** Returns the parts that are entered as a Flue, and the shells that have the pressure outside. */
    static List<Subject> flues(Subject boiler) {
        return Boilers.partsOf(boiler, ModelPackage.Literals.PART).stream()
                .filter(part -> part.isA(BoilersPackage.Literals.FLUE)
                        ? part.canWorkOut(OUTSIDE_DIAMETER) && part.canWorkOut(FlueNames.LENGTH)
                        : isFurnaceShell(part) && part.canWorkOut(DIAMETER))
                .toList();
    }

    static double width(Subject flue) {
        return flue.isA(BoilersPackage.Literals.FLUE)
                ? flue.number(OUTSIDE_DIAMETER)
                : flue.number(DIAMETER) + 2 * Courses.plate(flue);
    }

    /** Returns a flue's length from end to end. It is infinite for a shell that states no length. */
    private static double run(Subject flue) {
        if (flue.isA(BoilersPackage.Literals.FLUE)) {
            return BoilerLayout.overallLength(flue);
        }
        return Stream.of(CylindricalShellNames.LENGTH, UNSUPPORTED_LENGTH)
                .filter(flue::has)
                .mapToDouble(flue::number)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    static boolean isTubes(Subject flue) {
        return flue.isA(BoilersPackage.Literals.FLUE) && flue.number(COUNT) > MOST_FURNACES;
    }

    /** Tells whether a flue is one of a few wide ones in a boiler with no firebox. */
    static boolean isFurnace(Subject flue) {
        return !isTubes(flue)
                && Boilers.around(flue)
                        .filter(boiler -> BoilerLayout.firebox(boiler).isEmpty()
                                && !Boilers.courses(boiler).isEmpty())
                        .isPresent()
                && width(flue) >= FURNACE * Boilers.bore(flue);
    }

    /** Tells whether a flue is a furnace, or one of the few wide flues of a marine boiler. */
    static boolean isFired(Subject flue) {
        return isFurnace(flue) || !isTubes(flue) && width(flue) >= GRATE;
    }

    private static boolean holdsTheFire(Subject flue) {
        return Boilers.around(flue)
                .filter(boiler -> BoilerLayout.firebox(boiler).isEmpty()
                        && flues(boiler).stream().noneMatch(other -> isTubes(other) || width(other) > width(flue)))
                .isPresent();
    }

    /** Tells whether the barrel is long enough for one flue to lie behind the other. */
    static boolean areInLine(Subject one, Subject other) {
        return Boilers.around(one)
                .filter(boiler -> run(one) + run(other)
                        <= LONGEST * Boilers.barrelLength(boiler).orElse(0))
                .isPresent();
    }

    /** Returns the furnace of a boiler with no tubes, if it ends inside the barrel and leads into a narrower flue. */
    static Stream<Subject> blindFurnace(Subject boiler) {
        List<Subject> flues = flues(boiler);
        return flues.stream()
                .filter(flue -> holdsTheFire(flue)
                        && isFurnace(flue)
                        && flues.stream()
                                .anyMatch(other -> STEP * width(other) < width(flue) && areInLine(flue, other)));
    }

    private static double closestRings(Subject flue, boolean ringed) {
        return Boilers.around(flue).isEmpty() ? 0 : width(flue) / (ringed ? 2 : 4);
    }

    private static Stream<Doubt> misfit(Subject flue, NumberInput span, NumberInput overall) {
        if (flue.isA(BoilersPackage.Literals.FLUE) && run(flue) < flue.number(span) * (1 - 1e-9)) {
            throw flue.refusal(overall, "it must not be less than the " + span);
        }
        NumberInput input = flue.has(overall) ? overall : span;
        return Boilers.around(flue)
                .filter(boiler -> !Boilers.courses(boiler).isEmpty())
                .flatMap(boiler -> misfit(flue, boiler))
                .map(words -> Doubt.of(
                        flue,
                        input,
                        "its " + input + " of " + flue.words(run(flue), LENGTH) + words
                                + (flue.has(overall) || isTubes(flue)
                                        ? ""
                                        : ". If rings divide it, give its " + overall + " too")))
                .stream();
    }

    private static Optional<String> misfit(Subject flue, Subject boiler) {
        List<Subject> boxes = Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX);
        OptionalDouble known = Boilers.barrelLength(boiler);
        if (known.isEmpty()) {
            return Optional.of(" is less than the bore of the barrel; correct it, or give each course its length")
                    .filter(words -> !boxes.isEmpty() && run(flue) < Boilers.bore(flue));
        }
        double barrel = known.getAsDouble();
        double reach = run(flue) + (boxes.isEmpty() ? onward(flue, boiler) : 0);
        boolean fits = reach >= (boxes.isEmpty() ? SHORTEST : SHORTEST_WITH_FIREBOX) * barrel
                && (!isTubes(flue)
                        || run(flue)
                                <= LONGEST * barrel
                                        + boxes.stream()
                                                .mapToDouble(BoxSizes::water)
                                                .sum());
        return Optional.of(" does not take it from plate to plate in a barrel of " + flue.words(barrel, LENGTH)
                        + "; correct that or the barrel's length, or add the furnace or the courses that are missing")
                .filter(words -> !fits);
    }

    /** Returns the length of the furnace that leads into it, or of the flue that it leads into if it is a furnace itself. */
    private static double onward(Subject flue, Subject boiler) {
        return flues(boiler).stream()
                .filter(other -> isFurnace(other) && width(other) > STEP * width(flue)
                        || isFurnace(flue) && width(flue) > STEP * width(other))
                .mapToDouble(FlueLengths::run)
                .max()
                .orElse(0);
    }
}
