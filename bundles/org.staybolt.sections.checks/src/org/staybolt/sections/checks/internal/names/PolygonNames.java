package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.POLYGON;

import org.staybolt.checks.TextInput;

/** Holds the names that the type Polygon declares. */
public final class PolygonNames {
    public static final TextInput POINTS = TextInput.of("points", POLYGON);

    private PolygonNames() {}
}
