package org.staybolt.rules.heritage.internal;

import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;

/** A barrel is rated by its weakest seam, or by its solid plate. */
@Component
public final class BarrelRating implements CheckProvider {
    private static final Function<Subject, List<Subject>> SEAMS =
            barrel -> barrel.inside(BoilersPackage.Literals.RIVETED_SEAM);

    @Override
    public EClass type() {
        return BoilersPackage.Literals.BARREL;
    }

    @Override
    public boolean supplements() {
        return true;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.letters("D = diameter, δ = thickness, p = pressure");
        Heritage.plateStrength(sheet, Heritage.SHELL);
        Heritage.factor(sheet, "Factor of safety").is("FS = 4");
        sheet.step("Inside radius", LENGTH)
                .sharedAs("insideRadiusHeritage")
                .absentWhen(
                        barrel -> barrel.has("outsidePressure") && barrel.number("outsidePressure") > 0,
                        "the heritage rule is for a shell in the open air")
                .is("R_i = D / 2");
        sheet.step("Pressure that the solid plate allows", PRESSURE)
                .from(Heritage.SHELL)
                .is("P_0 = TS * δ / (R_i * FS)");
        sheet.step("Pressure that the weakest seam allows", PRESSURE).smallest("P_s = " + Heritage.RATING, SEAMS);
        Heritage.rating(sheet)
                .from(Heritage.SHELL)
                .when(barrel -> SEAMS.apply(barrel).isEmpty(), "P = P_0")
                .is("P = min(P_0, P_s)");
        sheet.check("pressure-heritage", "Working pressure", Heritage.SHELL)
                .covers("hoop-stress")
                .margin(Heritage.OWN_MARGIN)
                .holds("p <= P");
    }
}
