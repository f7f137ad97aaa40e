package org.staybolt.locomotive.checks.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;

/** Any part that has no mass is a gap if its engine's sprung weight comes from its parts. */
@Component
public final class MassGaps implements CheckProvider {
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
        sheet.gapOf(
                "mass",
                part -> SprungWeight.weighs(part)
                        ? part.whyNoMass()
                                .map(cause -> "it has no mass, so its engine's sprung weight leaves it out: " + cause)
                        : Optional.empty());
    }
}
