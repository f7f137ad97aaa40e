package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BoilerNames.STEAM_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.CommonNames.CLOSES;
import static org.staybolt.boilers.checks.internal.names.SafetyValveNames.SET_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BoilerNames;
import org.staybolt.boilers.checks.internal.names.CylinderRoleNames;
import org.staybolt.boilers.checks.internal.names.DishedEndNames;
import org.staybolt.boilers.checks.internal.names.OpeningNames;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Declares gaps for the surfaces of a boiler that belong to no checked part, and for the tubes and valves that it lacks. */
final class BoilerGaps {
    /** A water space round a furnace of up to this share of the bore is closed by a foundation ring. The bound is Staybolt's own. */
    private static final double RING = 0.125;

    private BoilerGaps() {}

    static void define(Sheet sheet) {
        sheet.gap(
                "shell",
                BoilerGaps::lacksShell,
                "it has no barrel or other shell with the pressure inside, so its shell is not checked; add a Barrel");
        sheet.fill("shell", boiler -> new Fill.Add(boiler, BoilersPackage.Literals.BARREL).named("barrel"));
        Courses.define(sheet);
        FlueLengths.defineBoiler(sheet);
        ends(sheet);
        domes(sheet);
        sheet.gap(
                "tubes",
                boiler -> lacks(boiler, BoilersPackage.Literals.FLUE)
                        && Boilers.partsOf(boiler, BoilersPackage.Literals.SHELL).stream()
                                .noneMatch(Boilers::isFurnace),
                "its tubes or flues are not checked; add a Flue, or accept this if it is fired from outside and has none");
        sheet.fill("tubes", boiler -> new Fill.Add(boiler, BoilersPackage.Literals.FLUE).named("tubes"));
        Doubt.define(
                sheet,
                "firebox-tube-plate",
                boiler -> Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX).stream()
                        .filter(box -> !lacks(boiler, BoilersPackage.Literals.FLUE)
                                && lacks(box, BoilersPackage.Literals.TUBE_PLATE))
                        .map(box -> new Doubt(
                                box.path(),
                                "the plate in which its tubes begin is not checked; add a TubePlate inside the Firebox",
                                () -> new Fill.Add(box, BoilersPackage.Literals.TUBE_PLATE).named("tubePlate"))));
        sheet.gap(
                "safety-valve",
                boiler -> lacks(boiler, BoilersPackage.Literals.SAFETY_VALVE),
                "nothing is known to keep its pressure down; add a SafetyValve");
        sheet.fill(
                "safety-valve",
                boiler -> new Fill.Add(boiler, BoilersPackage.Literals.SAFETY_VALVE)
                        .named("valves")
                        .with(SET_PRESSURE, PressurePart.steamOf(boiler)));
        Doubt.define(
                sheet,
                "pressure",
                boiler -> strongerCylinders(boiler)
                        .map(cylinder -> new Doubt(
                                cylinder.path(),
                                "its steam is at less than the pressure in " + cylinder.path() + "; give it pressure=\""
                                        + boiler.words(cylinder.number(CylinderRoleNames.PRESSURE), PRESSURE)
                                        + "\", or lower the cylinder's",
                                () -> new Fill.Ask(boiler, BoilerNames.PRESSURE))));
    }

    private static boolean lacks(Subject boiler, EClass type) {
        return Boilers.partsOf(boiler, type).isEmpty();
    }

    private static boolean lacksShell(Subject boiler) {
        return !hasTiedShell(boiler)
                && Boilers.partsOf(boiler, BoilersPackage.Literals.SHELL).stream()
                        .allMatch(shell -> shell.isA(BoilersPackage.Literals.PIPE) || ShellChecks.SQUEEZED.test(shell));
    }

    private static boolean hasTiedShell(Subject boiler) {
        return !lacks(boiler, BoilersPackage.Literals.OVAL_SHELL)
                || !lacks(boiler, BoilersPackage.Literals.LOBED_SHELL);
    }

    /** Finds the cylinders that have a higher pressure than the only boiler of their engine. A load case may lower the boiler's pressure alone. */
    private static Stream<Subject> strongerCylinders(Subject boiler) {
        return boiler
                .enclosing(ModelPackage.Literals.PART)
                .filter(engine ->
                        Boilers.partsOf(engine, BoilersPackage.Literals.BOILER).size() == 1
                                && !boiler.followsCase(STEAM_PRESSURE))
                .stream()
                .flatMap(engine -> SteamSpace.cylinders(engine).stream())
                .filter(cylinder -> cylinder.isTyped(CylinderRoleNames.PRESSURE)
                        && cylinder.canWorkOut(CylinderRoleNames.PRESSURE)
                        && !cylinder.followsCase(CylinderRoleNames.PRESSURE)
                        && cylinder.number(CylinderRoleNames.PRESSURE) > 1.01 * boiler.number(STEAM_PRESSURE));
    }

    private static boolean hasTubes(Subject boiler) {
        return Boilers.partsOf(boiler, BoilersPackage.Literals.FLUE).stream().anyMatch(FlueLengths::isTubes);
    }

    private static List<Subject> barrelEnds(Subject boiler) {
        return Ends.closing(boiler, Boilers.courses(boiler));
    }

    /** Tubes that begin in a firebox end in a tube plate, unless there is a firebox at each end. */
    private static boolean isOpen(Subject boiler) {
        int boxes = Boilers.partsOf(boiler, BoilersPackage.Literals.FIREBOX).size();
        return !Boilers.courses(boiler).isEmpty()
                && boxes < 2
                && barrelEnds(boiler).stream()
                        .noneMatch(
                                end -> boxes == 0 || !hasTubes(boiler) || end.isA(BoilersPackage.Literals.TUBE_PLATE));
    }

    /** With no firebox, a barrel has two ends, a set of tubes has two tube plates, and a furnace that ends in the water has a crown. */
    private static Stream<Doubt> farEnds(Subject boiler) {
        if (Boilers.courses(boiler).isEmpty() || isOpen(boiler) || !lacks(boiler, BoilersPackage.Literals.FIREBOX)) {
            return Stream.empty();
        }
        Optional<Subject> last = BoilerLayout.lastCourse(boiler);
        Optional<Subject> furnace = FlueLengths.flues(boiler).stream()
                .filter(flue -> FlueLengths.isFurnace(flue) && !isClosed(boiler, flue))
                .findFirst();
        long plates = Boilers.partsOf(boiler, BoilersPackage.Literals.TUBE_PLATE).stream()
                .filter(plate -> !TubeFields.isFurtherField(plate))
                .count();
        return Stream.of(
                        last.stream()
                                .filter(course -> hasOneEnd(boiler))
                                .map(course -> new Doubt(
                                        course.path(),
                                        "only one end of its barrel is checked; add the other, even if it is just like the first, or its Firebox",
                                        () -> addEnd(boiler, "backPlate", last))),
                        FlueLengths.flues(boiler).stream()
                                .filter(flue -> plates < 2 && FlueLengths.isTubes(flue))
                                .map(tubes -> new Doubt(
                                        tubes.path(),
                                        "the plates at both ends of " + tubes.name()
                                                + " must be checked; add the TubePlate that is missing",
                                        () -> addEnd(boiler, "tubePlate", furnace.or(() -> last)))),
                        FlueLengths.blindFurnace(boiler)
                                .filter(flue -> !isClosed(boiler, flue))
                                .map(flue -> new Doubt(
                                        flue.path(),
                                        "the inner end of " + flue.name()
                                                + " is not checked; add a FlatEnd that closes it",
                                        () -> addEnd(boiler, "furnaceCrown", Optional.of(flue)))))
                .flatMap(doubts -> doubts);
    }

    private static boolean isClosed(Subject boiler, Subject mouth) {
        return !Ends.closing(boiler, List.of(mouth)).isEmpty();
    }

    /** One of the ends must span the wider end of the barrel. A closed furnace that all but fills that is an end too. */
    private static boolean hasOneEnd(Subject boiler) {
        List<Subject> courses = Boilers.courses(boiler);
        List<Subject> ends = barrelEnds(boiler);
        double wider = Math.max(
                Courses.frontBore(courses.get(0)),
                courses.get(courses.size() - 1).number(DIAMETER));
        return (ends.size() < 2 || ends.stream().noneMatch(end -> Ends.spans(end, wider)))
                && FlueLengths.flues(boiler).stream()
                        .noneMatch(flue -> FlueLengths.width(flue) >= (1 - 2 * RING) * wider && isClosed(boiler, flue));
    }

    private static Fill addEnd(Subject boiler, String name, Optional<Subject> course) {
        return course.map(barrel -> new Fill.Add(
                                boiler,
                                hasTubes(boiler)
                                        ? BoilersPackage.Literals.TUBE_PLATE
                                        : BoilersPackage.Literals.FLAT_END)
                        .named(name)
                        .with(CLOSES, barrel.path()))
                .orElseGet(() -> new Fill.Add(boiler, BoilersPackage.Literals.STAYED_WALL).named(name));
    }

    private static void ends(Sheet sheet) {
        Doubt.define(
                sheet,
                "ends",
                boiler -> Stream.concat(
                        BoilerLayout.firstCourse(boiler).stream()
                                .filter(course -> isOpen(boiler))
                                .map(course -> new Doubt(
                                        course.path(),
                                        "the ends of its barrel are not checked; add a TubePlate, or with no tubes a FlatEnd or DishedEnd, with diameter=\""
                                                + boiler.words(Courses.frontBore(course), LENGTH) + "\"",
                                        () -> addEnd(boiler, "frontPlate", Optional.of(course)))),
                        Stream.of(new Doubt(
                                        "",
                                        "the ends of its oval or lobed shell are not checked; add a StayedWall for them",
                                        () -> addEnd(boiler, "frontPlate", Optional.empty())))
                                .filter(doubt -> hasTiedShell(boiler)
                                        && Boilers.partsOf(boiler, BoilersPackage.Literals.STAYED_WALL).stream()
                                                .allMatch(wall -> FireboxSolids.around(wall)
                                                        .isPresent()))));
        Doubt.define(sheet, "far-end", BoilerGaps::farEnds);
        Doubt.define(
                sheet,
                "spare-end",
                boiler -> spareEnds(boiler)
                        .map(end -> new Doubt(
                                end.path(),
                                "what " + end.name()
                                        + " closes is closed already; name in its closes the dome or opening that it belongs to, or remove it",
                                () -> new Fill.Ask(end, CLOSES))));
    }

    private static Stream<Subject> spareEnds(Subject boiler) {
        List<Subject> ends = barrelEnds(boiler);
        return Stream.of(
                        ends.stream().skip(2),
                        ends.stream()
                                .filter(end -> end.isA(BoilersPackage.Literals.TUBE_PLATE)
                                        && !lacks(boiler, BoilersPackage.Literals.FIREBOX))
                                .skip(1),
                        Domes.of(boiler).stream()
                                .flatMap(dome -> Ends.closing(boiler, List.of(dome)).stream()
                                        .skip(1)))
                .flatMap(spare -> spare);
    }

    private static void domes(Sheet sheet) {
        Doubt.define(
                sheet,
                "dome-cover",
                boiler -> Domes.of(boiler).stream()
                        .filter(dome -> !isClosed(boiler, dome))
                        .map(dome -> new Doubt(
                                dome.path(),
                                "the top of " + dome.name()
                                        + " is not checked; add a FlatEnd, DishedEnd or Sphere with diameter=\""
                                        + dome.words(dome.number(DIAMETER), LENGTH) + "\"",
                                () -> new Fill.Add(boiler, BoilersPackage.Literals.DISHED_END)
                                        .named("domeCap")
                                        .with(DishedEndNames.CLOSES, dome.path()))));
        Doubt.define(
                sheet,
                "opening",
                boiler -> Domes.withoutHole(boiler)
                        .map(dome -> new Doubt(
                                dome.path(),
                                dome.name()
                                        + " stands on no hole of its own, so that hole is not checked; add an Opening of up to "
                                        + dome.words(dome.number(DIAMETER), LENGTH)
                                        + " inside the barrel, or name a smaller one in its standsOn. If it is a course and no dome, give the wider course its taper",
                                () -> new Fill.Add(
                                                BoilerLayout.lastCourse(boiler).orElse(boiler),
                                                BoilersPackage.Literals.OPENING)
                                        .named("domeHole")
                                        .with(OpeningNames.DIAMETER, boiler.words(dome.number(DIAMETER), LENGTH)))));
    }
}
