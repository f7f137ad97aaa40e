package org.staybolt.shafts.checks.internal;

import java.util.Optional;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Finds the wheelset that a crank pin or an axle turns with. */
final class Wheelsets {
    private Wheelsets() {}

    static Optional<Subject> around(Subject part) {
        return part.enclosing(ModelPackage.Literals.PART)
                .flatMap(outer -> outer.plays(Role.CRANKED) ? Optional.of(outer) : around(outer));
    }

    /** Lets formulas read the figures of {@link Role#CRANKED}, as in {@code wheelset.rodSpacing}. */
    static void link(Sheet sheet) {
        sheet.link("wheelset", Wheelsets::around);
    }
}
