package org.staybolt.sections.checks.internal.names;

import org.staybolt.checks.TextInput;
import org.staybolt.model.ModelPackage;

/** Holds the names that the type Outline declares. */
public final class OutlineNames {
    public static final TextInput FILE = TextInput.of("file", ModelPackage.Literals.OUTLINE);
    public static final TextInput LAYER = TextInput.of("layer", ModelPackage.Literals.OUTLINE);
    public static final TextInput OUTLINE = TextInput.of("outline", ModelPackage.Literals.OUTLINE);
    public static final TextInput UNIT = TextInput.of("unit", ModelPackage.Literals.OUTLINE);

    private OutlineNames() {}
}
