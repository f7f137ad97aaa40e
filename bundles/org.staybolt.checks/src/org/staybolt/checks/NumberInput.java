package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Names an input of the kind {@code quantity}, or of a property that a file may give a material, such as {@code material.density}. */
public record NumberInput(String id, List<EClass> types, List<Role> roles) implements InputName, FigureName {
    public NumberInput {
        types = List.copyOf(types);
        roles = List.copyOf(roles);
    }

    public static NumberInput of(String id, EClass... types) {
        return new NumberInput(id, List.of(types), List.of());
    }

    /** Names an input that a role lists. It is read on any part that plays the role. */
    public static NumberInput of(String id, Role role) {
        return new NumberInput(id, List.of(), List.of(role));
    }

    @Override
    public String toString() {
        return id;
    }
}
