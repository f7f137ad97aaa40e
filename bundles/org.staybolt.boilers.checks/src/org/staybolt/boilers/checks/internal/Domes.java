package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.STANDS_ON;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.LINER_DIAMETER;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.OpeningNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** Finds the opening that each dome stands on, wherever in the tree the dome is. */
final class Domes {
    /** Finds the shells of a machine that are outside any boiler and stand on one, grouped by that boiler. */
    private static final Function<Subject, Map<Subject, List<Subject>>> OUTSIDE = machine -> SteamSpace.byBoiler(
            machine,
            part -> part.isA(BoilersPackage.Literals.CYLINDRICAL_SHELL)
                    ? part.part(STANDS_ON).flatMap(Boilers::around)
                    : Optional.empty());

    private Domes() {}

    static void define(Sheet sheet) {
        sheet.finds("standsOn", Domes::candidates);
        sheet.noteOf(shell -> {
            shell.part(STANDS_ON)
                    .filter(hole -> shell.isTyped(STANDS_ON))
                    .ifPresent(hole -> requirePossible(shell, hole));
            return List.of();
        });
    }

    private static void requirePossible(Subject shell, Subject hole) {
        if (hole.enclosing(BoilersPackage.Literals.SHELL).equals(Optional.of(shell))) {
            throw shell.refusal(STANDS_ON, hole.path() + " is a hole in this shell itself");
        }
        if (!covers(shell, hole)) {
            throw shell.refusal(STANDS_ON, hole.path() + " is wider than this shell");
        }
        Boilers.around(hole).stream()
                .flatMap(boiler -> standing(boiler).stream())
                .filter(other -> !other.equals(shell) && names(other, hole))
                .findFirst()
                .ifPresent(other -> {
                    throw shell.refusal(
                            STANDS_ON, other.path() + " stands on that opening too; each needs one of its own");
                });
    }

    private static boolean names(Subject shell, Subject hole) {
        return shell.isTyped(STANDS_ON) && shell.part(STANDS_ON).equals(Optional.of(hole));
    }

    private static boolean covers(Subject shell, Subject hole) {
        return hole.number(OpeningNames.DIAMETER)
                <= (1 + Courses.ROUNDING) * (shell.number(ShellNames.DIAMETER) + 2 * Courses.plate(shell));
    }

    /** The hole lies within the dome and is at least half as wide, and any liner reaches to the dome's wall. */
    private static boolean fits(Subject dome, Subject hole) {
        double bore = (1 - Courses.ROUNDING) * dome.number(ShellNames.DIAMETER);
        return hole.canWorkOut(OpeningNames.DIAMETER)
                && hole.enclosing(BoilersPackage.Literals.SHELL)
                        .filter(host -> host.canWorkOut(ShellNames.DIAMETER)
                                && host.number(ShellNames.DIAMETER) > dome.number(ShellNames.DIAMETER))
                        .isPresent()
                && covers(dome, hole)
                && 2 * hole.number(OpeningNames.DIAMETER) >= bore
                && (!hole.canWorkOut(LINER_DIAMETER) || hole.number(LINER_DIAMETER) >= bore);
    }

    private static List<Subject> candidates(Subject shell) {
        if (!shell.isA(BoilersPackage.Literals.BARREL)
                || !shell.canWorkOut(ShellNames.DIAMETER)
                || Boilers.isFurnace(shell)) {
            return List.of();
        }
        Optional<Subject> own = Boilers.around(shell);
        if (own.isPresent()) {
            return Boilers.domes(own.get()).contains(shell)
                    ? freeHoles(own.get(), shell).toList()
                    : List.of();
        }
        return SteamSpace.near(shell).stream()
                .flatMap(boiler -> freeHoles(boiler, shell)
                        .filter(hole -> Boilers.domes(boiler).stream().noneMatch(dome -> fits(dome, hole))
                                && !Ends.mayBeClosedFromWithin(boiler, hole)))
                .toList();
    }

    private static Stream<Subject> freeHoles(Subject boiler, Subject dome) {
        List<Subject> shells = Boilers.partsOf(boiler, BoilersPackage.Literals.CYLINDRICAL_SHELL);
        return Boilers.partsOf(boiler, BoilersPackage.Literals.OPENING).stream()
                .filter(hole -> fits(dome, hole) && shells.stream().noneMatch(other -> names(other, hole)));
    }

    /** Returns the shells that may stand on a boiler's openings. */
    private static List<Subject> standing(Subject boiler) {
        return Stream.concat(
                        Boilers.partsOf(boiler, BoilersPackage.Literals.CYLINDRICAL_SHELL).stream(),
                        outside(boiler).stream())
                .toList();
    }

    private static List<Subject> outside(Subject boiler) {
        return Boilers.machine(boiler).shared(OUTSIDE).getOrDefault(boiler, List.of());
    }

    /** Returns the domes in a boiler, and those that stand on it from elsewhere in the tree. */
    static List<Subject> of(Subject boiler) {
        return Stream.concat(
                        Boilers.domes(boiler).stream(),
                        outside(boiler).stream().filter(shell -> shell.isA(BoilersPackage.Literals.BARREL)))
                .toList();
    }

    /** Returns the dome or branch over an opening of a boiler. Of several that have found it, the first has it. */
    static Optional<Subject> over(Subject hole) {
        return Boilers.around(hole).stream()
                .flatMap(boiler -> standing(boiler).stream())
                .filter(shell -> shell.part(STANDS_ON).equals(Optional.of(hole)))
                .min(Comparator.comparing(shell -> !shell.isTyped(STANDS_ON)));
    }

    /** Returns the domes with no opening of their own. One that has several to choose from has a gap of its own. */
    static Stream<Subject> withoutHole(Subject boiler) {
        return of(boiler).stream()
                .filter(dome -> dome.part(STANDS_ON)
                        .map(hole -> !over(hole).equals(Optional.of(dome)))
                        .orElseGet(() -> candidates(dome).isEmpty()));
    }
}
