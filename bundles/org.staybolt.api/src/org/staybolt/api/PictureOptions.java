package org.staybolt.api;

import java.util.Optional;

/**
 * The options for a picture or a 3D model.
 *
 * @param byMaterial whether it is coloured by material, and not by utilisation
 */
public record PictureOptions(Viewpoint from, Optional<Cut> cut, boolean byMaterial) {
    public static final PictureOptions USUAL = new PictureOptions(Viewpoint.OBLIQUE, Optional.empty(), false);
}
