package org.staybolt.evaluation.sketches;

import java.util.Optional;

/**
 * How a scene is to be shown.
 *
 * @param byMaterial whether it is coloured by material, and not by utilisation
 */
public record View(Viewpoint from, Optional<Cut> cut, boolean byMaterial) {
    public static final View USUAL = new View(Viewpoint.OBLIQUE, Optional.empty(), false);
}
