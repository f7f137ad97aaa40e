package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.PIN_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WEB_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.AxleRoleNames.WHEEL_OFFSET;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.RADIUS;
import static org.staybolt.locomotive.checks.internal.names.BeamNames.BRACED_EVERY;
import static org.staybolt.locomotive.checks.internal.names.CommonNames.ROD_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.CrankRoleNames.SEAT_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.BORE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.STROKE;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.FRONT_ARM;
import static org.staybolt.locomotive.checks.internal.names.EqualiserNames.REAR_ARM;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.FRAME_SPACING;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.GAUGE;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.AREA;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.OVERALL_HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.PlaneSectionNames.OVERALL_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.RectangleNames.HEIGHT;
import static org.staybolt.locomotive.checks.internal.names.RodNames.EYE_BORE;
import static org.staybolt.locomotive.checks.internal.names.RodNames.EYE_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.BUCKLE_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.INDEX;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.LEAF_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.LONGEST;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.LONGEST_LEAF;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.NUMBER_OF_LEAVES;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.TURNS;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.WIDTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.BOSS_DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.TYRE_WIDTH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_DIAMETER;
import static org.staybolt.units.Measure.LENGTH;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.AxleRoleNames;
import org.staybolt.locomotive.checks.internal.names.CommonNames;
import org.staybolt.locomotive.checks.internal.names.CrankRoleNames;
import org.staybolt.locomotive.checks.internal.names.RectangleNames;
import org.staybolt.locomotive.checks.internal.names.RodNames;
import org.staybolt.locomotive.checks.internal.names.ShellRoleNames;
import org.staybolt.locomotive.checks.internal.names.SpringLeafRoleNames;
import org.staybolt.locomotive.checks.internal.names.SpringRoleNames;
import org.staybolt.locomotive.checks.internal.names.WheelsetNames;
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
     * @param input the input to correct; empty if no one input gives the size
     */
    private record Doubt(Subject part, Optional<NumberInput> input, String message) {}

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
                        .filter(doubt -> doubt.input().isPresent())
                        .findFirst()
                        .map(doubt -> new Fill.Ask(doubt.part(), doubt.input().orElseThrow()))
                        .orElseThrow(() -> part.absence("no one input gives that size")));
    }

    private void doubt(
            Subject part, String name, Optional<NumberInput> input, double size, String comparison, double bound) {
        doubts.putIfAbsent(
                part.path() + "." + name,
                new Doubt(
                        part,
                        input,
                        "the " + name + " of " + part.path() + ", " + part.words(size, LENGTH) + ", is " + comparison
                                + ", " + part.words(bound, LENGTH)
                                + "; correct whichever is wrong, or accept this if it is built so"));
    }

    private void atMost(Subject part, NumberInput input, double bound, String what) {
        if (Engines.hasFigure(part, input) && part.number(input) > ROUNDED * bound) {
            doubt(part, input.id(), Optional.of(input), part.number(input), "over " + what, bound);
        }
    }

    private void atLeast(Subject part, NumberInput input, double bound, String what) {
        if (Engines.hasFigure(part, input) && ROUNDED * part.number(input) < bound) {
            doubt(part, input.id(), Optional.of(input), part.number(input), "under " + what, bound);
        }
    }

    /** Bounds the height or the width of a section. One with no outline is taken as a square. */
    private void boundSection(Subject section, NumberInput side, FigureName overall, double bound, String what) {
        double size = Engines.hasFigure(section, overall) ? section.number(overall) : Math.sqrt(section.number(AREA));
        if (size > ROUNDED * bound) {
            Optional<NumberInput> input = section.defines(side)
                    ? Optional.of(side)
                    : Optional.of(CommonNames.DIAMETER)
                            .filter(round -> section.defines(round) && section.isTyped(round));
            doubt(section, side.id(), input, size, "over " + what, bound);
        }
    }

    private void boundHeight(Subject section, double bound, String what) {
        boundSection(section, HEIGHT, OVERALL_HEIGHT, bound, what);
    }

    private void boundWidth(Subject section, double bound, String what) {
        boundSection(section, RectangleNames.WIDTH, OVERALL_WIDTH, bound, what);
    }

    void boundWheelset(Subject wheelset) {
        Engines.around(wheelset).filter(engine -> engine.has(GAUGE)).ifPresent(engine -> {
            atMost(wheelset, WHEEL_DIAMETER, 2.5 * engine.number(GAUGE), "2.5 times the gauge");
            atMost(wheelset, TYRE_WIDTH, 0.3 * engine.number(GAUGE), "0.3 of the gauge");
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
        for (NumberInput input : Stream.concat(GearClashes.AXLE_DIAMETERS.stream(), Stream.of(PIN_DIAMETER))
                .toList()) {
            atMost(axle, input, 0.4 * wheelset.number(WHEEL_DIAMETER), "0.4 of the wheel's diameter");
            atMost(
                    axle,
                    input,
                    (stepped ? 2.5 : 1.8) * least,
                    (stepped ? "2.5" : "1.8") + " times the axle's least diameter");
        }
        atLeast(
                wheelset,
                BOSS_DIAMETER,
                EYE * axle.number(GearClashes.seatInput(axle)),
                EYE + " times the seat on " + axle.path());
        if (axle.plays(Role.CRANK) && axle.has(AxleRoleNames.CRANK_RADIUS)) {
            atMost(
                    axle,
                    WEB_WIDTH,
                    2 * axle.number(AxleRoleNames.CRANK_RADIUS) + 1.5 * axle.number(PIN_DIAMETER),
                    "that of a round web about the whole crank");
        }
    }

    private void boundPin(Subject pin, Subject wheelset) {
        if (wheelset.has(WheelsetNames.CRANK_RADIUS)) {
            atMost(pin, DIAMETER, 0.9 * wheelset.number(WheelsetNames.CRANK_RADIUS), "0.9 of the crank radius");
        }
        atMost(pin, SEAT_DIAMETER, 1.8 * pin.number(DIAMETER), "1.8 times its diameter");
        atLeast(pin, CrankRoleNames.LENGTH, 0.4 * pin.number(DIAMETER), "0.4 of its diameter");
        for (Subject rod : GearClashes.rodsOn(pin, wheelset)) {
            atLeast(pin, CrankRoleNames.LENGTH, 0.8 * rod.number(ROD_WIDTH), "0.8 of the width of " + rod.path());
            if (!rod.has(EYE_BORE)) {
                atLeast(rod, EYE_DIAMETER, EYE * pin.number(DIAMETER), EYE + " times the diameter of " + pin.path());
            }
        }
    }

    private void boundSpring(Subject spring, Subject wheelset) {
        if (spring.defines(LONGEST)) {
            boundLeaves(spring);
        }
        for (Subject axle : GearClashes.axles(wheelset)) {
            atMost(spring, WIDTH, 2 * axle.number(WHEEL_OFFSET), "twice the distance from the journal to the wheel");
        }
        if (spring.defines(TURNS) && Engines.hasFigure(spring, INDEX)) {
            atLeast(
                    spring,
                    SpringRoleNames.RADIUS,
                    2.5 * spring.number(RADIUS) / spring.number(INDEX),
                    "1.25 times the width of its wire");
        }
    }

    private void boundLeaves(Subject spring) {
        double length = spring.number(LONGEST_LEAF);
        double width = spring.number(WIDTH);
        atMost(spring, WIDTH, length / 4, "a quarter of its length");
        atMost(spring, BUCKLE_WIDTH, length / 4, "a quarter of its length");
        atMost(spring, LEAF_THICKNESS, width / 3, "a third of its width");
        double pack = Engines.hasFigure(spring, LEAF_THICKNESS)
                ? spring.number(LEAF_THICKNESS) * spring.number(NUMBER_OF_LEAVES)
                : 0;
        if (pack > ROUNDED * 0.45 * length) {
            doubt(
                    spring,
                    "pack",
                    Optional.empty(),
                    pack,
                    "by its count of leaves and their thickness higher than 0.45 of its length",
                    0.45 * length);
        }
        spring.inside(ModelPackage.Literals.ELEMENT).stream()
                .filter(leaf -> leaf.plays(Role.SPRING_LEAF))
                .forEach(leaf -> atMost(leaf, SpringLeafRoleNames.THICKNESS, width / 3, "a third of its width"));
    }

    /** The rods of other machines have other proportions. */
    void boundRod(Subject rod) {
        if (Engines.around(rod).isEmpty()) {
            return;
        }
        double crank = rod.number(RodNames.CRANK_RADIUS);
        Subject section = RodChecks.section(rod);
        boundHeight(section, crank, "the crank radius");
        boundWidth(section, 0.7 * crank, "0.7 of the crank radius");
        if (rod.has(EYE_DIAMETER)) {
            boundHeight(section, 1.3 * rod.number(EYE_DIAMETER), "1.3 times the rod's eyeDiameter");
        }
        if (rod.has(EYE_BORE)) {
            atLeast(rod, EYE_DIAMETER, EYE * rod.number(EYE_BORE), EYE + " times its eyeBore");
        }
        if (!Rods.isCouplingRod(rod)) {
            atLeast(rod, RodNames.LENGTH, 3.5 * crank, "3.5 times the crank radius");
        }
    }

    void boundCylinder(Subject cylinder) {
        if (Engines.around(cylinder).isPresent()) {
            if (cylinder.number(STROKE) >= FULL_STROKE) {
                atLeast(cylinder, BORE, cylinder.number(STROKE) / 3, "a third of its stroke");
            }
            atLeast(cylinder, STROKE, 0.6 * cylinder.number(BORE), "0.6 of its bore");
            CylinderChecks.wall(cylinder)
                    .ifPresent(
                            wall -> atMost(wall, ShellRoleNames.THICKNESS, cylinder.number(BORE) / 2, "half the bore"));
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
                    boundHeight(
                            section, 3 * EngineLayout.radius(engine), "1.5 times the diameter of the largest wheels");
                    if (engine.has(FRAME_SPACING)) {
                        boundWidth(section, 0.18 * engine.number(FRAME_SPACING), "0.18 of the frameSpacing");
                    }
                }
            }
            atLeast(frame, BRACED_EVERY, EngineLayout.depth(frame) / 2, "half its depth");
        });
    }

    void boundEqualiser(Subject beam) {
        double length = beam.number(FRONT_ARM) + beam.number(REAR_ARM);
        for (Subject section : beam.children(LocomotivePackage.Literals.EQUALISER__SECTION)) {
            boundHeight(section, 0.6 * length, "0.6 of the beam's length");
            boundWidth(section, 0.3 * length, "0.3 of the beam's length");
        }
    }
}
