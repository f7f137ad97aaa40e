package org.staybolt.documents.rendering;

import java.util.Optional;
import java.util.function.Predicate;
import org.staybolt.api.Cut;
import org.staybolt.documents.layout.Palette;

/**
 * The settings for one picture of a scene.
 *
 * @param shown whether the part at a path is drawn
 * @param selected whether it is marked as selected
 */
public record RenderSettings(
        Camera camera,
        Optional<Cut> cut,
        Colouring colouring,
        Palette palette,
        Predicate<String> shown,
        Predicate<String> selected) {}
