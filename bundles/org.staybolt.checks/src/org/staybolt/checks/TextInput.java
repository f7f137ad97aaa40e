package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Names an input of the kind {@code text} or {@code rules}. */
public record TextInput(String id, List<EClass> types) implements InputName {
    public TextInput {
        types = List.copyOf(types);
    }

    public static TextInput of(String id, EClass... types) {
        return new TextInput(id, List.of(types));
    }

    @Override
    public String toString() {
        return id;
    }
}
