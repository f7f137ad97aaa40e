package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.LONGEST;
import static org.staybolt.locomotive.checks.internal.names.SpringRoleNames.STIFFNESS;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.BROKEN_SPRING_TRUE;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.PACKING;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.SPRING_LOAD;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.MASS;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.TURNING_SPEED;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.CrankRoleNames;
import org.staybolt.locomotive.checks.internal.names.RectangleNames;
import org.staybolt.locomotive.checks.internal.names.SpringLeafRoleNames;
import org.staybolt.locomotive.checks.internal.names.WheelsetNames;

/** Works out one wheelset's share of the sprung weight, and what it hands on to its springs, axle and journals. */
@Component
public final class WheelsetChecks implements CheckProvider {
    static final FigureName OTHER_SPRING_LOAD = FigureName.of("F_2");
    private static final FigureName SPRING_SPAN = FigureName.of("L_s");
    private static final FigureName SPRING_STIFFNESS = FigureName.of("spring.stiffness");

    /** Stiffnesses that differ by less than this are the same one, rounded. */
    private static final double ALIKE = 0.01;

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.WHEELSET;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(RectangleNames.class, SpringLeafRoleNames.class, CrankRoleNames.class, WheelsetNames.class);
        sheet.plays(Role.WHEELSET);
        sheet.plays(Role.DRIVEN, Engines::isDriven);
        sheet.sketch(LocomotiveSketches::wheel);
        WheelsetSolids.define(sheet);
        sheet.link("engine", Engines::around, LocomotivePackage.Literals.LOCOMOTIVE);
        sheet.letters("x = position, D = wheelDiameter, U = unsprungWeight, k = springStiffness, s = packing,"
                + " x_c = engine.stiffnessCentre, z = engine.sinking, φ = engine.tilt, v = engine.speed");
        stiffness(sheet);
        loads(sheet);
        drive(sheet);
        RodPlanes.define(sheet);
        WheelsetGaps.define(sheet);
        UnsprungGaps.define(sheet);
        OddSizes.define(sheet, OddSizes::boundWheelset);
        GearClashes.define(sheet);
        frame(sheet);
        Clashes.refuse(sheet, Clashes::requireWheelsApart);

        Clashes.refuse(sheet, Clashes::requireClearOfFrames);
        sheet.notChecked("wheels, tyres and axleboxes");
        sheet.warn(
                "rod-on-idle-wheelset",
                wheelset ->
                        !Engines.isDriven(wheelset) && !Rods.turning(wheelset).isEmpty(),
                "a rod turns it, but it is not marked as driven, so its load does not count for adhesion");
    }

    private static List<Subject> springs(Subject wheelset) {
        return Engines.playing(wheelset, Role.SPRING);
    }

    /** A wheelset's springs are taken to push the frame up at the axle. */
    private static void frame(Sheet sheet) {
        FrameChecks.defineBearer(sheet);
        sheet.step("Load that it puts on one frame", FORCE)
                .sharedAs("frameLoad")
                .is("F_f = F");
        sheet.step("Place of that load", LENGTH).sharedAs("framePosition").is("x_f = x");
        sheet.step("Length of its leaf springs", LENGTH)
                .sharedAs("springSpan")
                .over(Role.SPRING)
                .largest(
                        "L_s = longestLeaf",
                        wheelset -> springs(wheelset).stream()
                                .filter(spring -> spring.defines(LONGEST))
                                .toList());
        sheet.step("Distance within which its hangers lie", LENGTH)
                .sharedAs("frameReach")
                .solved(
                        "e_f",
                        "the wheel's radius, the spring's ends, or the next equalised axle",
                        WheelsetChecks::reach);
    }

    private static double reach(Subject wheelset) {
        double reach = Math.max(
                WheelsetSolids.radius(wheelset), wheelset.has(SPRING_SPAN) ? 0.6 * wheelset.number(SPRING_SPAN) : 0);
        for (Subject beam : Engines.inSameEngine(wheelset, LocomotivePackage.Literals.EQUALISER)) {
            List<Subject> ends = EqualiserChecks.ends(beam);
            if (ends.contains(wheelset)) {
                reach = Math.max(reach, Math.abs(Rods.distance(ends.get(0), ends.get(1))));
            }
        }
        return reach;
    }

    private static boolean differs(Subject wheelset, double stiffness) {
        return springs(wheelset).stream()
                .anyMatch(spring -> Math.abs(spring.number(STIFFNESS) / stiffness - 1) > ALIKE);
    }

    /** Several springs may stand for the two sides, or bear side by side on one axlebox. */
    private static boolean agrees(Subject wheelset) {
        double together = springs(wheelset).stream()
                .mapToDouble(spring -> spring.number(STIFFNESS))
                .sum();
        return !differs(wheelset, wheelset.number(WheelsetNames.SPRING_STIFFNESS))
                || Math.abs(together / wheelset.number(WheelsetNames.SPRING_STIFFNESS) - 1) <= ALIKE;
    }

    private static void stiffness(Sheet sheet) {
        sheet.link("spring", wheelset -> springs(wheelset).stream().findFirst(), Role.SPRING);
        sheet.fallback("springStiffness")
                .absentWhen(wheelset -> springs(wheelset).isEmpty(), "there is no spring inside it")
                .refuseWhen(
                        wheelset -> differs(wheelset, wheelset.number(SPRING_STIFFNESS)),
                        "springStiffness",
                        "the springs inside it differ in stiffness, so it must be given")
                .is("k = spring.stiffness");
        sheet.gapOf(
                "spring-stiffness",
                wheelset -> springs(wheelset).isEmpty() || agrees(wheelset)
                        ? Optional.empty()
                        : Optional.of(
                                "the loads follow its springStiffness, but the spring inside it has a stiffness of "
                                        + wheelset.words(wheelset.number(SPRING_STIFFNESS), LINE_FORCE)
                                        + "; leave springStiffness out"));
        sheet.fill("spring-stiffness", wheelset -> new Fill.Retype(wheelset, WheelsetNames.SPRING_STIFFNESS, ""));
        Predicate<Subject> packed = wheelset -> wheelset.has(PACKING);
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
                wheelset.number(SPRING_LOAD) <= 0 || SpringLoads.load(wheelset, 0) + SpringLoads.load(wheelset, 1) == 0;
        Predicate<Subject> uneven = wheelset -> wheelset.number(SPRING_LOAD) > 0
                && Math.abs(SpringLoads.load(wheelset, 0) - SpringLoads.load(wheelset, 1))
                        > 1e-6 * wheelset.number(SPRING_LOAD);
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
                uneven.and(wheelset -> wheelset.number(OTHER_SPRING_LOAD) == 0 && !wheelset.is(BROKEN_SPRING_TRUE)),
                "the spring on one side is unloaded, so that wheel may leave the rail");
        sheet.note(
                uneven, "Its two springs carry different loads. Its parts are checked with the larger on both sides.");
    }

    /** Declares the values that the rods, the crank pins, the axle and the balance weights inherit. */
    private static void drive(Sheet sheet) {
        sheet.value("wheelRadius", "Radius of its wheels", LENGTH).onDemand().is("R_t = D / 2");
        sheet.value("sprungHeight", "Height of the sprung weight above its axle", LENGTH)
                .onDemand()
                .is("h = max(engine.centreHeight - R_t, 0 m)");
        sheet.step("Crank radius of its rods", LENGTH).over(Role.ROD).largest("r_r = crankRadius", Rods::turning);
        sheet.value("crankRadius", "Crank radius", LENGTH)
                .onDemand()
                .when(wheelset -> !Rods.turning(wheelset).isEmpty(), "r = r_r")
                .onlyWhen(Engines::isDriven)
                .is("r = engine.crankRadius");
        sheet.value("reciprocatingMass", "Mass that moves to and fro with one piston", MASS)
                .onDemand()
                .over(LocomotivePackage.Literals.CONNECTING_ROD)
                .largest("m = reciprocatingMass", Rods::reciprocating);
    }
}
