package org.staybolt.members.checks.internal;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.members.MembersPackage;

/** A profile reports its section's values as its own. */
@Component
public final class ProfileChecks implements CheckProvider {
    @Override
    public EClass type() {
        return MembersPackage.Literals.PROFILE;
    }

    @Override
    public void define(Sheet sheet) {
        for (SectionValue value : SectionValue.values()) {
            value.on(sheet).is(value.letter + " = section." + value.id);
        }
    }
}
