package org.staybolt.documents.rendering;

import org.staybolt.api.PictureOptions;
import org.staybolt.documents.layout.Palette;
import org.staybolt.documents.layout.Picture;
import org.staybolt.evaluation.sketches.Scene;

/** Makes one picture of a whole scene, for paper. */
public final class Portrait {
    private Portrait() {}

    /** Starts to draw the picture on another core. */
    public static Picture of(Scene scene, Colouring colouring, PictureOptions view, int width, int height) {
        return Picture.drawnBy(
                () -> {
                    Stage stage = new Stage(scene);
                    Camera camera = Camera.from(view.from()).fitted(stage, path -> true, width, height);
                    return new Renderer(stage)
                            .renderInStrips(
                                    new Shot(camera, view.cut(), colouring, Palette.LIGHT, path -> true, path -> false),
                                    width,
                                    height);
                },
                width,
                height);
    }
}
