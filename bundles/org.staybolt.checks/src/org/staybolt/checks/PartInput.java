package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** The name of an input of the kind {@code part}. */
public record PartInput(String id, List<EClass> types) implements InputName {
    public PartInput {
        types = List.copyOf(types);
    }

    public static PartInput of(String id, EClass... types) {
        return new PartInput(id, List.of(types));
    }

    @Override
    public String toString() {
        return id;
    }
}
