package org.staybolt.documents.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.Aspect;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.quantity.UnitSystem;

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
    public record Plate(String title, Drawing drawing, boolean coloured, List<Caption.Line> caption) {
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

    private final EvaluatedMachine machine;
    private final DrawingStyle look;
    private final List<Plate> plates = new ArrayList<>();

    /** A part's sketch, or else the three views, or else the sketches of all the parts in it. */
    public DrawingSheets(EvaluatedMachine machine, EObject top, UnitSystem units) {
        Fonts.readAhead();
        this.machine = machine;
        look = new DrawingStyle(Palette.LIGHT, FACE, units);
        PartResult whole = machine.resultOf(top);
        String title = top.eContainer() == null ? Tree.name(top) : Tree.path(top);
        add(title, Drawing.sketchOf(machine, top, look), false, whole);
        if (plates.isEmpty()) {
            for (Aspect aspect : Aspect.values()) {
                add(
                        aspect == Aspect.SIDE
                                ? title
                                : title + ": " + aspect.label().toLowerCase(Locale.ROOT) + " view",
                        Drawing.elevationOf(machine, top, aspect, look),
                        true,
                        whole);
            }
        }
        if (plates.isEmpty()) {
            machine.parts().stream()
                    .filter(part -> EcoreUtil.isAncestor(top, part))
                    .forEach(part -> add(
                            Tree.path(part),
                            Drawing.sketchOf(machine, part, look),
                            false,
                            plates.isEmpty() ? whole : machine.resultOf(part)));
        }
    }

    /** @param subject what the caption speaks of: on the first sheet, all that was asked for */
    private void add(String title, Drawing drawing, boolean coloured, PartResult subject) {
        if (!drawing.isEmpty()) {
            plates.add(new Plate(
                    title,
                    drawing,
                    coloured,
                    Caption.wrapped(
                            Caption.of(subject, drawing), machine.result().scope(), FACE, WIDTH - 2 * MARGIN)));
        }
    }

    /** @throws IOException if there is nothing to draw */
    public List<Plate> plates() throws IOException {
        if (plates.isEmpty()) {
            throw new IOException("there is nothing to draw: "
                    + machine.result().problems().stream()
                            .filter(problem -> problem.isError()
                                    || problem.cause().code().equals(CheckMessage.SKETCH_FAILED.code()))
                            .findFirst()
                            .map(problem -> (problem.path().isEmpty() ? "" : problem.path() + ": ") + problem.message())
                            .orElse("no part there has a sketch"));
        }
        return List.copyOf(plates);
    }

    public DrawingStyle style() {
        return look;
    }
}
