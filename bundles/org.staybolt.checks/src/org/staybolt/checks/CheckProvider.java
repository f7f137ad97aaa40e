package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/**
 * Gives one type of the model its values and checks. Publish it as a declarative service; that also makes the type's
 * whole family known to files and commands.
 */
public interface CheckProvider {
    /** Gives the type that it serves, with that type's subtypes. */
    EClass type();

    /** Writes the rules down. It is called once, before the first part of this type is checked. */
    void define(Sheet sheet);

    /** Tells whether it belongs to a further rule set. A type that only such providers serve is not checked, since its theory is lacking. */
    default boolean supplements() {
        return false;
    }

    /** Authors or codes that {@code rules} may name even where no installed check cites them. */
    default List<Basis> bases() {
        return List.of();
    }
}
