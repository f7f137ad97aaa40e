package org.staybolt.rules.heritage.internal;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Where the heritage rules bind, a part under pressure that they do not rate is a gap. */
@Component
public final class UnratedParts implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.PART;
    }

    @Override
    public boolean supplements() {
        return true;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.gap(
                "unrated",
                Heritage.BINDS.and(
                        part -> isUnderPressure(part) && Heritage.needsRating(part) && !Heritage.isRated(part)),
                "the heritage rules bind here, but do not rate this part; only theory checks it");
    }

    private static boolean isUnderPressure(Subject part) {
        return part.duty() == Duty.PRESSURE
                || part.enclosing(BoilersPackage.Literals.BOILER).isPresent();
    }
}
