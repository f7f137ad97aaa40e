package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.ARMS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.ARM_MASS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.INNER_RADIUS;
import static org.staybolt.shafts.checks.internal.names.FlywheelNames.OUTER_RADIUS;
import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.MASS_MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.SPEED;
import static org.staybolt.units.Measure.STRESS;
import static org.staybolt.units.Measure.TIME;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.FlywheelNames;

/** Checks a spinning ring or disc, with Holzmüller's values of Nr. 89 to 92. */
@Component
public final class FlywheelChecks implements CheckProvider {
    private static final FigureName POISSON_RATIO = FigureName.of("ν");
    private static final FigureName RIM_INERTIA = FigureName.of("I_r");

    static final Predicate<Subject> RING = wheel -> wheel.has(INNER_RADIUS) && wheel.number(INNER_RADIUS) > 0;
    private static final Predicate<Subject> SPOKED = wheel -> wheel.has(ARMS) || wheel.has(ARM_MASS);

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.FLYWHEEL;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(FlywheelNames.class);
        sheet.notChecked(
                "the bending of a flywheel's rim between its arms", "joints in a rim", "a flywheel's arms and hub");
        sheet.solid(WheelSolids::flywheel);
        sheet.sketch(WheelSketches::flywheel);
        sheet.letters(
                "m = mass, R = outerRadius, r = innerRadius, n = arms, m_a = armMass, ω = speed, T = torque, ρ = material.density, E = material.elasticModulus, G = material.shearModulus, σ_a = material.allowableStress");
        sheet.step("Moment of inertia of the rim", MASS_MOMENT)
                .from(HOLZMUELLER.at("Nr. 89 and 90"))
                .when(RING.negate(), "I_r = m * R^2 / 2")
                .refuseWhen(
                        wheel -> wheel.number(INNER_RADIUS) >= wheel.number(OUTER_RADIUS),
                        "innerRadius",
                        "it must be less than the outerRadius")
                .is("I_r = m * (R^2 + r^2) / 2");
        sheet.value("inertia", "Moment of inertia", MASS_MOMENT)
                .from(HOLZMUELLER.at("Nr. 91"))
                .when(SPOKED.negate(), "I = I_r")
                .refuseWhen(wheel -> !wheel.has(ARMS), "arms", "it is missing: an armMass needs the number of arms")
                .refuseWhen(wheel -> !wheel.has(ARM_MASS), "armMass", "it is missing: arms need their mass")
                .refuseWhen(RING.negate(), "innerRadius", "it is missing: arms need a rim to reach to")
                .is("I = I_r + n * m_a * r^2 / 3");
        sheet.value("energy", "Energy stored", ENERGY)
                .from(HOLZMUELLER.at("Nr. 89"))
                .is("W = I * ω^2 / 2");
        sheet.value("runUpTime", "Time to reach the speed", TIME)
                .from(HOLZMUELLER.at("Nr. 92"))
                .is("t = I * ω / T");
        sheet.value("rimSpeed", "Speed of the rim", SPEED).is("v = ω * R");

        Source spinning = THEORY.at("a spinning disc of even thickness");
        sheet.step("Poisson's ratio", NUMBER).is("ν = E / (2 * G) - 1");
        sheet.value("rimStress", "Peak hoop stress", STRESS)
                .from(spinning)
                .onlyWhen(wheel -> wheel.number(RIM_INERTIA) > 0)
                .when(RING, "σ = ρ * ω^2 / 4 * ((3 + ν) * R^2 + (1 - ν) * r^2)")
                .is("σ = (3 + ν) / 8 * ρ * ω^2 * R^2");
        sheet.check("rim-stress", "Hoop stress from spinning", spinning).holds("σ <= σ_a");
        Predicate<Subject> mayBeBored = wheel -> !wheel.has(INNER_RADIUS);
        sheet.value("boreStress", "Hoop stress at a small bore", STRESS)
                .from(spinning)
                .onlyWhen(mayBeBored)
                .is("σ_b = 2 * σ");
        sheet.check("bore-stress", "Hoop stress at the bore for its shaft", spinning)
                .when(mayBeBored)
                .holds("σ_b <= σ_a");
        sheet.warn(
                "poisson-ratio-out-of-range",
                wheel -> wheel.number(POISSON_RATIO) < 0 || wheel.number(POISSON_RATIO) > 0.5,
                "the material's moduli give no Poisson's ratio between 0 and 0.5, so rimStress, which is for an isotropic material, is only rough");
        sheet.note(
                SPOKED,
                "The rim is taken as free. Arms hold it in and bend it, and the joints of a built-up rim are weaker; neither is checked.");
        sheet.note(
                mayBeBored,
                "With no innerRadius it is taken to have a small bore, which doubles the stress. Give 0 mm for a solid disc.");
    }
}
