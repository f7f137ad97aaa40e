package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/**
 * Names a figure that the players of a role offer. An offer may rest on a suggested size, so only a solid, a place or an elevation can
 * read it. {@link Offers} has those of the built-in roles.
 */
public record OfferName(String id, Role role) implements Name {
    @Override
    public List<EClass> types() {
        return List.of();
    }

    @Override
    public List<Role> roles() {
        return List.of(role);
    }

    @Override
    public String toString() {
        return id;
    }
}
