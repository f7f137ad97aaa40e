package org.staybolt.evaluation.sketches;

import org.staybolt.solids.Solid;

/**
 * Some like pieces of a part.
 *
 * @param material its name; empty if it has none
 * @param materialKind such as {@code copper}; empty if it has none
 */
public record Body(String name, Solid solid, Kind kind, String material, String materialKind) {
    /** What a body stands for. */
    public enum Kind {
        /** Metal whose sizes are all given. Only this is exported. */
        GIVEN,
        /** Metal of which a size is left out. */
        SUGGESTED,
        /** What only helps the eye. */
        SCENERY,
        /** A sign of the part on the metal of another. */
        MARK
    }

    public Body with(Solid other) {
        return new Body(name, other, kind, material, materialKind);
    }
}
