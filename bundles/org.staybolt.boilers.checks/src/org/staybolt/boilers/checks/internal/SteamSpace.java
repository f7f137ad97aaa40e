package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BoilerNames.STEAM_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.CommonNames.CLOSES;
import static org.staybolt.boilers.checks.internal.names.CommonNames.PRESSURE;
import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.STANDS_ON;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.CommonNames;
import org.staybolt.boilers.checks.internal.names.CylinderRoleNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Finds the shells and plates that take a boiler's steam though they stand outside it in the tree. */
final class SteamSpace {
    private static final Function<Subject, List<Subject>> BOILERS = group -> assembled(group)
            .filter(part -> part.isA(BoilersPackage.Literals.BOILER))
            .toList();

    /** Finds the engine cylinders of a group, by the shell that is their wall. */
    private static final Function<Subject, Map<Subject, List<Subject>>> WALLS = group -> {
        Map<Subject, List<Subject>> walls = new HashMap<>();
        cylinders(group)
                .forEach(cylinder -> cylinder.part(CylinderRoleNames.WALLED_BY)
                        .ifPresent(wall -> walls.computeIfAbsent(wall, key -> new ArrayList<>())
                                .add(cylinder)));
        return walls;
    };

    private static final Function<Subject, Map<Subject, List<Subject>>> OUTSIDE =
            machine -> byBoiler(machine, part -> part.part(CommonNames.STEAM_FROM));

    private SteamSpace() {}

    static void define(Sheet sheet) {
        sheet.finds("steamFrom", SteamSpace::candidates);
        sheet.link("source", SteamSpace::named, BoilersPackage.Literals.BOILER);
        sheet.fallback("pressure").is("p = source.steamPressure");
    }

    /** Returns the shells and plates of a machine that are in no boiler, by the boiler that each leads to. */
    static Map<Subject, List<Subject>> byBoiler(Subject machine, Function<Subject, Optional<Subject>> boiler) {
        Map<Subject, List<Subject>> found = new HashMap<>();
        for (Subject part : Boilers.partsOf(machine, ModelPackage.Literals.PART)) {
            if (mayBeOutside(part)) {
                boiler.apply(part)
                        .ifPresent(source -> found.computeIfAbsent(source, key -> new ArrayList<>())
                                .add(part));
            }
        }
        return found;
    }

    private static boolean mayBeOutside(Subject part) {
        return (part.isA(BoilersPackage.Literals.SHELL) || part.isA(BoilersPackage.Literals.PLATE))
                && Boilers.around(part).isEmpty();
    }

    /** Returns the parts of a group, without those in its shells and plates, so that an error in one of those does not spoil the others. */
    private static Stream<Subject> assembled(Subject group) {
        return !group.isA(ModelPackage.Literals.GROUP)
                        || group.isA(BoilersPackage.Literals.SHELL)
                        || group.isA(BoilersPackage.Literals.PLATE)
                ? Stream.empty()
                : group.children(ModelPackage.Literals.GROUP__PARTS).stream()
                        .flatMap(part -> Stream.concat(Stream.of(part), assembled(part)));
    }

    static List<Subject> cylinders(Subject group) {
        return assembled(group).filter(part -> part.plays(Role.CYLINDER)).toList();
    }

    /** Returns the engine cylinders that name a shell as their wall. */
    static List<Subject> cylindersOf(Subject shell) {
        return Boilers.machine(shell).shared(WALLS).getOrDefault(shell, List.of());
    }

    /** Returns the boilers of the nearest assembly around a part that has any. The wall of an engine's cylinder belongs to none. */
    static List<Subject> near(Subject part) {
        Optional<Subject> group = part.enclosing(ModelPackage.Literals.GROUP);
        while (group.isPresent() && group.get().shared(BOILERS).isEmpty()) {
            group = group.get().enclosing(ModelPackage.Literals.GROUP);
        }
        return group.filter(any -> cylindersOf(part).isEmpty())
                .map(any -> any.shared(BOILERS))
                .orElse(List.of());
    }

    /** Returns the boiler that typed links lead to. A pressure may follow from it, since no pressure is read on the way. */
    private static Optional<Subject> named(Subject part) {
        return source(part, true);
    }

    private static Optional<Subject> source(Subject part, boolean typedOnly) {
        Subject at = part;
        if (!at.isTyped(CommonNames.STEAM_FROM) && Ends.isEnd(at) && (!typedOnly || at.isTyped(CLOSES))) {
            at = at.part(CLOSES).orElse(at);
        }
        if (!mayBeOutside(at)) {
            return Boilers.around(at);
        }
        if (at.isTyped(CommonNames.STEAM_FROM)) {
            return at.part(ShellNames.STEAM_FROM);
        }
        return at.isA(BoilersPackage.Literals.CYLINDRICAL_SHELL) && (!typedOnly || at.isTyped(STANDS_ON))
                ? at.part(STANDS_ON).flatMap(Boilers::around)
                : Optional.empty();
    }

    /** Returns the boiler that it is fixed to, or else those that have its very pressure. */
    private static List<Subject> candidates(Subject part) {
        if (!mayBeOutside(part)) {
            return List.of();
        }
        return source(part, false)
                .map(List::of)
                .orElseGet(() -> near(part).stream()
                        .filter(boiler -> boiler.canWorkOut(STEAM_PRESSURE)
                                && part.canWorkOut(PRESSURE)
                                && Math.abs(PressurePart.highestPressure(part) / boiler.number(STEAM_PRESSURE) - 1)
                                        < 1e-6)
                        .toList());
    }

    /** Returns the shells and plates outside a boiler that take its steam. */
    static List<Subject> outside(Subject boiler) {
        return Boilers.machine(boiler).shared(OUTSIDE).getOrDefault(boiler, List.of());
    }

    /** Returns the parts of a type in a boiler, and then those outside it. */
    static List<Subject> partsOf(Subject boiler, EClass type) {
        return Stream.concat(
                        Boilers.partsOf(boiler, type).stream(),
                        outside(boiler).stream().filter(part -> part.isA(type)))
                .toList();
    }

    /** Returns the boiler whose steam a part takes. */
    static Optional<Subject> boilerOf(Subject part) {
        return mayBeOutside(part) ? part.part(CommonNames.STEAM_FROM) : Boilers.around(part);
    }
}
