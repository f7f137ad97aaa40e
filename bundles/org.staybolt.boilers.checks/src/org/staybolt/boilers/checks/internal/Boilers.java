package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CylindricalShellNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.ShellNames.OUTSIDE_PRESSURE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Finds the parts of a boiler. */
final class Boilers {
    private Boilers() {}

    static Optional<Subject> around(Subject part) {
        return part.enclosing(BoilersPackage.Literals.BOILER);
    }

    /** Returns a part's boiler, or else the whole machine. */
    static Subject scope(Subject part) {
        return around(part)
                .or(() -> part.enclosing(ModelPackage.Literals.MACHINE))
                .orElseThrow();
    }

    /** Returns the parts of a type at any depth, whichever provider asks. */
    static List<Subject> partsOf(Subject part, EClass type) {
        return part.parts(inner -> inner.isA(type), inner -> false);
    }

    /** Returns the parts of a type in the boiler that a part is in, or none if it is in no boiler. */
    static List<Subject> beside(Subject part, EClass type) {
        return around(part).map(boiler -> partsOf(boiler, type)).orElse(List.of());
    }

    /** Returns the barrels that have the pressure inside. */
    static List<Subject> barrels(Subject boiler) {
        return partsOf(boiler, BoilersPackage.Literals.BARREL).stream()
                .filter(barrel -> barrel.canWorkOut(DIAMETER) && !isFurnace(barrel))
                .toList();
    }

    static boolean isFurnace(Subject shell) {
        return shell.isTyped(OUTSIDE_PRESSURE)
                && shell.canWorkOut(OUTSIDE_PRESSURE)
                && shell.number(OUTSIDE_PRESSURE) > 0;
    }

    static Subject machine(Subject part) {
        return part.enclosing(ModelPackage.Literals.MACHINE).orElse(part);
    }

    /** Returns the rings of its barrel, in the order of the file. */
    static List<Subject> courses(Subject boiler) {
        Set<Subject> courses = boiler.shared(Courses.ALL);
        return barrels(boiler).stream().filter(courses::contains).toList();
    }

    /** Returns the barrels in it that are no courses. */
    static List<Subject> domes(Subject boiler) {
        Set<Subject> courses = boiler.shared(Courses.ALL);
        return barrels(boiler).stream()
                .filter(barrel -> !courses.contains(barrel))
                .toList();
    }

    /** Returns the bore of the widest course in a part's boiler. It is absent if there is none. */
    static double bore(Subject part) {
        return around(part).stream()
                .flatMap(boiler -> courses(boiler).stream())
                .mapToDouble(course -> course.number(DIAMETER))
                .max()
                .orElseThrow(() -> part.absence("it is in no boiler that has a barrel"));
    }

    /** Returns the length of all the courses, if each states its own. */
    static OptionalDouble barrelLength(Subject boiler) {
        List<Subject> courses = courses(boiler);
        return courses.isEmpty() || !courses.stream().allMatch(course -> course.has(LENGTH))
                ? OptionalDouble.empty()
                : OptionalDouble.of(courses.stream()
                        .mapToDouble(course -> course.number(LENGTH))
                        .sum());
    }
}
