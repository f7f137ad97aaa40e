package org.staybolt.shafts.checks.internal;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.members.MembersPackage;

/** Checks fatigue in the plain length that a step of a shaft begins. */
@Component
public final class StretchFatigue implements CheckProvider {
    @Override
    public EClass type() {
        return MembersPackage.Literals.STEP;
    }

    @Override
    public void define(Sheet sheet) {
        Goodman.plain(sheet);
    }
}
