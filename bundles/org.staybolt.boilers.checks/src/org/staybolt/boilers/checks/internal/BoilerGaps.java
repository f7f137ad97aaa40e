package org.staybolt.boilers.checks.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** The ends, tubes and valves that a boiler lacks. */
final class BoilerGaps {
    private BoilerGaps() {}

    private static boolean lacks(Subject boiler, EClass type) {
        return Boilers.partsOf(boiler, type).isEmpty();
    }

    private static boolean isOpen(Subject boiler, List<Subject> barrels) {
        List<Subject> parts = Boilers.partsOf(boiler, ModelPackage.Literals.PART);
        return !barrels.isEmpty()
                && barrels.stream().noneMatch(barrel -> parts.stream().anyMatch(end -> Boilers.closes(end, barrel)));
    }

    /** A bush or a washout hole is not the dome's. */
    private static boolean hasHoleFor(Subject dome) {
        return Boilers.beside(dome, BoilersPackage.Literals.OPENING).stream().anyMatch(hole -> isHoleFor(hole, dome));
    }

    static boolean isHoleFor(Subject hole, Subject dome) {
        return !hole.enclosing(BoilersPackage.Literals.SHELL).equals(Optional.of(dome))
                && hole.canWorkOut("diameter")
                && hole.number("diameter") > 0.25 * dome.number("diameter");
    }

    static void define(Sheet sheet) {
        sheet.gap(
                "ends",
                boiler -> isOpen(boiler, Boilers.courses(boiler)),
                "the ends of its barrel are not checked; add a TubePlate, FlatEnd or DishedEnd of the barrel's"
                        + " diameter");
        sheet.gap(
                "far-end",
                BoilerGaps::hasOneEnd,
                "only one of its ends or tube plates is checked; add the other, or its Firebox");
        sheet.gap(
                "dome-cover",
                boiler -> isOpen(boiler, Boilers.domes(boiler)),
                "the top of its dome is not checked; add a FlatEnd, DishedEnd or Sphere of the dome's diameter");
        sheet.gap(
                "opening",
                boiler -> !Boilers.domes(boiler).stream().allMatch(BoilerGaps::hasHoleFor),
                "the hole under its dome is not checked; add an Opening inside the barrel");
        sheet.gap(
                "tubes",
                boiler -> lacks(boiler, BoilersPackage.Literals.FLUE)
                        && Boilers.partsOf(boiler, BoilersPackage.Literals.SHELL).stream()
                                .noneMatch(shell -> shell.isTyped("outsidePressure")),
                "its tubes or flues are not checked; add a Flue");
        sheet.gap(
                "firebox-tube-plate",
                boiler -> !lacks(boiler, BoilersPackage.Literals.FLUE)
                        && Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX).stream()
                                .anyMatch(box -> lacks(box, BoilersPackage.Literals.TUBE_PLATE)),
                "the plate in which its tubes begin is not checked; add a TubePlate inside the Firebox");
        sheet.gap(
                "safety-valve",
                boiler -> lacks(boiler, BoilersPackage.Literals.SAFETY_VALVE),
                "nothing is known to keep its pressure down; add a SafetyValve");
    }

    /** With no firebox, a barrel has two ends, and a set of tubes has two tube plates. */
    private static boolean hasOneEnd(Subject boiler) {
        List<Subject> courses = Boilers.courses(boiler);
        if (courses.isEmpty() || isOpen(boiler, courses) || !lacks(boiler, BoilersPackage.Literals.FIREBOX)) {
            return false;
        }
        return Boilers.partsOf(boiler, BoilersPackage.Literals.FLUE).stream().anyMatch(flue -> flue.number("count") > 3)
                ? Boilers.partsOf(boiler, BoilersPackage.Literals.TUBE_PLATE).size() < 2
                : Boilers.partsOf(boiler, ModelPackage.Literals.PART).stream()
                                .filter(end -> courses.stream().anyMatch(course -> Boilers.closes(end, course)))
                                .count()
                        < 2;
    }
}
