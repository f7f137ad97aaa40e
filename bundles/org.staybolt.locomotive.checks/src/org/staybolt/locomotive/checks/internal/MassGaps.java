package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.LocomotiveNames.SPRUNG_WEIGHT;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.locomotive.checks.internal.names.PartNames;
import org.staybolt.locomotive.checks.internal.names.SpringRoleNames;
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
        sheet.uses(PartNames.class, SpringRoleNames.class);
        sheet.gapOf(
                "mass",
                part -> SprungWeight.countsMassOf(part) || SprungWeight.isWeighed(part)
                        ? part.whyNoMass()
                                .map(cause -> "the engine's sprung weight lacks some or all of its mass: " + cause)
                        : Optional.empty());
        sheet.fill(
                "mass",
                part -> new Fill.Ask(
                        SprungWeight.isWeighed(part)
                                ? part
                                : Engines.around(part).orElseThrow(() -> part.absence("it is in no engine")),
                        SPRUNG_WEIGHT));
    }
}
