package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Names an input of the kind {@code material}. */
public record MaterialInput(String id, List<EClass> types) implements InputName {
    public MaterialInput {
        types = List.copyOf(types);
    }

    public static MaterialInput of(String id, EClass... types) {
        return new MaterialInput(id, List.of(types));
    }

    @Override
    public String toString() {
        return id;
    }
}
