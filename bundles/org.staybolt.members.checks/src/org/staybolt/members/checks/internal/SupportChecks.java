package org.staybolt.members.checks.internal;

import static org.staybolt.members.checks.internal.names.SupportNames.KIND_FIXED;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.MOMENT;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.SupportNames;
import org.staybolt.members.checks.tables.Beams;

/** Works out what one support carries. */
@Component
public final class SupportChecks implements CheckProvider {
    @Override
    public EClass type() {
        return MembersPackage.Literals.SUPPORT;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(SupportNames.class);
        sheet.value("reaction", "Reaction, upward", FORCE)
                .solved(
                        "R",
                        BeamChecks.METHOD,
                        support -> Beams.solved(support).reaction(support.place() - 1)
                                / Beams.across(Beams.beam(support)));
        sheet.value("moment", "Couple on the beam, clockwise", MOMENT)
                .onlyWhen(support -> support.is(KIND_FIXED))
                .solved("C", BeamChecks.METHOD, support -> Beams.solved(support).clamping(support.place() - 1));
    }
}
