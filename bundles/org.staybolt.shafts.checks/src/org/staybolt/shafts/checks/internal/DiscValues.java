package org.staybolt.shafts.checks.internal;

import static org.staybolt.units.Measure.FORCE;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.DiscNames;

/** Turns a mass on a shaft into a load. */
@Component
public final class DiscValues implements CheckProvider {
    @Override
    public EClass type() {
        return ShaftsPackage.Literals.DISC;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(DiscNames.class);
        sheet.uses(WheelSolids.class);
        sheet.solid(WheelSolids::disc);
        sheet.plays(Role.POINT_LOAD);
        sheet.letters("m = mass");
        sheet.value("force", "Weight", FORCE).is("F = m * 9.80665 m/s2");
    }
}
