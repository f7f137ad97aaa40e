package org.staybolt.documents.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.staybolt.api.Export;
import org.staybolt.api.internal.ExportedSketch;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.PartResult;

/** The drawings that stand for a machine or a part, each laid out on a sheet of A4. */
public final class DrawingSheets {
    public static final double POINTS_A_METRE = 72 / 0.0254;
    public static final double WIDTH = 0.297 * POINTS_A_METRE;
    public static final double HEIGHT = 0.21 * POINTS_A_METRE;
    public static final double MARGIN = 28;
    public static final Face FACE = new Face(10, false, false);

    private static final double LINE = 1.3 * FACE.size();

    /**
     * @param coloured whether it needs the legend
     * @param caption its lines, which stand under the title
     */
    public record DrawingPage(String title, Drawing drawing, boolean coloured, List<Caption.Line> caption) {
        public double top() {
            return 2 * MARGIN + LINE * caption.size();
        }

        public Viewport fit() {
            return drawing.fit(Fonts.MEASURE, MARGIN, top(), WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN - top());
        }

        public void writeCaption(Surface surface, double down, Palette palette) {
            for (int i = 0; i < caption.size(); i++) {
                surface.text(
                        caption.get(i).text(),
                        MARGIN,
                        down + 1.9 * MARGIN + LINE * i,
                        FACE,
                        caption.get(i).tone().colour(palette));
            }
        }
    }

    private final DrawingStyle style;
    private final List<DrawingPage> pages = new ArrayList<>();

    /** @throws IOException if there is nothing to draw */
    public DrawingSheets(Export export) throws IOException {
        Fonts.readAhead();
        style = DrawingStyle.forPaper(FACE, export);
        EvaluatedMachine machine = export.evaluation();
        for (ExportedSketch exported : ExportedSketch.of(export)) {
            boolean projected = exported.sketch().projected();
            Drawing drawing = new Drawing(
                    exported.sketch(),
                    projected ? machine.partResults() : List.of(machine.resultOf(exported.subject())),
                    style,
                    projected);
            // The caption of the first sheet speaks of all that was asked for.
            PartResult subject = machine.resultOf(pages.isEmpty() ? export.element() : exported.subject());
            pages.add(new DrawingPage(
                    exported.title(),
                    drawing,
                    projected,
                    Caption.wrapped(
                            Caption.of(subject, drawing), machine.result().scope(), FACE, WIDTH - 2 * MARGIN)));
        }
    }

    public List<DrawingPage> pages() {
        return List.copyOf(pages);
    }

    public DrawingStyle style() {
        return style;
    }
}
