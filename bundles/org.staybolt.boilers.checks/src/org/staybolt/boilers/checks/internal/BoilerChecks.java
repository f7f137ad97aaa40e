package org.staybolt.boilers.checks.internal;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;

/** A boiler hands its pressure and material to its parts, and has no check of its own. */
@Component
public final class BoilerChecks implements CheckProvider {
    @Override
    public EClass type() {
        return BoilersPackage.Literals.BOILER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.elevation(BoilerElevation::boiler);
        sheet.note(boiler -> true, "Heat, corrosion, fatigue, openings and fittings are not checked.");
    }
}
