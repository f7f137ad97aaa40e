package org.staybolt.formats.png;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.api.internal.ExportedSolids;
import org.staybolt.documents.layout.Caption;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Picture;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.rendering.Colouring;
import org.staybolt.documents.rendering.StillPicture;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.sketches.Scene;

/** Writes a picture with its title, its verdict and its legend. It needs no display. */
@Component
public final class PngExporter implements Exporter {
    private static final int WIDTH = 1600;
    private static final int PICTURE = 900;
    private static final int MARGIN = 32;
    private static final int LINE = 24;
    private static final Surface.Face FACE = new Surface.Face(17, false, false);

    @Override
    public String id() {
        return "png";
    }

    @Override
    public String label() {
        return "3D picture as PNG";
    }

    @Override
    public String ending() {
        return "png";
    }

    @Override
    public boolean takesPart() {
        return true;
    }

    @Override
    public boolean takesView() {
        return true;
    }

    @Override
    public boolean takesColouring() {
        return true;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        Scene scene = ExportedSolids.scene(export);
        if (scene.isEmpty()) {
            throw new IOException("there is nothing to show, since no part there has a solid");
        }
        Colouring colouring = new Colouring(
                export.evaluation().partResults(), export.pictureOptions().byMaterial());
        DrawingStyle style = DrawingStyle.forPaper(FACE, export);
        Set<String> shown = scene.all()
                .filter(part -> !part.bodies().isEmpty())
                .map(Scene::path)
                .collect(Collectors.toSet());
        List<Caption.Line> caption = Caption.wrapped(
                Caption.of(export.evaluation().resultOf(export.element()), shown, scene.problems()),
                export.evaluation().result().scope(),
                FACE,
                WIDTH - 2 * MARGIN);
        int top = 2 * MARGIN + LINE * caption.size();
        int height = top + PICTURE + 2 * LINE + MARGIN;
        BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
        Surface surface = new ImageSurface(image);
        surface.fill(Surface.box(0, 0, WIDTH, height), style.palette().paper());
        surface.text(
                export.title(),
                MARGIN,
                1.4 * MARGIN,
                FACE.scaled(1.35).inBold(),
                style.palette().ink());
        for (int i = 0; i < caption.size(); i++) {
            surface.text(
                    caption.get(i).text(),
                    MARGIN,
                    1.6 * MARGIN + LINE * (i + 1),
                    FACE,
                    caption.get(i).tone().colour(style.palette()));
        }
        surface.picture(
                StillPicture.of(scene, colouring, export.pictureOptions(), WIDTH, PICTURE), 0, top, WIDTH, PICTURE);
        style.legend(surface, colouring.legend(scene), MARGIN, top + PICTURE + LINE / 2.0);
        surface.text(
                Caption.suggested(scene) + " " + Working.DISCLAIMER,
                MARGIN,
                top + PICTURE + 2 * LINE,
                FACE.scaled(0.85),
                style.palette().faint());
        return Picture.png(image);
    }
}
