package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.LENGTH;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.members.MembersPackage;
import org.staybolt.model.ModelPackage;

/**
 * Declares the gap {@code size} for a size that eases a check and is out of all proportion to what is around it, as it is after a slipped
 * digit or a wrong unit. The bounds are Staybolt's own, and lie well outside what is built.
 */
final class OddSizes {
    private static final String GAP = "size";

    /** A bound that is typed as it was printed meets it. */
    private static final double ROUNDED = 1 + Sheet.ROUNDING;

    /** This is the least diameter of an eye or a boss, over its bore. */
    private static final double EYE = 1.15;

    /** A small engine may have slender cylinders. This is the shortest stroke of a main-line one, in metres. */
    private static final double FULL_STROKE = 0.45;

    /**
     * Describes one size that is out of proportion.
     *
     * @param input the input to correct; empty for a section that has no such input
     */
    private record Doubt(Subject part, String input, String message) {}

    /** Each doubt is kept under the path of its size. */
    private final Map<String, Doubt> doubts = new LinkedHashMap<>();

    private OddSizes() {}

    static void define(Sheet sheet, BiConsumer<OddSizes, Subject> bounds) {
        Function<Subject, Map<String, Doubt>> find = part -> {
            OddSizes sizes = new OddSizes();
            bounds.accept(sizes, part);
            return sizes.doubts;
        };
        sheet.gapsOf(GAP, part -> {
            Map<String, String> messages = new LinkedHashMap<>();
            find.apply(part).forEach((path, doubt) -> messages.put(path, doubt.message()));
            return messages;
        });
        sheet.fill(
                GAP,
                part -> find.apply(part).values().stream()
                        .filter(doubt -> !doubt.input().isEmpty())
                        .findFirst()
                        .map(doubt -> new Fill.Ask(doubt.part(), doubt.input()))
                        .orElseThrow(() -> part.absence("no one input gives that size")));
    }

    private void doubt(Subject part, String name, double size, String comparison, double bound) {
        String input = Stream.of(name, "diameter")
                .filter(each -> part.defines(each) && (each.equals(name) || part.isTyped(each)))
                .findFirst()
                .orElse("");
        doubts.putIfAbsent(
                part.path() + "." + name,
                new Doubt(
                        part,
                        input,
                        "the " + name + " of " + part.path() + ", " + part.words(size, LENGTH) + ", is " + comparison
                                + ", " + part.words(bound, LENGTH)
                                + "; correct whichever is wrong, or accept this if it is built so"));
    }

    private void atMost(Subject part, String input, double bound, String what) {
        if (Engines.hasFigure(part, input) && part.number(input) > ROUNDED * bound) {
            doubt(part, input, part.number(input), "over " + what, bound);
        }
    }

    private void atLeast(Subject part, String input, double bound, String what) {
        if (Engines.hasFigure(part, input) && ROUNDED * part.number(input) < bound) {
            doubt(part, input, part.number(input), "under " + what, bound);
        }
    }

    /** Bounds the height or the width of a section. One with no outline is taken as a square. */
    private void boundSection(Subject section, String name, double bound, String what) {
        String overall = name.equals("height") ? "overallHeight" : "overallWidth";
        double size = Engines.hasFigure(section, overall) ? section.number(overall) : Math.sqrt(section.number("area"));
        if (size > ROUNDED * bound) {
            doubt(section, name, size, "over " + what, bound);
        }
    }

    void boundWheelset(Subject wheelset) {
        Engines.around(wheelset).filter(engine -> engine.has("gauge")).ifPresent(engine -> {
            atMost(wheelset, "wheelDiameter", 2.5 * engine.number("gauge"), "2.5 times the gauge");
            atMost(wheelset, "tyreWidth", 0.3 * engine.number("gauge"), "0.3 of the gauge");
        });
        GearClashes.axles(wheelset).forEach(axle -> boundAxle(axle, wheelset));
        GearClashes.pins(wheelset).forEach(pin -> boundPin(pin, wheelset));
        Engines.playing(wheelset, Role.SPRING).forEach(spring -> boundSpring(spring, wheelset));
    }

    private void boundAxle(Subject axle, Subject wheelset) {
        double least = GearClashes.AXLE_DIAMETERS.stream()
                .filter(axle::has)
                .mapToDouble(axle::number)
                .min()
                .orElseThrow();
        boolean stepped = RodPlanes.hasOutsideJournals(wheelset);
        for (String input : Stream.concat(GearClashes.AXLE_DIAMETERS.stream(), Stream.of("pinDiameter"))
                .toList()) {
            atMost(axle, input, 0.4 * wheelset.number("wheelDiameter"), "0.4 of the wheel's diameter");
            atMost(
                    axle,
                    input,
                    (stepped ? 2.5 : 1.8) * least,
                    (stepped ? "2.5" : "1.8") + " times the axle's least diameter");
        }
        atLeast(
                wheelset,
                "bossDiameter",
                EYE * axle.number(GearClashes.seatInput(axle)),
                EYE + " times the seat on " + axle.path());
        if (axle.plays(Role.CRANK) && axle.has("crankRadius")) {
            atMost(
                    axle,
                    "webWidth",
                    2 * axle.number("crankRadius") + 1.5 * axle.number("pinDiameter"),
                    "that of a round web about the whole crank");
        }
    }

    private void boundPin(Subject pin, Subject wheelset) {
        if (wheelset.has("crankRadius")) {
            atMost(pin, "diameter", 0.9 * wheelset.number("crankRadius"), "0.9 of the crank radius");
        }
        atMost(pin, "seatDiameter", 1.8 * pin.number("diameter"), "1.8 times its diameter");
        atLeast(pin, "length", 0.4 * pin.number("diameter"), "0.4 of its diameter");
        for (Subject rod : GearClashes.rodsOn(pin, wheelset)) {
            atLeast(pin, "length", 0.8 * rod.number("rodWidth"), "0.8 of the width of " + rod.path());
            if (!rod.has("eyeBore")) {
                atLeast(rod, "eyeDiameter", EYE * pin.number("diameter"), EYE + " times the diameter of " + pin.path());
            }
        }
    }

    private void boundSpring(Subject spring, Subject wheelset) {
        if (spring.defines("longest")) {
            boundLeaves(spring);
        }
        for (Subject axle : GearClashes.axles(wheelset)) {
            atMost(spring, "width", 2 * axle.number("wheelOffset"), "twice the distance from the journal to the wheel");
        }
        if (spring.defines("turns") && Engines.hasFigure(spring, "index")) {
            atLeast(
                    spring,
                    "radius",
                    2.5 * spring.number("radius") / spring.number("index"),
                    "1.25 times the width of its wire");
        }
    }

    private void boundLeaves(Subject spring) {
        double length = spring.number("longestLeaf");
        double width = spring.number("width");
        atMost(spring, "width", length / 4, "a quarter of its length");
        atMost(spring, "buckleWidth", length / 4, "a quarter of its length");
        atMost(spring, "leafThickness", width / 3, "a third of its width");
        double pack = Engines.hasFigure(spring, "leafThickness")
                ? spring.number("leafThickness") * spring.number("numberOfLeaves")
                : 0;
        if (pack > ROUNDED * 0.45 * length) {
            doubt(
                    spring,
                    "pack",
                    pack,
                    "by its count of leaves and their thickness higher than 0.45 of its length",
                    0.45 * length);
        }
        spring.inside(ModelPackage.Literals.ELEMENT)
                .forEach(leaf -> atMost(leaf, "thickness", width / 3, "a third of its width"));
    }

    /** The rods of other machines have other proportions. */
    void boundRod(Subject rod) {
        if (Engines.around(rod).isEmpty()) {
            return;
        }
        double crank = rod.number("crankRadius");
        Subject section = RodChecks.section(rod);
        boundSection(section, "height", crank, "the crank radius");
        boundSection(section, "width", 0.7 * crank, "0.7 of the crank radius");
        if (rod.has("eyeDiameter")) {
            boundSection(section, "height", 1.3 * rod.number("eyeDiameter"), "1.3 times the rod's eyeDiameter");
        }
        if (rod.has("eyeBore")) {
            atLeast(rod, "eyeDiameter", EYE * rod.number("eyeBore"), EYE + " times its eyeBore");
        }
        if (!Rods.isCouplingRod(rod)) {
            atLeast(rod, "length", 3.5 * crank, "3.5 times the crank radius");
        }
    }

    void boundCylinder(Subject cylinder) {
        if (Engines.around(cylinder).isPresent()) {
            if (cylinder.number("stroke") >= FULL_STROKE) {
                atLeast(cylinder, "bore", cylinder.number("stroke") / 3, "a third of its stroke");
            }
            atLeast(cylinder, "stroke", 0.6 * cylinder.number("bore"), "0.6 of its bore");
            CylinderChecks.wall(cylinder)
                    .ifPresent(wall -> atMost(wall, "thickness", cylinder.number("bore") / 2, "half the bore"));
        }
    }

    void boundFrame(Subject frame) {
        Engines.around(frame).ifPresent(engine -> {
            for (Subject stretch : Stream.concat(
                            Stream.of(frame), frame.children(MembersPackage.Literals.BEAM__STEPS).stream())
                    .toList()) {
                for (Subject section : stretch.inside(ModelPackage.Literals.SECTION).stream()
                        .limit(1)
                        .toList()) {
                    boundSection(
                            section,
                            "height",
                            3 * EngineLayout.radius(engine),
                            "1.5 times the diameter of the largest wheels");
                    if (engine.has("frameSpacing")) {
                        boundSection(
                                section, "width", 0.18 * engine.number("frameSpacing"), "0.18 of the frameSpacing");
                    }
                }
            }
            atLeast(frame, "bracedEvery", EngineLayout.depth(frame) / 2, "half its depth");
        });
    }

    void boundEqualiser(Subject beam) {
        double length = beam.number("frontArm") + beam.number("rearArm");
        for (Subject section : beam.children(LocomotivePackage.Literals.EQUALISER__SECTION)) {
            boundSection(section, "height", 0.6 * length, "0.6 of the beam's length");
            boundSection(section, "width", 0.3 * length, "0.3 of the beam's length");
        }
    }
}
