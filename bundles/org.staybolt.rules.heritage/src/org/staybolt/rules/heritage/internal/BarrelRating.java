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
    static final String HIGHER_STRESS =
            "it goes by its own share of the breaking strength, and not by this material's allowable stress";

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
        Heritage.plateStrength(sheet);
        sheet.step("Inside radius", LENGTH)
                .absentWhen(
                        barrel -> barrel.has("outsidePressure") && barrel.number("outsidePressure") > 0,
                        "the heritage rule is for a shell in the open air")
                .is("R_i = D / 2");
        sheet.step("Pressure that the solid plate allows", PRESSURE)
                .from(Heritage.SHELL)
                .is("P_0 = TS * δ / (R_i * 4)");
        sheet.step("Pressure that the weakest seam allows", PRESSURE).smallest("P_s = " + Heritage.RATING, SEAMS);
        Heritage.rating(sheet)
                .from(Heritage.SHELL)
                .when(barrel -> SEAMS.apply(barrel).isEmpty(), "P = P_0")
                .is("P = min(P_0, P_s)");
        Heritage.leastKnown(sheet).when(barrel -> barrel.has("P"), "P_k = P").is("P_k = P_0");
        sheet.warn(
                Heritage.BINDS.and(barrel ->
                        barrel.has("P") && SEAMS.apply(barrel).stream().allMatch(seam -> seam.is("direction", "ring"))),
                "it is rated as seamless; if it has a lengthwise seam, put that inside it, which lowers the rating far");
        sheet.check("pressure-heritage", "Working pressure", Heritage.SHELL)
                .beside("hoop-stress")
                .unsafe(barrel -> true, HIGHER_STRESS)
                .holds("p <= P");
    }
}
