package org.staybolt.boilers.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Braces that share the load on an area of plate. A slanting one pulls harder, as its length is to its reach. */
@Component
public final class BraceChecks implements CheckProvider {

    @Override
    public EClass type() {
        return BoilersPackage.Literals.BRACES;
    }

    @Override
    public void define(Sheet sheet) {
        Source pull = THEORY.at("like braces that share the load evenly");
        Predicate<Subject> shaped = braces ->
                !braces.children(BoilersPackage.Literals.BRACES__SECTION).isEmpty();
        sheet.sketch(FittingSketches::braces);
        sheet.place(FittingSolids::placeBraces);
        sheet.solid(FittingSolids::braces);
        PressurePart.define(sheet, "material");
        sheet.duty(Duty.BRACE);
        sheet.link("plate", BraceChecks::plate);
        sheet.letters("p = pressure, A = area, n = count, d = diameter, l = length, a = reach, σ_a ="
                + " material.allowableStress");
        sheet.fallback("area")
                .absentWhen(
                        braces -> !braces.has("plate.areaToStay"), "they belong to no tube plate that has a segment")
                .is("A = plate.areaToStay");
        sheet.step("Section of one brace", AREA)
                .refuseWhen(
                        braces -> shaped.test(braces) == braces.has("d"), "diameter", "give either this or a section")
                .when(shaped, "A_s = section.area")
                .is("A_s = π * d^2 / 4");
        sheet.value("force", "Pull in one brace", FORCE)
                .from(pull)
                .when(braces -> !braces.has("a"), "F = p * A / n")
                .refuseWhen(braces -> !braces.has("l"), "length", "it is missing: a reach needs it")
                .refuseWhen(
                        braces -> braces.number("a") > braces.number("l") * (1 + 1e-9),
                        "reach",
                        "it must not be more than the length")
                .is("F = p * A / n * l / a");
        sheet.value("stress", "Stress in a brace", STRESS).is("σ = F / A_s");
        sheet.check("brace-stress", "Tension in the braces", pull).holds("σ <= σ_a");
        sheet.note(
                braces -> braces.has("l") && !braces.has("a"),
                "With no reach, they are taken to pull at right angles to the plate.");
    }

    /** The tube plate that they name, or else are in. */
    static Optional<Subject> plate(Subject braces) {
        return braces.part("holds").or(() -> braces.enclosing(BoilersPackage.Literals.TUBE_PLATE));
    }
}
