package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.CommonNames.CRANK_RADIUS;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.BORE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.DRIVES;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.WALLED_BY;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.CYLINDER_SPACING;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.STEAM_FROM;
import static org.staybolt.locomotive.checks.internal.names.PartNames.PAIRED;
import static org.staybolt.locomotive.checks.internal.names.PartNames.PAIRED_TRUE;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Y;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CYLINDER_PISTON_FORCE;
import static org.staybolt.locomotive.checks.internal.names.ShellRoleNames.DIAMETER;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.CommonNames;
import org.staybolt.locomotive.checks.internal.names.ConnectingRodNames;
import org.staybolt.locomotive.checks.internal.names.CylinderNames;
import org.staybolt.locomotive.checks.internal.names.RodNames;
import org.staybolt.model.ModelPackage;

/** Follows the steam from an engine's boiler through each cylinder to its wall and its connecting rod. */
final class Cylinders {

    /** Figures that differ by less than this factor are the same one, rounded. */
    static final double ALIKE = 1.02;

    /** Sorts the shells of the machine that stand in no engine by their diameters. */
    private static final Function<Subject, NavigableMap<Double, List<Subject>>> LOOSE_SHELLS = Cylinders::shells;

    private Cylinders() {}

    /** Declares the gaps that an engine has on account of its boiler and its cylinders. */
    static void define(Sheet sheet) {
        sheet.finds("steamFrom", Cylinders::boilers);
        sheet.gap(
                "boiler",
                engine -> !Engines.cylinders(engine).isEmpty()
                        && !engine.isTyped(STEAM_FROM)
                        && boilers(engine).isEmpty(),
                "it has cylinders and no Boiler, so their pressure and its weight are compared with nothing; add its boiler");
        sheet.fill("boiler", engine -> Fills.add(engine, "boilers", "Boiler").named("boiler"));
        Clashes.refuse(sheet, Cylinders::boiler);
        sheet.gapsOf("connecting-rod", engine -> {
            Map<String, String> messages = new LinkedHashMap<>();
            Engines.cylinders(engine)
                    .forEach(cylinder -> whyNoRod(cylinder).ifPresent(cause -> messages.put(cylinder.path(), cause)));
            return messages;
        });
        sheet.fill("connecting-rod", engine -> {
            Subject loose = Engines.cylinders(engine).stream()
                    .filter(cylinder -> whyNoRod(cylinder).isPresent())
                    .findFirst()
                    .orElseThrow();
            return new Fill.Add(CylinderSolids.driving(loose, engine), LocomotivePackage.Literals.CONNECTING_ROD)
                    .named("connectingRod")
                    .with(RodNames.CYLINDER, loose.path());
        });
        sheet.gap(
                "second-cylinder",
                engine -> count(Engines.cylinders(engine)) == 1,
                "it has only one cylinder; add the other, or give this one paired=\"true\"");
        sheet.fill(
                "second-cylinder",
                engine -> new Fill.Retype(Engines.cylinders(engine).get(0), PAIRED, "true"));
        sheet.gapOf("cylinder-spacing", Cylinders::whyNarrow);
        sheet.fill(
                "cylinder-spacing",
                engine -> new Fill.Retype(Engines.cylinders(engine).get(0), Y, ""));
    }

    /** Returns the boilers in the engine, or else those of the machine that stand in no engine. */
    private static List<Subject> boilers(Subject engine) {
        List<Subject> own = Engines.playing(engine, Role.BOILER);
        if (Engines.cylinders(engine).isEmpty()) {
            return List.of();
        }
        return own.isEmpty()
                ? Engines.inNoEngine(engine, ModelPackage.Literals.PART).stream()
                        .filter(part -> part.plays(Role.BOILER))
                        .toList()
                : own;
    }

    static Optional<Subject> boiler(Subject engine) {
        Optional<Subject> boiler = engine.part(STEAM_FROM);
        if (boiler.isPresent() && !boiler.get().plays(Role.BOILER)) {
            throw engine.refusal(STEAM_FROM, boiler.get().path() + " is no boiler");
        }
        return boiler;
    }

    private static int count(List<Subject> cylinders) {
        return cylinders.stream()
                .mapToInt(cylinder -> cylinder.is(PAIRED_TRUE) ? 2 : 1)
                .sum();
    }

    private static Optional<String> whyNarrow(Subject engine) {
        List<Subject> cylinders = Engines.cylinders(engine);
        return !cylinders.isEmpty()
                        && engine.has(CYLINDER_SPACING)
                        && cylinders.stream()
                                .allMatch(cylinder -> 2 * ALIKE * cylinder.number(CylinderNames.ROD_PLANE)
                                        < engine.number(CYLINDER_SPACING))
                ? Optional.of("the y of its cylinders puts them closer together than its cylinderSpacing of "
                        + engine.words(engine.number(CYLINDER_SPACING), LENGTH)
                        + "; leave y out, or make the two agree")
                : Optional.empty();
    }

    /** Returns the rod that names the cylinder, or else those that could be the same rod on the other side. */
    static List<Subject> rods(Subject cylinder) {
        List<Subject> rods = Engines.inSameEngine(cylinder, LocomotivePackage.Literals.CONNECTING_ROD);
        return rods.stream()
                .filter(rod -> names(rod, cylinder))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> Engines.preferring(
                        rods.stream().filter(rod -> fits(rod, cylinder)).toList(),
                        rod -> isStrongEnough(rod, cylinder)));
    }

    private static boolean names(Subject rod, Subject cylinder) {
        return rod.part(RodNames.CYLINDER).equals(Optional.of(cylinder));
    }

    private static boolean fits(Subject rod, Subject cylinder) {
        return Rods.isNear(rod.number(CRANK_RADIUS), cylinder.number(CRANK_RADIUS))
                && (!rod.has(ConnectingRodNames.ROD_PLANE)
                        || !cylinder.has(CylinderNames.ROD_PLANE)
                        || Rods.isNear(rod.number(CommonNames.ROD_PLANE), cylinder.number(CommonNames.ROD_PLANE)));
    }

    /** A rod whose force is typed below that of its own cylinder has a gap of its own. */
    private static boolean isStrongEnough(Subject rod, Subject cylinder) {
        return cylinder.number(CylinderNames.PISTON_FORCE)
                <= ALIKE
                        * Math.max(
                                rod.number(ConnectingRodNames.PISTON_FORCE),
                                rod.has(RodNames.CYLINDER) ? rod.number(CYLINDER_PISTON_FORCE) : 0);
    }

    /** Returns the cylinder and the others on its rod, in the order of the file. Cylinders with no rod count as being on the same one. */
    static List<Subject> sharingRod(Subject cylinder) {
        return Engines.inSameEngine(cylinder, LocomotivePackage.Literals.CYLINDER).stream()
                .filter(other -> other.part(DRIVES).equals(cylinder.part(DRIVES)))
                .toList();
    }

    /** Says what keeps a rod from standing for a cylinder's own. The text is empty if nothing does. */
    private static String whyRodMisfits(Subject rod, Subject cylinder) {
        if (names(rod, cylinder)) {
            return "";
        }
        if (!fits(rod, cylinder)) {
            return "acts in another plane or on another crank than " + rod.path();
        }
        if (!isStrongEnough(rod, cylinder)) {
            return "is more than " + rod.path() + " is checked for";
        }
        return count(sharingRod(cylinder)) > 2
                ? "has no rod of its own, since " + rod.path() + " stands for only two"
                : "";
    }

    private static Optional<String> whyNoRod(Subject cylinder) {
        String cause = cylinder.part(DRIVES)
                .map(rod -> whyRodMisfits(rod, cylinder))
                .orElseGet(() -> rods(cylinder).isEmpty() ? "reaches no rod, pin or axle" : "");
        return cause.isEmpty()
                ? Optional.empty()
                : Optional.of("the force of " + cylinder.path() + ", "
                        + cylinder.words(cylinder.number(CylinderNames.PISTON_FORCE), FORCE)
                        + ", " + cause + "; put a ConnectingRod with cylinder=\"" + cylinder.path()
                        + "\" into the wheelset that it drives");
    }

    /**
     * Returns the shells of the cylinder's bore outside any boiler. Those beside it come before those of its engine, and those before the
     * machine's.
     */
    static List<Subject> walls(Subject cylinder) {
        double bore = cylinder.number(BORE);
        List<Subject> fitting = Engines.around(cylinder)
                .map(engine -> withBore(shells(engine), bore))
                .filter(own -> !own.isEmpty())
                .or(() -> cylinder.enclosing(ModelPackage.Literals.MACHINE)
                        .map(machine -> withBore(machine.shared(LOOSE_SHELLS), bore)))
                .orElse(List.of());
        return Engines.preferring(
                fitting,
                shell -> shell.enclosing(ModelPackage.Literals.GROUP)
                        .equals(cylinder.enclosing(ModelPackage.Literals.GROUP)));
    }

    private static List<Subject> withBore(NavigableMap<Double, List<Subject>> shells, double bore) {
        return shells.subMap(bore / ALIKE, true, bore * ALIKE, true).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    private static NavigableMap<Double, List<Subject>> shells(Subject around) {
        NavigableMap<Double, List<Subject>> shells = new TreeMap<>();
        for (Subject shell : Engines.playing(around, Role.SHELL)) {
            if (!isInBoiler(shell) && shell.canWorkOut(DIAMETER)) {
                shells.computeIfAbsent(shell.number(DIAMETER), diameter -> new ArrayList<>())
                        .add(shell);
            }
        }
        return shells;
    }

    static boolean isInBoiler(Subject part) {
        return part.enclosing(Role.BOILER).isPresent();
    }

    /** Describes the shell that comes nearest to the bore of a cylinder that has no wall. */
    static Optional<String> nearMiss(Subject cylinder) {
        double bore = cylinder.number(BORE);
        return Engines.playing(cylinder.enclosing(ModelPackage.Literals.GROUP).orElseThrow(), Role.SHELL).stream()
                .filter(shell -> !isInBoiler(shell) && shell.canWorkOut(DIAMETER))
                .min(Comparator.comparingDouble(shell -> Math.abs(shell.number(DIAMETER) - bore)))
                .map(shell -> "the diameter of " + shell.path() + ", " + shell.words(shell.number(DIAMETER), LENGTH)
                        + ", is not the bore of " + cylinder.path() + ", " + shell.words(bore, LENGTH));
    }

    /** A cylinder takes its place from its rod, and its wall from it. This says which of those links is broken. */
    static Optional<String> whyUnplaced(Subject engine) {
        for (Subject cylinder : Engines.cylinders(engine)) {
            if (!cylinder.has(WALLED_BY)
                    && walls(cylinder).isEmpty()
                    && nearMiss(cylinder).isPresent()) {
                return nearMiss(cylinder);
            }
            if (!cylinder.has(DRIVES)) {
                List<Subject> rods = rods(cylinder);
                return Optional.of(
                        rods.isEmpty()
                                ? "no connecting rod fits " + cylinder.path()
                                : cylinder.path() + " could drive "
                                        + rods.stream().map(Subject::path).collect(Collectors.joining(" or "))
                                        + " (one rod stands for both sides)");
            }
        }
        return Optional.empty();
    }
}
