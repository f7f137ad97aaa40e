package org.staybolt.formats.svg;

import static org.staybolt.documents.layout.DrawingSheets.FACE;
import static org.staybolt.documents.layout.DrawingSheets.HEIGHT;
import static org.staybolt.documents.layout.DrawingSheets.MARGIN;
import static org.staybolt.documents.layout.DrawingSheets.POINTS_A_METRE;
import static org.staybolt.documents.layout.DrawingSheets.WIDTH;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.documents.layout.Caption;
import org.staybolt.documents.layout.DrawingSheets;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.layout.Viewport;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.units.quantity.Numbers;

/** Writes each drawing on an A4 sheet, at a standard scale. */
@Component
public final class SvgExporter implements Exporter {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String label() {
        return "Drawing as SVG";
    }

    @Override
    public String ending() {
        return "svg";
    }

    @Override
    public boolean takesPart() {
        return true;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        DrawingSheets sheets = new DrawingSheets(export);
        List<DrawingSheets.DrawingPage> pages = sheets.pages();
        DrawingStyle style = sheets.style();
        SvgSurface svg = new SvgSurface();
        svg.fill(
                Surface.box(0, 0, WIDTH, HEIGHT * pages.size()), style.palette().paper());
        for (int i = 0; i < pages.size(); i++) {
            DrawingSheets.DrawingPage page = pages.get(i);
            double top = i * HEIGHT;
            Viewport fitted = page.fit();
            double reduction = standard(POINTS_A_METRE / fitted.scale());
            page.drawing()
                    .paint(
                            svg,
                            fitted.zoomed(
                                            POINTS_A_METRE / reduction / fitted.scale(),
                                            WIDTH / 2,
                                            (HEIGHT - 2 * MARGIN + page.top()) / 2)
                                    .moved(0, top),
                            "");
            boolean measured = page.drawing().sketch().marks().stream().anyMatch(Sketch.Span.class::isInstance);
            String scale = reduction >= 1 ? "1:" + Numbers.round(reduction, 3) : Numbers.round(1 / reduction, 3) + ":1";
            svg.text(
                    page.title() + (measured || page.coloured() ? "  (" + scale + ")" : ""),
                    MARGIN,
                    top + 1.3 * MARGIN,
                    FACE.scaled(1.3).inBold(),
                    style.palette().ink());
            page.writeCaption(svg, top, style.palette());
            style.legend(svg, MARGIN, top + HEIGHT - 1.3 * MARGIN);
            svg.text(
                    page.coloured()
                            ? Caption.suggested(export.evaluation().scene(export.element()))
                            : "A section beside a bar has a scale of its own. Sizes that are not inputs are only suggested.",
                    MARGIN,
                    top + HEIGHT - 0.7 * MARGIN,
                    FACE.scaled(0.8),
                    style.palette().faint());
        }
        String size = "xmlns=\"http://www.w3.org/2000/svg\" width=\"297mm\" height=\"" + 210 * pages.size() + "mm\"";
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.element(WIDTH, HEIGHT * pages.size(), size))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static double standard(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 2.5, 4, 5, 10)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10);
    }
}
