package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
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
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;

/**
 * The sprung body is rigid: it sinks and tilts until the springs carry its weight and its moment. Measured from the
 * centre of the springs' stiffness, the two do not affect each other. With bogies, equalisers or springs that do not bear, {@link SpringLoads} solves it.
 */
@Component
public final class LocomotiveChecks implements CheckProvider {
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
                .sum("W = railLoad", WHEELSETS);
        sheet.value("adhesiveWeight", "Weight on the driven wheels", FORCE).sum("W_a = railLoad", Engines::driven);
        traction(sheet);

        Cylinders.define(sheet);
        sheet.plays(Role.VEHICLE);
        // On a wheelset's own sheet, x is the letter of its position.
        Clashes.refuse(sheet, engine -> Engines.wheelsets(engine).forEach(Clashes::requireInPlace));
        Clashes.refuse(sheet, BoilerClashes::requireBoilersClear);
        Speeds.define(sheet);
        sheet.gapOf("frame-spacing", FrameChecks::whyOffJournals);
        sheet.fill("frame-spacing", engine -> new Fill.Ask(engine, "frameSpacing"));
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
                .when(engine -> engine.number("F_min") > engine.number("F_m") * (1 - 1e-9), "ΔF = 0 N")
                .is("ΔF = F_m - F_min");
        sheet.check("unloading", "Every wheelset keeps some load", STATICS)
                .when(engine -> engine.number("K") > 0)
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
                .sum("C = cylinderPower", Engines::cylinders);
        sheet.step("Diameter of the driven wheels", LENGTH).smallest("D = wheelDiameter", Engines::driven);
        sheet.value("tractiveEffort", "Tractive effort at starting", FORCE)
                .from(usual)
                .is("T = 0.85 * C / (2 * D)");
        sheet.value("adhesionFactor", "Factor of adhesion", NUMBER)
                .onlyWhen(engine -> engine.number("T") > 0)
                .is("f_a = W_a / T");
        sheet.warn(
                "low-adhesion",
                engine -> !engine.isProofTest() && engine.number("f_a") < SLIPS,
                "its factor of adhesion is under 3.5, so the wheels will slip at full steam");
        sheet.step("Least crank radius", LENGTH).smallest("r_min = crankRadius", Engines::cylinders);
        sheet.value("crankRadius", "Crank radius of its cylinders", LENGTH)
                .onDemand()
                .absentWhen(
                        engine -> Engines.cylinders(engine).stream()
                                .anyMatch(cylinder -> cylinder.number("crankRadius") > 1.001 * engine.number("r_min")),
                        "the engine's cylinders differ in stroke")
                .largest("r = crankRadius", Engines::cylinders);
    }

    private static void body(Sheet sheet) {
        sheet.step("Stiffness of all springs", LINE_FORCE)
                .unknownWhen(UNFINISHED, "the engine needs a second wheelset before its loads are known")
                .refuseWhen(
                        LocomotiveChecks::canTip, "", "it needs wheelsets at two or more positions, or it tips over")
                .sum("K = pairStiffness", WHEELSETS);
        sheet.step("Moment of that stiffness", FORCE).sum("Kx = stiffnessMoment", WHEELSETS);
        sheet.step("Centre of the stiffness", LENGTH)
                .sharedAs("stiffnessCentre")
                .is("x_c = Kx / K");
        sheet.step("Stiffness against tilting", MOMENT).sum("J = tiltingStiffness", WHEELSETS);
        sheet.step("Preload of all packings", FORCE).sum("V = preload", WHEELSETS);
        sheet.step("Moment of that preload", MOMENT).sum("Vx = preloadMoment", WHEELSETS);
        sheet.value("sinking", "Sinking at the centre of the stiffness", LENGTH)
                .from(STATICS)
                .unknownWhen(TIPS, TIPPED)
                .when(ELEMENTARY, "z = (G - V) / K")
                .solved(
                        "z",
                        SpringLoads.METHOD,
                        engine -> SpringLoads.of(engine).body().sinking(engine.number("x_c")));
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
                .mapToDouble(wheelset -> wheelset.number("position"))
                .sorted()
                .toArray();
        return positions.length == 0 || positions[positions.length - 1] - positions[0] <= 1e-9 * Math.abs(positions[0]);
    }
}
