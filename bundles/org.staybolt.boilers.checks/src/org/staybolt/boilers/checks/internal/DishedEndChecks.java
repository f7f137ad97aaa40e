package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.DishedEndNames.CROWN_RADIUS;
import static org.staybolt.boilers.checks.internal.names.DishedEndNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.DishedEndNames.KNUCKLE_RADIUS;
import static org.staybolt.boilers.checks.internal.names.PlateNames.THICKNESS;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.DishedEndNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;

/** Checks a dished end. Its knuckle is the weakest place. */
@Component
public final class DishedEndChecks implements CheckProvider {
    private static final FigureName KNUCKLE_FACTOR = FigureName.of("M");

    @Override
    public EClass type() {
        return BoilersPackage.Literals.DISHED_END;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(DishedEndNames.class);
        Source knuckle = THEORY.at("a thin sphere, with Höhn's factor for the knuckle");
        sheet.sketch(PlateSketches::dishedEnd);
        sheet.place(EndSolids::place);
        sheet.solid(EndSolids::dished);
        PlateBasics.letters(sheet);
        Ends.defineWithDiameter(sheet);
        sheet.letters("D = diameter, R = crownRadius, r = knuckleRadius");
        sheet.step("Factor for the knuckle", NUMBER)
                .from(knuckle)
                .refuseWhen(
                        end -> 2 * end.number(CROWN_RADIUS) < end.number(DIAMETER) * (1 - 1e-9),
                        "crownRadius",
                        "it must be at least half the diameter")
                .refuseWhen(
                        end -> 2 * end.number(KNUCKLE_RADIUS) > end.number(DIAMETER) * (1 + 1e-9),
                        "knuckleRadius",
                        "it must not be more than half the diameter")
                .is("M = (3 + sqrt(R / r)) / 4");
        sheet.value("stress", "Stress at the knuckle", STRESS).from(knuckle).is("σ = M * p * R / (2 * δ)");
        sheet.step("Square of the height between the two centres", AREA)
                .is("c_2 = max((R - r)^2 - (D / 2 - r)^2, 0 m2)");
        sheet.value("depth", "Depth of the dish", LENGTH)
                .onlyWhen(end -> end.number(KNUCKLE_FACTOR) > 0)
                .is("h = R - sqrt(c_2)");
        sheet.check("plate-stress", "Stress at the knuckle", knuckle).holds("σ <= σ_a");
        SphereChecks.collapsePressure(sheet, Ends::closesFurnace, "R");
        sheet.step("Pressure at which it is taken to collapse", PRESSURE).is("p_k = 4 * p_c");
        sheet.check("collapse", "Collapse of a furnace's crown", THEORY.at("elastic buckling of a perfect shell"))
                .when(Ends::closesFurnace)
                .failsAt("p_k", Failure.BUCKLING)
                .holds("p <= p_c");
        sheet.gap(
                "shape",
                end -> end.number(KNUCKLE_RADIUS) < 0.059 * end.number(DIAMETER)
                        || end.number(CROWN_RADIUS) > 1.5 * end.number(DIAMETER)
                        || end.number(THICKNESS) < 0.002 * end.number(CROWN_RADIUS),
                "the formula holds for a knuckle of at least 6 % of the diameter, a crown radius of at most 1.5"
                        + " diameters, and a thickness of at least 0.2 % of that radius; this end may crack or buckle"
                        + " sooner; correct its knuckleRadius, crownRadius or thickness");
        sheet.fill(
                "shape",
                end -> new Fill.Ask(
                        end,
                        end.number(KNUCKLE_RADIUS) < 0.059 * end.number(DIAMETER) ? KNUCKLE_RADIUS : CROWN_RADIUS));
        sheet.notChecked(
                "the bolts or rivets that hold an end or a lid",
                "holes in an end",
                "the knuckle of a dished end with the pressure on its rounded side");
    }
}
