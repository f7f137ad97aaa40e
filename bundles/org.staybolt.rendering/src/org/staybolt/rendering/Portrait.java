package org.staybolt.rendering;

import org.staybolt.layout.Palette;
import org.staybolt.layout.Picture;
import org.staybolt.sketches.Scene;
import org.staybolt.sketches.View;

/** One picture of a whole scene, for paper. */
public final class Portrait {
    private Portrait() {}

    public static Picture of(Scene scene, Colouring colouring, View view, int width, int height) {
        Stage stage = new Stage(scene);
        Camera camera = Camera.from(view.from()).fitted(stage, path -> true, width, height);
        return new Renderer(stage)
                .render(
                        new Shot(camera, view.cut(), colouring, Palette.LIGHT, path -> true, path -> false),
                        width,
                        height,
                        true);
    }
}
