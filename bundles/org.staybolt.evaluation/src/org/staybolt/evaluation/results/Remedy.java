package org.staybolt.evaluation.results;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** The edit that closes a gap. */
public sealed interface Remedy {
    /** Gives the element that is edited. */
    EObject element();

    /** The user must type an input. */
    record Ask(EObject element, String input) implements Remedy {}

    /** An input takes a text, or is left out if that is empty. */
    record Retype(EObject element, String input, String text) implements Remedy {}

    /** A new part or row goes into the element. */
    record Add(EObject element, EClass type, Map<String, String> inputs) implements Remedy {}
}
