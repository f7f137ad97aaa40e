package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.shafts.checks.internal.names.BeamNames.MAX_MOMENT;
import static org.staybolt.shafts.checks.internal.names.CommonNames.SECTION_AREA;
import static org.staybolt.shafts.checks.internal.names.DiscNames.MASS;
import static org.staybolt.shafts.checks.internal.names.LineLoadNames.END_INTENSITY;
import static org.staybolt.shafts.checks.internal.names.LineLoadNames.FROM;
import static org.staybolt.shafts.checks.internal.names.LineLoadNames.INTENSITY;
import static org.staybolt.shafts.checks.internal.names.LineLoadNames.TO;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL_DENSITY;
import static org.staybolt.shafts.checks.internal.names.PointLoadNames.FORCE;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.CRITICAL_SPEED;
import static org.staybolt.shafts.checks.internal.names.ShaftNames.SPEED;
import static org.staybolt.units.Measure.TURNING_SPEED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.Whirling;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.SolvedBeam;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.DiscNames;
import org.staybolt.shafts.checks.internal.names.LineLoadNames;
import org.staybolt.shafts.checks.internal.names.PointLoadNames;

/** Checks the critical speeds of a shaft that stands on supports. */
@Component
public final class ShaftWhirling implements CheckProvider {
    private static final FigureName RUNNING_SPEED = FigureName.of("ω");

    static final Function<Subject, Whirling> MODES = shaft -> solve(shaft, discs(shaft));
    private static final double GRAVITY = 9.80665;

    /** This is Staybolt's own bound on the sag of a shaft under its wheels, as a share of its length. */
    private static final double LARGEST_SAG = 0.02;

    private static final Predicate<Subject> KNOWN = shaft -> shaft.has(MAX_MOMENT) && shaft.has(MATERIAL_DENSITY);

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.SHAFT;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(LineLoadNames.class, PointLoadNames.class);
        Source modes = THEORY.at("the natural frequencies in bending, with the shaft's own mass");
        String method = "the eigenvalues of its flexibility, with its own mass lumped at Gauss's points";
        Predicate<Subject> runs = shaft -> shaft.has(RUNNING_SPEED) && shaft.number(RUNNING_SPEED) > 0;
        Predicate<Subject> checked = runs.and(shaft -> shaft.has(CRITICAL_SPEED))
                .and(shaft ->
                        shaft.shared(MODES).nearest(shaft.number(RUNNING_SPEED)).isPresent());
        sheet.sketch(ShaftSketches::mode);
        sheet.letters("ω = speed");
        sheet.value("criticalSpeed", "First critical speed", TURNING_SPEED)
                .from(modes)
                .onlyWhen(KNOWN)
                .solved("ω_1", method, shaft -> shaft.shared(MODES).firstSpeed());
        sheet.step("Critical speed that is nearest to its speed", TURNING_SPEED)
                .when(shaft -> shaft.number(RUNNING_SPEED) <= shaft.number(CRITICAL_SPEED), "ω_c = ω_1")
                .solved(
                        "ω_c",
                        method,
                        shaft -> shaft.shared(MODES)
                                .nearest(shaft.number(RUNNING_SPEED))
                                .orElseThrow());
        sheet.step("The lower of the two", TURNING_SPEED).is("ω_low = min(ω, ω_c)");
        sheet.step("A quarter below the higher, which is Staybolt's margin", TURNING_SPEED)
                .is("ω_a = 0.75 * max(ω, ω_c)");
        sheet.check("critical-speed", "Distance from a critical speed", modes)
                .when(checked)
                .holds("ω_low <= ω_a");
        sheet.gap(
                "whirling",
                shaft -> SolvedBeam.isBent(shaft)
                        && (runs.test(shaft)
                                ? !checked.test(shaft)
                                : !shaft.has(RUNNING_SPEED) && !discs(shaft).isEmpty()),
                "its critical speed is not checked; that needs its speed and its material's density, and a speed below"
                        + " its eighth mode");
        sheet.gap(
                "whirling",
                shaft -> !SolvedBeam.isBent(shaft) && runs.test(shaft) && mayWhirl(shaft),
                "its critical speed is not checked, since it stands on nothing; add a support for each bearing, and a Disc for each wheel");
        sheet.fill(
                "whirling",
                shaft -> SolvedBeam.isBent(shaft)
                        ? new Fill.Ask(shaft, shaft.has(RUNNING_SPEED) ? MATERIAL : SPEED)
                        : ShaftChecks.support(shaft));
        sheet.warn(
                "above-critical-speed",
                checked.and(shaft -> shaft.number(RUNNING_SPEED) > shaft.number(CRITICAL_SPEED)),
                "it runs above its first critical speed, and must pass through that quickly when it starts and stops");
        sheet.gap(
                "loads-as-masses",
                checked.and(ShaftWhirling::whirlsIfLoadsAreMasses),
                "its loads are taken as forces with no mass. If they are the weights of wheels, it runs too near its"
                        + " critical speed or above it; enter each wheel as a Disc");
        sheet.fill("loads-as-masses", shaft -> new Fill.Add(shaft, ShaftsPackage.Literals.DISC));
    }

    /** A shaft whirls at about the root of gravity over its sag, so a very slow one would have to sag more than any shaft does. */
    private static boolean mayWhirl(Subject shaft) {
        return GRAVITY * Math.pow(0.75 / shaft.number(RUNNING_SPEED), 2) < LARGEST_SAG * shaft.number(LENGTH);
    }

    private static List<Whirling.Lump> discs(Subject shaft) {
        return shaft.children(MembersPackage.Literals.BEAM__LOADS).stream()
                .filter(load -> load.isA(ShaftsPackage.Literals.DISC))
                .map(disc -> new Whirling.Lump(SolvedBeam.place(disc, DiscNames.AT), disc.number(MASS)))
                .toList();
    }

    private static Whirling solve(Subject shaft, List<Whirling.Lump> masses) {
        double density = shaft.number(MATERIAL_DENSITY);
        try {
            return new Whirling(
                    SolvedBeam.weakest(shaft),
                    SolvedBeam.stretches(shaft).stream()
                            .map(stretch -> new Whirling.Length(
                                    SolvedBeam.start(stretch),
                                    SolvedBeam.end(stretch),
                                    density * stretch.number(SECTION_AREA)))
                            .toList(),
                    masses);
        } catch (ImpossibleInput e) {
            throw shaft.absence(e.cause());
        }
    }

    private static boolean whirlsIfLoadsAreMasses(Subject shaft) {
        List<Whirling.Lump> weights = new ArrayList<>();
        for (Subject load : shaft.children(MembersPackage.Literals.BEAM__LOADS)) {
            if (load.isA(MembersPackage.Literals.POINT_LOAD)) {
                weights.add(new Whirling.Lump(SolvedBeam.place(load, PointLoadNames.AT), load.number(FORCE) / GRAVITY));
            } else if (load.isA(MembersPackage.Literals.LINE_LOAD)) {
                double mean =
                        (load.number(INTENSITY) + load.number(load.has(END_INTENSITY) ? END_INTENSITY : INTENSITY)) / 2;
                weights.add(new Whirling.Lump(
                        (SolvedBeam.place(load, FROM) + SolvedBeam.place(load, TO)) / 2,
                        mean * (load.number(TO) - load.number(FROM)) / GRAVITY));
            }
        }
        weights.removeIf(weight -> weight.mass() <= 0);
        double speed = shaft.number(RUNNING_SPEED);
        return !weights.isEmpty()
                && speed <= 0.75 * shaft.number(CRITICAL_SPEED)
                && speed
                        > 0.75
                                * solve(
                                                shaft,
                                                Stream.concat(discs(shaft).stream(), weights.stream())
                                                        .toList())
                                        .firstSpeed();
    }
}
