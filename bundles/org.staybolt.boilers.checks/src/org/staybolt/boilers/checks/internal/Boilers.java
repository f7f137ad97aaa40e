package org.staybolt.boilers.checks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Finds the parts of a boiler. */
final class Boilers {
    /** Staybolt's own bound: a barrel that is narrower than this share of the widest is a dome. */
    static final double DOME = 0.8;

    private Boilers() {}

    static Optional<Subject> around(Subject part) {
        return part.enclosing(BoilersPackage.Literals.BOILER);
    }

    /** Its boiler, or else the whole machine. */
    static Subject scope(Subject part) {
        return around(part)
                .or(() -> part.enclosing(ModelPackage.Literals.MACHINE))
                .orElseThrow();
    }

    /** At any depth, whichever provider asks. */
    static List<Subject> partsOf(Subject part, EClass type) {
        List<Subject> found = new ArrayList<>();
        collect(part, type, found);
        return found;
    }

    private static void collect(Subject part, EClass type, List<Subject> found) {
        if (part.isA(ModelPackage.Literals.GROUP)) {
            for (Subject inner : part.children(ModelPackage.Literals.GROUP__PARTS)) {
                if (inner.isA(type)) {
                    found.add(inner);
                }
                collect(inner, type, found);
            }
        }
    }

    /** Those of the boiler that a part is in; none if it is in none. */
    static List<Subject> beside(Subject part, EClass type) {
        return around(part).map(boiler -> partsOf(boiler, type)).orElse(List.of());
    }

    private static List<Subject> barrels(Subject boiler, boolean domes) {
        List<Subject> all = partsOf(boiler, BoilersPackage.Literals.BARREL).stream()
                .filter(barrel -> barrel.canWorkOut("diameter") && !barrel.isTyped("outsidePressure"))
                .toList();
        double narrowest = all.stream()
                .mapToDouble(barrel -> barrel.number("diameter"))
                .max()
                .orElse(0);
        // A tapered course leads to a narrower one, which is no dome.
        for (Subject barrel : all.stream()
                .filter(each -> each.isTyped("taper") && each.canWorkOut("taper"))
                .sorted(Comparator.comparingDouble(each -> -each.number("diameter")))
                .toList()) {
            narrowest = barrel.number("diameter") < DOME * narrowest
                    ? narrowest
                    : Math.min(narrowest, barrel.number("diameter") - barrel.number("taper"));
        }
        double least = DOME * narrowest;
        return all.stream()
                .filter(barrel -> barrel.number("diameter") < least == domes)
                .toList();
    }

    /** The rings of its barrel, in the order of the file. */
    static List<Subject> courses(Subject boiler) {
        return barrels(boiler, false);
    }

    static List<Subject> domes(Subject boiler) {
        return barrels(boiler, true);
    }

    /** Whether an end or a sphere is of about a barrel's size. */
    static boolean closes(Subject end, Subject barrel) {
        return (end.isA(BoilersPackage.Literals.SPHERE)
                        || end.isA(BoilersPackage.Literals.PLATE) && !end.isA(BoilersPackage.Literals.FLUE))
                && end.enclosing(BoilersPackage.Literals.FIREBOX).isEmpty()
                && end.canWorkOut("diameter")
                && Math.abs(Math.log(end.number("diameter") / barrel.number("diameter"))) < 0.45;
    }
}
