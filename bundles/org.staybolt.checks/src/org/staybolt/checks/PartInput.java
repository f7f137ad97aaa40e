package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Names an input of the kind {@code part}. */
public record PartInput(String id, List<EClass> types, List<Role> roles) implements InputName {
    public PartInput {
        types = List.copyOf(types);
        roles = List.copyOf(roles);
    }

    public static PartInput of(String id, EClass... types) {
        return new PartInput(id, List.of(types), List.of());
    }

    /** Names an input that a role lists. It is read on any part that plays the role. */
    public static PartInput of(String id, Role role) {
        return new PartInput(id, List.of(), List.of(role));
    }

    @Override
    public String toString() {
        return id;
    }
}
