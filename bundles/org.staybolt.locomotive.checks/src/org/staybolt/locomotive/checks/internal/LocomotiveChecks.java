package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.CRANK_RADIUS;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.ADHESION_FACTOR;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.FRAME_SPACING;
import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.TRACTIVE_EFFORT;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.BoilerRoleNames;
import org.staybolt.locomotive.checks.internal.names.FireboxRoleNames;
import org.staybolt.locomotive.checks.internal.names.LocomotiveNames;
import org.staybolt.locomotive.checks.internal.names.MassNames;

/**
 * The sprung body is rigid: it sinks and tilts until the springs carry its weight and its moment. Measured from the
 * centre of the springs' stiffness, the two do not affect each other. With bogies, equalisers or springs that do not bear, {@link SpringLoads} solves it.
 */
@Component
public final class LocomotiveChecks implements CheckProvider {
    private static final FigureName LEAST_CRANK_RADIUS = FigureName.of("r_min");
    private static final FigureName LEAST_SPRING_LOAD = FigureName.of("F_min");
    private static final FigureName MEAN_SPRING_LOAD = FigureName.of("F_m");
    private static final FigureName STIFFNESS_CENTRE = FigureName.of("x_c");
    private static final FigureName TOTAL_STIFFNESS = FigureName.of("K");

    static final Source STATICS = THEORY.at("a rigid body on springs");

    private static final Function<Subject, List<Subject>> WHEELSETS = Engines::wheelsets;
    static final Predicate<Subject> ELEMENTARY = part -> SpringLoads.of(part).elementary();
    static final Predicate<Subject> TIPS = part -> SpringLoads.of(part).body().tips();
    /** This is the factor of adhesion below which the wheels slip at full steam. */
    static final double SLIPS = 3.5;

    static final String TIPPED = "the engine's springs do not hold it up";
    private static final Predicate<Subject> UNFINISHED =
            engine -> WHEELSETS.apply(engine).size() == 1;

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.LOCOMOTIVE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(BoilerRoleNames.class, FireboxRoleNames.class, LocomotiveNames.class, MassNames.class);
        sheet.sketch(LocomotiveSketches::loads);
        sheet.elevation(LocomotiveSketches::wheelbase);
        EngineLayout.define(sheet);
        sheet.solid(EngineScenery::add);
        SprungWeight.define(sheet);
        sheet.letters("G = sprungWeight, x_G = centreOfGravity");
        body(sheet);

        sheet.gap(
                "frame",
                engine -> Engines.frames(engine).isEmpty(),
                "it has no Frame, so the frames are not checked; add one");
        sheet.value("totalWeight", "Weight on the rails", FORCE)
                .onlyWhen(UNFINISHED.negate())
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("W = railLoad", WHEELSETS);
        sheet.value("adhesiveWeight", "Weight on the driven wheels", FORCE)
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("W_a = railLoad", Engines::driven);
        traction(sheet);

        Cylinders.define(sheet);
        sheet.plays(Role.VEHICLE);
        // On a wheelset's own sheet, x is the letter of its position.
        Clashes.refuse(sheet, engine -> Engines.wheelsets(engine).forEach(Clashes::requireInPlace));
        Clashes.refuse(sheet, BoilerClashes::requireBoilersClear);
        Speeds.define(sheet);
        sheet.gapOf("frame-spacing", FrameChecks::whyOffJournals);
        sheet.fill("frame-spacing", engine -> new Fill.Ask(engine, FRAME_SPACING));
        sheet.fill("frame", Fills::frame);
        sheet.notChecked("an engine's overturning and derailment", "brakes and drawgear");
        sheet.step("Number of wheelsets", NUMBER)
                .solved("n", "counted", engine -> WHEELSETS.apply(engine).size());
        sheet.step("Mean load on a spring", FORCE).is("F_m = G / (2 * n)");
        sheet.step("Least load on a spring", FORCE)
                .solved(
                        "F_min",
                        "the least springLoad; for a wheelset that lifts, the pull that would keep it in place",
                        engine -> SpringLoads.of(engine).leastReserve());
        sheet.step("Shortfall of that load from the mean", FORCE)
                .when(
                        engine -> engine.number(LEAST_SPRING_LOAD) > engine.number(MEAN_SPRING_LOAD) * (1 - 1e-9),
                        "ΔF = 0 N")
                .is("ΔF = F_m - F_min");
        sheet.check("unloading", "Every wheelset keeps some load", STATICS)
                .when(engine -> engine.number(TOTAL_STIFFNESS) > 0)
                .holds("ΔF < F_m");
        sheet.warn(
                "engine-tips",
                TIPS,
                "its springs do not hold it up: the body or a bogie tips, since a spring would have to pull. Look at"
                        + " the centre of gravity, the bogies' pivots, and any broken spring, which also unloads those"
                        + " that are equalised with it");
    }

    private static void traction(Sheet sheet) {
        Source usual = THEORY.at("the usual rating, with 85 % of the pressure on the pistons");
        sheet.step("Pressure times bore squared times stroke, of all cylinders", ENERGY)
                .onlyWhen(engine -> !Engines.cylinders(engine).isEmpty())
                .over(LocomotivePackage.Literals.CYLINDER)
                .sum("C = cylinderPower", Engines::cylinders);
        sheet.step("Diameter of the driven wheels", LENGTH)
                .over(LocomotivePackage.Literals.WHEELSET)
                .smallest("D = wheelDiameter", Engines::driven);
        sheet.value("tractiveEffort", "Tractive effort at starting", FORCE)
                .from(usual)
                .is("T = 0.85 * C / (2 * D)");
        sheet.value("adhesionFactor", "Factor of adhesion", NUMBER)
                .onlyWhen(engine -> engine.number(TRACTIVE_EFFORT) > 0)
                .is("f_a = W_a / T");
        sheet.warn(
                "low-adhesion",
                engine -> !engine.isProofTest() && engine.number(ADHESION_FACTOR) < SLIPS,
                "its factor of adhesion is under 3.5, so the wheels will slip at full steam");
        sheet.step("Least crank radius", LENGTH)
                .over(LocomotivePackage.Literals.CYLINDER)
                .smallest("r_min = crankRadius", Engines::cylinders);
        sheet.value("crankRadius", "Crank radius of its cylinders", LENGTH)
                .onDemand()
                .absentWhen(
                        engine -> Engines.cylinders(engine).stream()
                                .anyMatch(cylinder ->
                                        cylinder.number(CRANK_RADIUS) > 1.001 * engine.number(LEAST_CRANK_RADIUS)),
                        "the engine's cylinders differ in stroke")
                .over(LocomotivePackage.Literals.CYLINDER)
                .largest("r = crankRadius", Engines::cylinders);
    }

    private static void body(Sheet sheet) {
        sheet.step("Stiffness of all springs", LINE_FORCE)
                .unknownWhen(UNFINISHED, "the engine needs a second wheelset before its loads are known")
                .refuseWhen(
                        LocomotiveChecks::canTip, "", "it needs wheelsets at two or more positions, or it tips over")
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("K = pairStiffness", WHEELSETS);
        sheet.step("Moment of that stiffness", FORCE)
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("Kx = stiffnessMoment", WHEELSETS);
        sheet.step("Centre of the stiffness", LENGTH)
                .sharedAs("stiffnessCentre")
                .is("x_c = Kx / K");
        sheet.step("Stiffness against tilting", MOMENT)
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("J = tiltingStiffness", WHEELSETS);
        sheet.step("Preload of all packings", FORCE)
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("V = preload", WHEELSETS);
        sheet.step("Moment of that preload", MOMENT)
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("Vx = preloadMoment", WHEELSETS);
        sheet.value("sinking", "Sinking at the centre of the stiffness", LENGTH)
                .from(STATICS)
                .unknownWhen(TIPS, TIPPED)
                .when(ELEMENTARY, "z = (G - V) / K")
                .solved(
                        "z",
                        SpringLoads.METHOD,
                        engine -> SpringLoads.of(engine).body().sinking(engine.number(STIFFNESS_CENTRE)));
        sheet.value("tilt", "Tilt, clockwise", ANGLE)
                .from(STATICS)
                .unknownWhen(TIPS, TIPPED)
                .when(ELEMENTARY, "φ = (G * (x_G - x_c) - Vx) / J")
                .solved(
                        "φ",
                        SpringLoads.METHOD,
                        engine -> SpringLoads.of(engine).body().tilt());
    }

    private static boolean canTip(Subject engine) {
        double[] positions = WHEELSETS.apply(engine).stream()
                .mapToDouble(wheelset -> wheelset.number(POSITION))
                .sorted()
                .toArray();
        return positions.length == 0 || positions[positions.length - 1] - positions[0] <= 1e-9 * Math.abs(positions[0]);
    }
}
