package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.ELEMENT;

import org.staybolt.checks.TextInput;

/** Holds the names that the type Element declares. */
public final class ElementNames {
    public static final TextInput NOTES = TextInput.of("notes", ELEMENT);

    private ElementNames() {}
}
