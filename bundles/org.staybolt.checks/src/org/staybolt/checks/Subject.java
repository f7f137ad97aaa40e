package org.staybolt.checks;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;

/**
 * The part that a rule is being applied to. Reading a figure that is absent or invalid throws; let that exception
 * pass, and the rule becomes absent or invalid in turn.
 *
 * <p>Clients do not implement this interface.
 */
public interface Subject {
    /** The figure of this name or letter, in SI. */
    double number(String name);

    /** Whether the figure or the choice of this name is there. */
    boolean has(String name);

    /** Whether a choice has this option, or a material is of this kind. */
    boolean is(String input, String option);

    /** Whether the part's type has an input or value of this name. Nothing is worked out. */
    boolean defines(String name);

    /** Everything of this type inside the part, at any depth, but not inside another part of the provider's type. */
    List<Subject> inside(EClass type);

    /** The nearest part of this type around it. */
    Optional<Subject> enclosing(EClass type);

    /** The sibling of the same kind that follows it. */
    Optional<Subject> next();

    /** The sibling of the same kind before it. */
    Optional<Subject> previous();

    /** Its place among the siblings of its kind, from 1. */
    int place();
}
