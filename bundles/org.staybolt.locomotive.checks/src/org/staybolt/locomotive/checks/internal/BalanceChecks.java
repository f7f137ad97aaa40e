package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.FRACTION;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.RADIUS;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.RECIPROCATING_MASS;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.SPEED;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.WHEEL_LOAD;
import static org.staybolt.locomotive.checks.internal.names.BalanceNames.WHEEL_SPACING;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.WHEEL_RADIUS;
import static org.staybolt.units.Measure.ANGLE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.TURNING_SPEED;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.BalanceNames;
import org.staybolt.locomotive.checks.internal.names.CommonNames;
import org.staybolt.units.Measure;

/** Checks the balance weights for two cranks at right angles. The part of them that balances the pistons hammers on the rails. */
@Component
public final class BalanceChecks implements CheckProvider {
    private static final FigureName WHEEL_SHARE = FigureName.of("k");

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.BALANCE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(BalanceNames.class, CommonNames.class);
        Source planes = THEORY.at("balancing in the planes of the two wheels, for cranks at right angles");
        sheet.sketch(GearSketches::balance);
        sheet.place(WheelsetSolids::placeInWheelset);
        sheet.solid(WheelsetSolids::balance);
        sheet.letters("m_r = rotatingMass, m = reciprocatingMass, c = fraction, r = crankRadius, b = radius, a ="
                + " cylinderSpacing, L = wheelSpacing, W = wheelLoad, ω = speed");
        sheet.step("Share of one crank's mass that a wheel balances", NUMBER)
                .from(planes)
                .refuseWhen(
                        balance -> balance.number(FRACTION) > 1,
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
                .onlyWhen(balance -> balance.number(WHEEL_SHARE) > 0)
                .is("F_u = (1 - c) * m * r * ω^2");
        sheet.value("tractiveVariation", "Variation of the tractive effort", FORCE)
                .is("ΔT = sqrt(2) * F_u");
        sheet.value("swayingCouple", "Swaying couple", MOMENT).is("M = a * F_u / sqrt(2)");
        sheet.value("liftSpeed", "Turning speed at which a wheel lifts", TURNING_SPEED)
                .onlyWhen(balance -> balance.number(FRACTION) * balance.number(RECIPROCATING_MASS) > 0)
                .is("ω_l = sqrt(W / (c * m * r * k))");
        sheet.check("wheel-lift", "The wheel stays on the rail", planes)
                .when(balance -> balance.has(SPEED))
                .holds("H < W");
        agreement(sheet);
        sheet.notChecked("the fixing of balance weights", "what the hammer blow does to rails and bridges");
        sheet.fill(
                "speed",
                balance -> new Fill.Ask(
                        Engines.around(balance)
                                .filter(engine -> !balance.isTyped(SPEED))
                                .orElse(balance),
                        SPEED));
        sheet.gap(
                "speed",
                Speeds::isLacking,
                "its speed is not known or is about zero, so the hammer blow is not checked; give its speed, or the engine's");
    }

    private static void agreement(Sheet sheet) {
        sheet.link(
                "wheelset",
                balance -> balance.enclosing(LocomotivePackage.Literals.WHEELSET),
                LocomotivePackage.Literals.WHEELSET);
        sheet.link("engine", Engines::around, LocomotivePackage.Literals.LOCOMOTIVE);
        Clashes.refuse(
                sheet,
                balance -> balance.enclosing(LocomotivePackage.Literals.WHEELSET)
                        .ifPresent(wheelset -> {
                            if (balance.number(RADIUS) >= wheelset.number(WHEEL_RADIUS)) {
                                throw balance.refusal(
                                        RADIUS, "it puts the weight outside the wheel of " + wheelset.path());
                            }
                        }));
        Stream.of("reciprocatingMass", "crankRadius", "cylinderSpacing", "speed")
                .forEach(sheet::gapBelowMachine);
        gapAbove(sheet, WHEEL_LOAD, "wheelset", FORCE);
        gapAbove(sheet, WHEEL_SPACING, "engine", LENGTH);
    }

    /** Declares a gap for an input that eases the check as it grows, and is typed above the machine's figure. */
    private static void gapAbove(Sheet sheet, NumberInput input, String link, Measure measure) {
        FigureName figure = sheet.verified(FigureName.of(link + "." + input));
        sheet.gapOf(
                "high-" + input,
                balance -> balance.isTyped(input)
                                && !balance.isProofTest()
                                && balance.number(input) > Cylinders.ALIKE * balance.number(figure)
                        ? Optional.of(input + " is typed as " + balance.words(balance.number(input), measure)
                                + ", which is above what the machine gives it, "
                                + balance.words(balance.number(figure), measure) + "; leave it out")
                        : Optional.empty());
        sheet.fill("high-" + input, balance -> new Fill.Retype(balance, input, ""));
    }
}
