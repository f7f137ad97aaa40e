package org.staybolt.checks;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;

/**
 * Adds the rules of one author or code to several existing types. Publish it as a declarative service. Each of its sheets is treated as
 * that of a {@link CheckProvider} that {@linkplain CheckProvider#supplements supplements} its type.
 *
 * <p>A {@link Name} in a static field of the set's own class is verified too. If it lists no types, one of the set's sheets must have it.
 */
public interface RuleSet {
    /** Returns what the set writes on the sheet of each type. A sheet serves that type's subtypes too. */
    Map<EClass, Consumer<Sheet>> sheets();
}
