package org.staybolt.checks;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;

/** Says what closes a gap. The workbench offers it as a button beside the gap's message. */
public sealed interface Fill {
    /** The user must type an input whose value only they know. */
    record Ask(Subject part, String input) implements Fill {
        public Ask(Subject part, InputName input) {
            this(part, input.id());
        }
    }

    /** An input takes this text. An empty text leaves the input out, so that it follows the machine again. */
    record Retype(Subject part, String input, String text) implements Fill {
        public Retype(Subject part, InputName input, String text) {
            this(part, input.id(), text);
        }
    }

    /** A new part goes into an assembly, or a row such as a support into a part, with the inputs that the machine already implies. One of them may be its {@code name}. */
    record Add(Subject assembly, EClass type, Map<String, String> inputs) implements Fill {
        /** Adds a part that has no inputs yet. */
        public Add(Subject assembly, EClass type) {
            this(assembly, type, Map.of());
        }

        /** Returns a copy that gives one more input, after the others. */
        public Add with(InputName input, String text) {
            Map<String, String> more = new LinkedHashMap<>(inputs);
            more.put(input.id(), text);
            return new Add(assembly, type, more);
        }

        /** Returns a copy that gives the new part a name. */
        public Add named(String name) {
            return with(TextInput.of("name"), name);
        }
    }
}
