package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.DRIVEN_TRUE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.model.ModelPackage;

/** Finds the parts of an engine. A locomotive inside another, such as its tender, stands on springs of its own. */
final class Engines {
    private Engines() {}

    static Optional<Subject> around(Subject part) {
        return part.enclosing(LocomotivePackage.Literals.LOCOMOTIVE);
    }

    static List<Subject> partsOf(Subject assembly, EClass type) {
        return parts(assembly, part -> part.isA(type));
    }

    private static List<Subject> parts(Subject assembly, Predicate<Subject> wanted) {
        return assembly.parts(wanted, part -> part.isA(LocomotivePackage.Literals.LOCOMOTIVE));
    }

    /** Returns the parts of a type in the engine that a part is in. There are none if it is in no engine. */
    static List<Subject> inSameEngine(Subject part, EClass type) {
        return around(part).map(engine -> partsOf(engine, type)).orElse(List.of());
    }

    static List<Subject> wheelsets(Subject assembly) {
        return partsOf(assembly, LocomotivePackage.Literals.WHEELSET);
    }

    static List<Subject> cylinders(Subject engine) {
        return partsOf(engine, LocomotivePackage.Literals.CYLINDER);
    }

    static boolean isDriven(Subject wheelset) {
        return wheelset.is(DRIVEN_TRUE);
    }

    static List<Subject> driven(Subject engine) {
        return wheelsets(engine).stream().filter(Engines::isDriven).toList();
    }

    /** Returns the engine's own frames, without those of its bogies. */
    static List<Subject> frames(Subject engine) {
        return partsOf(engine, LocomotivePackage.Literals.FRAME).stream()
                .filter(frame ->
                        frame.enclosing(LocomotivePackage.Literals.BOGIE).isEmpty())
                .toList();
    }

    /** Returns the parts that meet the condition, or all of them if none does. */
    static List<Subject> preferring(List<Subject> parts, Predicate<Subject> condition) {
        List<Subject> preferred =
                parts.size() < 2 ? parts : parts.stream().filter(condition).toList();
        return preferred.isEmpty() ? parts : preferred;
    }

    static List<Subject> playing(Subject assembly, Role role) {
        return parts(assembly, part -> part.plays(role));
    }

    /** Tells whether a part of any family has a figure of this name. */
    static boolean hasFigure(Subject part, FigureName figure) {
        return part.defines(figure) && part.has(figure);
    }

    /** Returns the parts of the machine that stand in no engine. */
    static List<Subject> inNoEngine(Subject part, EClass type) {
        return part.enclosing(ModelPackage.Literals.MACHINE)
                .map(machine -> partsOf(machine, type))
                .orElse(List.of());
    }

    /** Returns the sum of one typed coordinate of a part and of the assemblies around it, up to its wheelset or its engine. */
    static double typedOffset(Subject part, NumberInput coordinate) {
        return (part.isTyped(coordinate) ? part.number(coordinate) : 0)
                + part.enclosing(ModelPackage.Literals.PART)
                        .filter(around -> !SprungWeight.isWeighedApart(around))
                        .map(around -> typedOffset(around, coordinate))
                        .orElse(0.0);
    }

    /** Returns the messages of a gap that each of these parts has, in their order. */
    static Map<String, String> byPath(List<Subject> parts, Function<Subject, String> message) {
        Map<String, String> messages = new LinkedHashMap<>();
        parts.forEach(part -> messages.put(part.path(), message.apply(part)));
        return messages;
    }

    /** Tells whether the engine's wheels are all under half a metre. A model is lighter for its cylinders, and has fewer fittings. */
    static boolean isModel(Subject engine) {
        return EngineLayout.radius(engine) < 0.25;
    }
}
