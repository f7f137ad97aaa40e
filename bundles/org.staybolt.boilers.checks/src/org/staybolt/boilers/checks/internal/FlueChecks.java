package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FlueNames.BUCKLING_PRESSURE;
import static org.staybolt.boilers.checks.internal.names.FlueNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.FlueNames.OUT_OF_ROUNDNESS;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.POISSON_RATIO;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.ShellNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.TUBES;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.FlueNames;
import org.staybolt.boilers.checks.internal.names.PlateNames;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Checks a tube with the pressure outside. It is never quite round, and the pressure bends it further out of round. */
@Component
public final class FlueChecks implements CheckProvider {
    private static final FigureName SPAN = FigureName.of("L");
    private static final FigureName MEAN_RADIUS = FigureName.of("r");

    private static final int MOST_LOBES = 200;

    /** This is Staybolt's own bound on how round a tube may be taken to be. */
    private static final double ROUNDEST = 0.00499;

    /** Circles that touch fill this share of an area. */
    private static final double PACKED = Math.PI / Math.sqrt(12);

    @Override
    public EClass type() {
        return BoilersPackage.Literals.FLUE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(FlueNames.class);
        Source mises = THEORY.at("von Mises' collapse of a tube between supports, with Staybolt's safety of 4");
        Source oval = THEORY.at("Timoshenko's tube that is out of round");
        Predicate<Subject> standing = flue -> flue.number(PlateNames.PRESSURE) < flue.number(BUCKLING_PRESSURE);
        sheet.sketch(PlateSketches::flue);
        sheet.place(TubeNest::place);
        sheet.solid(TubeNest::tubes);
        PlateBasics.letters(sheet);
        sheet.letters("D = outsideDiameter, L = length, u = outOfRoundness");
        inBoiler(sheet);
        sheet.step("Mean radius", LENGTH)
                .refuseWhen(
                        flue -> 2 * flue.number(THICKNESS) >= flue.number(OUTSIDE_DIAMETER),
                        "thickness",
                        "it must be less than half the outsideDiameter")
                .refuseWhen(
                        flue -> flue.number(OUT_OF_ROUNDNESS) > 0.2,
                        "outOfRoundness",
                        "it must not be more than 20 %; write 1 % or 0.01")
                .is("r = (D - δ) / 2");
        sheet.value("hoopStress", "Hoop stress, in compression", STRESS)
                .onlyWhen(flue -> flue.number(MEAN_RADIUS) > 0)
                .is("σ = p * D / (2 * δ)");
        sheet.value("lobes", "Number of lobes in which it buckles", NUMBER)
                .solved("n", "that which gives the least pressure", FlueChecks::lobes);
        sheet.step("Effect of its length", NUMBER).is("k_L = 1 + (n * L / (π * r))^2");
        sheet.value("bucklingPressure", "Pressure that buckles it", PRESSURE)
                .from(mises)
                .is("p_c = E * (δ / r) / ((n^2 - 1) * k_L^2) + E * (δ / r)^3 / (12 * (1 - ν^2)) * (n^2 - 1 + (2 *"
                        + " n^2 - 1 - ν) / k_L)");
        sheet.step("A quarter of that", PRESSURE).is("p_a = p_c / 4");
        sheet.value("bendingStress", "Bending stress from being out of round", STRESS)
                .from(oval)
                .absentWhen(standing.negate(), "it has collapsed")
                .is("σ_b = 6 * p * r * (u * D / 4) / (δ^2 * (1 - p / p_c))");
        sheet.value("stress", "Hoop and bending stress together", STRESS).is("σ_t = σ + σ_b");
        PlateBasics.raisedLimit(sheet, "σ_ta", 1.5, "Limit for the two together");
        sheet.check("hoop-stress", "Hoop stress", THEORY.at("a thin tube under outside pressure"))
                .holds("σ <= σ_a");
        sheet.check("collapse", "Collapse", mises)
                .failsAt("p_c", Failure.BUCKLING)
                .holds("p <= p_a");
        sheet.check("out-of-round-stress", "Hoop and bending stress", oval)
                .when(standing)
                .holds("σ_t <= σ_ta");
        sheet.value("bucklingPressureFairbairn", "Pressure that buckles it, by Fairbairn", PRESSURE)
                .from(new Basis("fairbairn", "Fairbairn").at("his tests on tubes, 1858"))
                .forMaterials("wroughtIron")
                .is("p_F = 9672000 psi * (δ / 1 in)^2.19 / ((L / 1 in) * (D / 1 in))");
    }

    private static void inBoiler(Sheet sheet) {
        sheet.limits(Duty.STAY, "σ_as = material.allowableStress");
        sheet.step("Limit for a tube as a stay", STRESS).sharedAs("stayLimit").is("σ_st = σ_as");
        sheet.gap(
                "roundness",
                flue -> flue.number(OUT_OF_ROUNDNESS) < ROUNDEST,
                "it is checked as rounder than tubes are made; leave its outOfRoundness out, unless you have measured it");
        sheet.fill("roundness", flue -> new Fill.Retype(flue, OUT_OF_ROUNDNESS, ""));
        sheet.noteOf(flue -> {
            Boilers.around(flue).ifPresent(boiler -> requireRoom(flue, boiler));
            return List.of();
        });
        FlueLengths.defineFlue(sheet);
        sheet.notChecked(
                "the seams and rings of a furnace", "the sagging of tubes", "dents and corrugations in a flue");
    }

    /** With no tube plate to give their pitch, the tubes must at least fit side by side. */
    private static void requireRoom(Subject flue, Subject boiler) {
        BoilerLayout.lastCourse(boiler).ifPresent(course -> {
            double ratio = flue.number(OUTSIDE_DIAMETER) / course.number(DIAMETER);
            boolean plated = Boilers.partsOf(boiler, BoilersPackage.Literals.TUBE_PLATE).stream()
                    .anyMatch(plate -> plate.part(TUBES).equals(Optional.of(flue)));
            if (ratio * Math.min(2, flue.number(COUNT)) >= 1
                    || !plated && flue.number(COUNT) * ratio * ratio > PACKED) {
                throw flue.refusal(ratio >= 1 ? OUTSIDE_DIAMETER : COUNT, "the tubes do not fit into " + course.path());
            }
        });
    }

    private static double lobes(Subject flue) {
        double thin = flue.number(THICKNESS) / flue.number(MEAN_RADIUS);
        double slender = flue.number(SPAN) / (Math.PI * flue.number(MEAN_RADIUS));
        double poisson = flue.number(POISSON_RATIO);
        int best = 2;
        double least = Double.POSITIVE_INFINITY;
        for (int lobes = 2; lobes <= MOST_LOBES; lobes++) {
            double square = lobes * lobes;
            double length = 1 + square * slender * slender;
            double pressure = thin / ((square - 1) * length * length)
                    + thin
                            * thin
                            * thin
                            / (12 * (1 - poisson * poisson))
                            * (square - 1 + (2 * square - 1 - poisson) / length);
            if (pressure < least) {
                least = pressure;
                best = lobes;
            }
        }
        return best;
    }
}
