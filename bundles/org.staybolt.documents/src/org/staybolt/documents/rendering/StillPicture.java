package org.staybolt.documents.rendering;

import org.staybolt.api.PictureOptions;
import org.staybolt.documents.layout.Palette;
import org.staybolt.documents.layout.Picture;
import org.staybolt.evaluation.sketches.Scene;

/** Makes one picture of a whole scene, for paper. */
public final class StillPicture {
    private StillPicture() {}

    /** Starts to draw the picture on another core. */
    public static Picture of(Scene scene, Colouring colouring, PictureOptions view, int width, int height) {
        return Picture.drawnBy(
                () -> {
                    MeshedScene meshed = new MeshedScene(scene);
                    Camera camera = Camera.from(view.from()).fitted(meshed, path -> true, width, height);
                    return new Renderer(meshed)
                            .renderInStrips(
                                    new RenderSettings(
                                            camera, view.cut(), colouring, Palette.LIGHT, path -> true, path -> false),
                                    width,
                                    height);
                },
                width,
                height);
    }
}
