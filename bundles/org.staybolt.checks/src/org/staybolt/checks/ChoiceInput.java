package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Names an input of the kind {@code choice}. */
public record ChoiceInput(String id, List<EClass> types) implements InputName {
    public ChoiceInput {
        types = List.copyOf(types);
    }

    public static ChoiceInput of(String id, EClass... types) {
        return new ChoiceInput(id, List.of(types));
    }

    /** Names one of its options. Keep the result in a static final field too, so that it is verified. */
    public Option option(String option) {
        return new Option(this, option);
    }

    @Override
    public String toString() {
        return id;
    }
}
