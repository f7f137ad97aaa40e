package org.staybolt.members.checks.tables;

import static org.staybolt.members.MembersPackage.Literals.BEAM;
import static org.staybolt.members.MembersPackage.Literals.BEAM__LOADS;
import static org.staybolt.members.MembersPackage.Literals.BEAM__SUPPORTS;
import static org.staybolt.members.checks.internal.names.BeamNames.AXIAL_FORCE;
import static org.staybolt.members.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.members.checks.internal.names.BeamNames.MODULUS;
import static org.staybolt.members.checks.internal.names.BeamNames.SELF_WEIGHT_TRUE;
import static org.staybolt.members.checks.internal.names.BeamNames.SLOPE;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_AREA;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_INERTIA_FREE;
import static org.staybolt.members.checks.internal.names.CoupleNames.MOMENT;
import static org.staybolt.members.checks.internal.names.LineLoadNames.END_INTENSITY;
import static org.staybolt.members.checks.internal.names.LineLoadNames.INTENSITY;
import static org.staybolt.members.checks.internal.names.LineLoadNames.TO;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_DENSITY;
import static org.staybolt.members.checks.internal.names.PointLoadRoleNames.FORCE;
import static org.staybolt.members.checks.internal.names.SupportNames.KIND_FIXED;
import static org.staybolt.members.checks.internal.names.SupportNames.KIND_SPRING;
import static org.staybolt.members.checks.internal.names.SupportNames.SETTLEMENT;
import static org.staybolt.members.checks.internal.names.SupportNames.STIFFNESS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.CoupleNames;
import org.staybolt.members.checks.internal.names.HingeNames;
import org.staybolt.members.checks.internal.names.LineLoadNames;
import org.staybolt.members.checks.internal.names.PointLoadRoleNames;
import org.staybolt.members.checks.internal.names.StepNames;
import org.staybolt.members.checks.internal.names.SupportNames;

/**
 * Reads a beam's inputs for the solver, and refuses those that are impossible. The beam itself and each of its steps is a
 * stretch: each has a section, and knows where it begins.
 */
public final class Beams {
    private static final double GRAVITY = 9.80665;

    /** A place typed in other units than the length may miss the end by this share of it. */
    private static final double ROUNDING = 1e-6;

    private static final Function<Subject, Bending> SOLVED = beam -> solve(beam, girder(beam, SECTION_INERTIA_FREE));

    private static final Function<Subject, Boolean> SHAFT_IS_BENT =
            beam -> !beam.children(BEAM__SUPPORTS).isEmpty()
                    || !beam.children(BEAM__LOADS).isEmpty()
                    || beam.is(SELF_WEIGHT_TRUE)
                    || axialForce(beam) != 0;

    private Beams() {}

    /** Returns the beam that this element is, or belongs to. */
    public static Subject beam(Subject element) {
        return element.isA(BEAM) ? element : element.enclosing(BEAM).orElseThrow();
    }

    /** A type that also carries a torque need have no supports, as long as nothing bends it. */
    public static boolean isBent(Subject beam) {
        return !beam.plays(Role.SHAFT) || beam.shared(SHAFT_IS_BENT);
    }

    /** Tells whether nothing has been put on a beam, apart from springs that push straight into its supports. */
    public static boolean isUnloaded(Subject beam) {
        return !beam.plays(Role.SHAFT)
                && beam.children(BEAM__LOADS).isEmpty()
                && !beam.is(SELF_WEIGHT_TRUE)
                && !beam.has(AXIAL_FORCE)
                && beam.children(BEAM__SUPPORTS).stream().noneMatch(support -> support.has(SETTLEMENT))
                && carried(beam).stream().allMatch(force -> isOverSupport(beam, force));
    }

    public static Bending solved(Subject element) {
        Subject beam = beam(element);
        if (!isBent(beam)) {
            throw beam.absence("");
        }
        return beam.shared(SOLVED);
    }

    public static Bending solve(Subject beam, Girder girder) {
        try {
            return new Bending(girder);
        } catch (ImpossibleInput e) {
            throw beam.refusal(e.cause());
        }
    }

    public static double axialForce(Subject beam) {
        return beam.has(AXIAL_FORCE) ? beam.number(AXIAL_FORCE) : 0;
    }

    /** Returns the share of a vertical load that acts across the beam. */
    public static double across(Subject beam) {
        if (!beam.has(SLOPE)) {
            return 1;
        }
        if (Math.abs(beam.number(SLOPE)) >= Math.PI / 2 * (1 - ROUNDING)) {
            throw beam.refusal(SLOPE, "it must be less than 90 deg; an upright bar is a Column or a Tie");
        }
        return Math.cos(beam.number(SLOPE));
    }

    public static double place(Subject element, NumberInput input) {
        double length = beam(element).number(LENGTH);
        double place = element.number(input);
        if (place < -ROUNDING * length || place > (1 + ROUNDING) * length) {
            throw element.refusal(input, "it lies off the beam, which runs from 0 to its length");
        }
        return Math.max(0, Math.min(length, place));
    }

    public static double start(Subject stretch) {
        return stretch.isA(BEAM) ? 0 : place(stretch, StepNames.FROM);
    }

    public static double end(Subject stretch) {
        return StretchOrder.of(stretch).bounds()[index(stretch) + 1];
    }

    /** Returns the stretches from left to right. */
    public static List<Subject> stretches(Subject beam) {
        return StretchOrder.of(beam).all(beam);
    }

    /** Returns the stretches that have some length. */
    public static List<Subject> realStretches(Subject beam) {
        return realStretches(beam, 0, Double.POSITIVE_INFINITY);
    }

    /** Returns the stretches that have some length, and reach into or touch the length between two places. */
    public static List<Subject> realStretches(Subject beam, double from, double to) {
        return StretchOrder.of(beam).between(beam, from, to);
    }

    public static int index(Subject stretch) {
        return StretchOrder.of(stretch).rank(stretch);
    }

    /**
     * Describes a beam to the solver.
     *
     * @param inertia the second moment of a stretch's section
     */
    public static Girder girder(Subject beam, FigureName inertia) {
        return girder(beam, inertia, beam.number(MODULUS));
    }

    public static Girder girder(Subject beam, FigureName inertia, double modulus) {
        List<Girder.Stretch> stretches = stretches(beam).stream()
                .map(stretch -> new Girder.Stretch(start(stretch), modulus * stretch.number(inertia)))
                .toList();
        List<Girder.Bearing> bearings =
                beam.children(BEAM__SUPPORTS).stream().map(Beams::bearing).toList();
        List<Double> hinges = beam.children(MembersPackage.Literals.BEAM__HINGES).stream()
                .map(hinge -> place(hinge, HingeNames.AT))
                .sorted()
                .toList();
        List<Girder.Action> actions = new ArrayList<>(loads(beam));
        actions.addAll(ownWeight(beam));
        return new Girder(beam.number(LENGTH), stretches, bearings, actions, axialForce(beam), hinges);
    }

    static Girder.Bearing bearing(Subject support) {
        boolean spring = support.is(KIND_SPRING);
        if (spring != support.has(STIFFNESS)) {
            throw support.refusal(
                    STIFFNESS,
                    spring ? "it is missing: a spring needs one" : "only a support of the kind spring has one");
        }
        return new Girder.Bearing(
                place(support, SupportNames.AT),
                spring ? support.number(STIFFNESS) : Double.POSITIVE_INFINITY,
                support.is(KIND_FIXED),
                support.has(SETTLEMENT) ? support.number(SETTLEMENT) : 0);
    }

    /** Returns the loads of the file, and those that a frame takes by itself. They act across the beam. */
    public static List<Girder.Action> loads(Subject beam) {
        return Stream.concat(listedLoads(beam).stream(), carried(beam).stream())
                .map(action -> action instanceof Girder.Moment ? action : action.times(across(beam)))
                .toList();
    }

    public static List<Girder.Action> listedLoads(Subject beam) {
        return beam.children(BEAM__LOADS).stream().map(Beams::action).toList();
    }

    /** Returns the forces that a frame takes from the springs under it. */
    public static List<Girder.Force> carried(Subject beam) {
        return FrameLoads.unlisted(beam).stream()
                .filter(load -> FrameLoads.isOn(beam, load.at()))
                .map(load -> new Girder.Force(Math.max(0, Math.min(beam.number(LENGTH), load.at())), -load.force()))
                .toList();
    }

    private static boolean isOverSupport(Subject beam, Girder.Force force) {
        return beam.children(BEAM__SUPPORTS).stream()
                .anyMatch(support ->
                        Math.abs(place(support, SupportNames.AT) - force.at()) <= ROUNDING * beam.number(LENGTH));
    }

    static Girder.Action action(Subject load) {
        if (load.isA(MembersPackage.Literals.POINT_LOAD) || load.plays(Role.POINT_LOAD)) {
            return new Girder.Force(place(load, PointLoadRoleNames.AT), load.number(FORCE));
        }
        if (load.isA(MembersPackage.Literals.COUPLE)) {
            return new Girder.Moment(place(load, CoupleNames.AT), load.number(MOMENT));
        }
        if (place(load, TO) <= place(load, LineLoadNames.FROM)) {
            throw load.refusal(TO, "it must lie to the right of from");
        }
        return new Girder.Spread(
                place(load, LineLoadNames.FROM),
                place(load, TO),
                load.number(INTENSITY),
                load.number(load.has(END_INTENSITY) ? END_INTENSITY : INTENSITY));
    }

    public static List<Girder.Action> ownWeight(Subject beam) {
        if (!beam.is(SELF_WEIGHT_TRUE)) {
            return List.of();
        }
        double weight = beam.number(MATERIAL_DENSITY) * GRAVITY * across(beam);
        return realStretches(beam).stream()
                .map(stretch -> new Girder.Spread(start(stretch), end(stretch), 1, 1)
                        .times(weight * stretch.number(SECTION_AREA)))
                .toList();
    }
}
