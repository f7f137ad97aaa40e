package org.staybolt.shafts.checks.internal;

import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

final class Surroundings {
    private Surroundings() {}

    /** Tells whether an assembly around a part, at any depth, has this role. */
    static boolean isIn(Subject part, Role role) {
        return part.enclosing(ModelPackage.Literals.PART)
                .filter(around -> around.plays(role) || isIn(around, role))
                .isPresent();
    }
}
