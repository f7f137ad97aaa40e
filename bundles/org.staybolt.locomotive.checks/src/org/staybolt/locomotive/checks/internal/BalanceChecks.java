package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.MASS;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.TURNING_SPEED;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.locomotive.LocomotivePackage;

/** The balance weights for two cranks at right angles. The part of them that balances the pistons hammers on the rails. */
@Component
public final class BalanceChecks implements CheckProvider {
    @Override
    public EClass type() {
        return LocomotivePackage.Literals.BALANCE;
    }

    @Override
    public void define(Sheet sheet) {
        Source planes = THEORY.at("balancing in the planes of the two wheels, for cranks at right angles");
        sheet.sketch(GearSketches::balance);
        sheet.place(WheelsetSolids::placeInWheelset);
        sheet.solid(WheelsetSolids::balance);
        sheet.letters("m_r = rotatingMass, m = reciprocatingMass, c = fraction, r = crankRadius, b = radius, a ="
                + " cylinderSpacing, L = wheelSpacing, W = wheelLoad, ω = speed");
        sheet.step("Share of one crank's mass that a wheel balances", NUMBER)
                .from(planes)
                .refuseWhen(
                        balance -> balance.number("c") > 1,
                        "fraction",
                        "it must not be more than 1; write two thirds as 2/3")
                .is("k = sqrt((1 + a^2 / L^2) / 2)");
        sheet.value("balanceMass", "Mass of each balance weight", MASS)
                .from(planes)
                .is("B = (m_r + c * m) * r * k / b");
        sheet.value("offsetAngle", "Its angle from opposite the nearer crank, toward opposite the other", ANGLE)
                .from(planes)
                .is("α = atan((L - a) / (L + a))");
        sheet.value("hammerBlow", "Hammer blow of one wheel", FORCE)
                .from(planes)
                .is("H = c * m * r * k * ω^2");
        sheet.step("Unbalanced force of one piston", FORCE)
                .onlyWhen(balance -> balance.number("k") > 0)
                .is("F_u = (1 - c) * m * r * ω^2");
        sheet.value("tractiveVariation", "Variation of the tractive effort", FORCE)
                .is("ΔT = sqrt(2) * F_u");
        sheet.value("swayingCouple", "Swaying couple", MOMENT).is("M = a * F_u / sqrt(2)");
        sheet.value("liftSpeed", "Turning speed at which a wheel lifts", TURNING_SPEED)
                .onlyWhen(balance -> balance.number("c") * balance.number("m") > 0)
                .is("ω_l = sqrt(W / (c * m * r * k))");
        sheet.check("wheel-lift", "The wheel stays on the rail", planes)
                .when(balance -> balance.has("ω"))
                .holds("H < W");
        sheet.warn(
                "balance-outside-wheel",
                balance -> balance.enclosing(LocomotivePackage.Literals.WHEELSET)
                        .filter(wheelset -> balance.number("b") >= wheelset.number("wheelRadius"))
                        .isPresent(),
                "its radius puts it outside the wheel");
        sheet.gap(
                "speed",
                balance -> !balance.has("ω"),
                "its speed is not known, so the hammer blow is not checked; give its speed, or the engine's");
    }
}
