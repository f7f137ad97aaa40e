package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** The name of an input of the kind {@code quantity}, or of a property that a file may give a material, such as {@code material.density}. */
public record NumberInput(String id, List<EClass> types) implements InputName, FigureName {
    public NumberInput {
        types = List.copyOf(types);
    }

    public static NumberInput of(String id, EClass... types) {
        return new NumberInput(id, List.of(types));
    }

    @Override
    public String toString() {
        return id;
    }
}
