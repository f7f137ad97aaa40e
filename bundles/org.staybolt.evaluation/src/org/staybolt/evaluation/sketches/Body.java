package org.staybolt.evaluation.sketches;

import org.staybolt.solids.Solid;

/**
 * A set of like pieces of a part.
 *
 * @param material its name; empty if it has none
 * @param materialKind such as {@code copper}; empty if it has none
 */
public record Body(String name, Solid solid, Kind kind, String material, String materialKind) {
    /** The meaning of a body. */
    public enum Kind {
        /** It is metal whose sizes are all given. Only this is exported. */
        GIVEN,
        /** It is metal of which a size is left out. */
        SUGGESTED,
        /** It only helps the eye. */
        SCENERY,
        /** It is a sign of the part on the metal of another. */
        MARK
    }

    public Body with(Solid other) {
        return new Body(name, other, kind, material, materialKind);
    }
}
