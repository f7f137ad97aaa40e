package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.MASS;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.TURNING_SPEED;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.model.ModelPackage;

/** One wheelset's share of the sprung weight, and what it hands on to its springs, axle and journals. */
@Component
public final class WheelsetChecks implements CheckProvider {
    /** Stiffnesses that differ by less than this are the same one, rounded. */
    private static final double ALIKE = 0.01;

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.WHEELSET;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.plays(Role.WHEELSET);
        sheet.plays(Role.DRIVEN, Engines::isDriven);
        sheet.sketch(LocomotiveSketches::wheel);
        WheelsetSolids.define(sheet);
        sheet.link("engine", Engines::around);
        sheet.letters("x = position, D = wheelDiameter, U = unsprungWeight, k = springStiffness, s = packing,"
                + " x_c = engine.stiffnessCentre, z = engine.sinking, φ = engine.tilt, v = engine.speed");
        stiffness(sheet);
        loads(sheet);
        drive(sheet);
        agreement(sheet);
        sheet.warn(
                "rod-on-idle-wheelset",
                wheelset -> !Engines.isDriven(wheelset) && !Rods.on(wheelset).isEmpty(),
                "a rod turns it, but it is not marked as driven, so its load does not count for adhesion");
        sheet.warn(
                "unsprung-weight-low",
                wheelset -> !Engines.partsOf(wheelset, ModelPackage.Literals.MASS)
                                .isEmpty()
                        && wheelset.number("totalMass") * SprungWeight.GRAVITY > (1 + ALIKE) * wheelset.number("U"),
                "its parts and the Mass in it weigh more than its unsprungWeight. What is in a wheelset loads no spring; put a sprung Mass outside it");
        sheet.gap(
                "axle",
                wheelset -> playing(wheelset, Role.AXLE).findAny().isEmpty(),
                "it has no axle in it, so its axle is not checked");
        sheet.gap(
                "spring",
                wheelset -> springs(wheelset).isEmpty(),
                "it has no spring in it, so its springs are not checked");
    }

    private static List<Subject> springs(Subject wheelset) {
        return playing(wheelset, Role.SPRING).toList();
    }

    private static boolean differs(Subject wheelset, double stiffness) {
        return springs(wheelset).stream()
                .anyMatch(spring -> Math.abs(spring.number("stiffness") / stiffness - 1) > ALIKE);
    }

    private static void stiffness(Sheet sheet) {
        sheet.link("spring", wheelset -> springs(wheelset).stream().findFirst());
        sheet.fallback("springStiffness")
                .absentWhen(wheelset -> springs(wheelset).isEmpty(), "there is no spring inside it")
                .refuseWhen(
                        wheelset -> differs(wheelset, wheelset.number("spring.stiffness")),
                        "springStiffness",
                        "the springs inside it differ in stiffness, so it must be given")
                .is("k = spring.stiffness");
        sheet.warn(
                "spring-stiffness-differs",
                wheelset -> differs(wheelset, wheelset.number("k")),
                "springStiffness differs from the stiffness of the spring inside it; the loads follow springStiffness");

        Predicate<Subject> packed = wheelset -> wheelset.has("s");
        sheet.step("Stiffness of both springs", LINE_FORCE)
                .sharedAs("pairStiffness")
                .is("K = 2 * k");
        sheet.step("Moment of that stiffness", FORCE)
                .sharedAs("stiffnessMoment")
                .is("Kx = K * x");
        sheet.step("Stiffness against tilting", MOMENT)
                .sharedAs("tiltingStiffness")
                .is("J = K * (x - x_c)^2");
        sheet.step("Preload of the packing", FORCE)
                .sharedAs("preload")
                .when(packed, "V = K * s")
                .is("V = 0 N");
        sheet.step("Moment of that preload", MOMENT).sharedAs("preloadMoment").is("Vx = V * (x - x_c)");
        sheet.value("springLoad", "Load on one spring", FORCE)
                .from(LocomotiveChecks.STATICS)
                .refuseWhen(
                        wheelset -> Engines.around(wheelset).isEmpty(), "", "a Wheelset must be inside a Locomotive")
                .unknownWhen(LocomotiveChecks.TIPS, LocomotiveChecks.TIPPED)
                .when(LocomotiveChecks.ELEMENTARY.and(packed), "F = k * (z + φ * (x - x_c) + s)")
                .when(LocomotiveChecks.ELEMENTARY, "F = k * (z + φ * (x - x_c))")
                .solved(
                        "F",
                        SpringLoads.METHOD,
                        wheelset -> Math.max(SpringLoads.load(wheelset, 0), SpringLoads.load(wheelset, 1)));
    }

    private static void loads(Sheet sheet) {
        Predicate<Subject> lifted = wheelset ->
                wheelset.number("F") <= 0 || SpringLoads.load(wheelset, 0) + SpringLoads.load(wheelset, 1) == 0;
        Predicate<Subject> uneven = wheelset -> wheelset.number("F") > 0
                && Math.abs(SpringLoads.load(wheelset, 0) - SpringLoads.load(wheelset, 1))
                        > 1e-6 * wheelset.number("F");
        sheet.step("Load on its other spring", FORCE)
                .when(uneven.negate(), "F_2 = F")
                .solved(
                        "F_2",
                        SpringLoads.METHOD,
                        wheelset -> Math.min(SpringLoads.load(wheelset, 0), SpringLoads.load(wheelset, 1)));
        sheet.value("railLoad", "Load of both wheels on the rails", FORCE)
                .when(uneven, "R = F + F_2 + U")
                .is("R = 2 * F + U");
        sheet.value("wheelLoad", "Load of the lighter wheel on its rail", FORCE)
                .onDemand()
                .is("R_w = F_2 + U / 2");
        sheet.value("carriedLoad", "Load that its spring, axle and journals take", FORCE)
                .unknownWhen(lifted, "its wheelset carries none of the sprung weight")
                .is("Q = F");
        sheet.value("springDeflection", "Deflection of its springs", LENGTH).is("f = Q / k");
        sheet.value("turningSpeed", "Turning speed", TURNING_SPEED).is("ω = v / (D / 2)");
        sheet.warn(
                "wheelset-unloaded",
                lifted,
                "it is unloaded: the body lifts off its springs, and the other wheelsets carry all the weight");
        sheet.warn(
                "wheel-unloaded",
                uneven.and(wheelset -> wheelset.number("F_2") == 0 && !wheelset.is("brokenSpring", "true")),
                "the spring on one side is unloaded, so that wheel may leave the rail");
        sheet.note(
                uneven, "Its two springs carry different loads. Its parts are checked with the larger on both sides.");
    }

    /** What the rods, the crank pins, the axle and the balance weights take from here. */
    private static void drive(Sheet sheet) {
        sheet.value("wheelRadius", "Radius of its wheels", LENGTH).onDemand().is("R_t = D / 2");
        sheet.value("sprungHeight", "Height of the sprung weight above its axle", LENGTH)
                .onDemand()
                .is("h = max(engine.centreHeight - R_t, 0 m)");
        sheet.value("pinForce", "Largest force of a rod on its crank pin", FORCE)
                .onDemand()
                .largest("P = largestForce", Rods::on);
        sheet.step("Crank radius of its rods", LENGTH).largest("r_r = crankRadius", Rods::on);
        sheet.value("crankRadius", "Crank radius", LENGTH)
                .onDemand()
                .when(wheelset -> !Rods.on(wheelset).isEmpty(), "r = r_r")
                .onlyWhen(Engines::isDriven)
                .is("r = engine.crankRadius");
        sheet.value("reciprocatingMass", "Mass that moves to and fro with one piston", MASS)
                .onDemand()
                .largest("m = reciprocatingMass", Rods::connecting);
    }

    private static Stream<Subject> playing(Subject wheelset, Role role) {
        return wheelset.inside(ModelPackage.Literals.PART).stream().filter(part -> part.plays(role));
    }

    private static void agreement(Sheet sheet) {
        sheet.gap(
                "crank-pin",
                wheelset -> wheelset.has("pinForce")
                        && playing(wheelset, Role.CRANK)
                                .noneMatch(pin -> pin.number("crankForce") >= 0.99 * wheelset.number("pinForce")),
                "no crank pin or crank axle in it is checked for the largest force of its rods; add one, and leave its"
                        + " force out");
        sheet.warn(
                "wheel-spacing-differs",
                wheelset -> wheelset.has("engine.wheelSpacing")
                        && playing(wheelset, Role.AXLE)
                                .anyMatch(axle -> axle.defines("wheelSpacing")
                                        && axle.has("wheelSpacing")
                                        && Math.abs(axle.number("wheelSpacing") / wheelset.number("engine.wheelSpacing")
                                                        - 1)
                                                > 0.1),
                "its axle's journals, journalSpacing and wheelOffset put the wheels elsewhere than the engine's"
                        + " wheelSpacing");
    }
}
