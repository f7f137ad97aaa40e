package org.staybolt.evaluation.internal.sheets;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.Role;

/** Says what the parts behind a link or in a sum are: of these types, or players of these roles. With neither, they may be anything. */
public record LinkedParts(List<EClass> types, List<Role> roles) {
    static final LinkedParts ANY = new LinkedParts(List.of(), List.of());

    static LinkedParts of(EClass... types) {
        return new LinkedParts(List.of(types), List.of());
    }

    static LinkedParts of(Role role) {
        return new LinkedParts(List.of(), List.of(role));
    }
}
