package org.staybolt.api.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.api.Export;
import org.staybolt.api.LineDrawing;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.quantity.UnitSystem;

/**
 * One of the drawings that stand for a machine or a part.
 *
 * @param subject the part or machine that it shows
 */
public record ExportedSketch(String title, Sketch sketch, EObject subject) {
    /** Chooses the drawings that {@link Export#drawings} describes. */
    public static List<ExportedSketch> of(Export export) throws IOException {
        ExportedSolids.scene(export);
        EvaluatedMachine machine = export.evaluation();
        EObject top = export.element();
        String title = top.eContainer() == null ? Tree.name(top) : Tree.path(top);
        List<ExportedSketch> sketches = new ArrayList<>();
        new ExportedSketch(title, machine.sketch(top), top).addTo(sketches);
        if (sketches.isEmpty()) {
            for (OrthographicView aspect : OrthographicView.values()) {
                String view = aspect == OrthographicView.SIDE
                        ? ""
                        : ": " + aspect.label().toLowerCase(Locale.ROOT) + " view";
                new ExportedSketch(title + view, machine.elevation(top, aspect), top).addTo(sketches);
            }
        }
        if (sketches.isEmpty()) {
            machine.parts().stream()
                    .filter(part -> EcoreUtil.isAncestor(top, part))
                    .forEach(part -> new ExportedSketch(Tree.path(part), machine.sketch(part), part).addTo(sketches));
        }
        if (sketches.isEmpty()) {
            throw new IOException("there is nothing to draw: " + whyNone(machine.result()));
        }
        return List.copyOf(sketches);
    }

    private void addTo(List<ExportedSketch> sketches) {
        if (!sketch.shapes().isEmpty()) {
            sketches.add(this);
        }
    }

    private static String whyNone(MachineResult result) {
        return result.problems().stream()
                .filter(problem ->
                        problem.isError() || problem.cause().code().equals(CheckMessage.SKETCH_FAILED.code()))
                .findFirst()
                .map(problem -> (problem.path().isEmpty() ? "" : problem.path() + ": ") + problem.message())
                .orElse("no part there has a sketch");
    }

    LineDrawing asData(UnitSystem units) {
        List<LineDrawing.DimensionLine> dimensions = new ArrayList<>();
        List<LineDrawing.Label> labels = new ArrayList<>();
        for (Sketch.Mark mark : sketch.marks()) {
            if (mark instanceof Sketch.Span span) {
                dimensions.add(new LineDrawing.DimensionLine(
                        span.x1(), span.y1(), span.x2(), span.y2(), span.row(), span.text(units)));
            } else if (mark instanceof Sketch.Callout callout) {
                labels.add(new LineDrawing.Label(
                        callout.x(), callout.y(), callout.side(), callout.arrow(), callout.text(units)));
            }
        }
        return new LineDrawing(title, asData(sketch.shapes()), List.copyOf(dimensions), List.copyOf(labels));
    }

    private static List<LineDrawing.Shape> asData(List<Sketch.Shape> shapes) {
        return shapes.stream()
                .map(shape -> new LineDrawing.Shape(
                        shape.part(),
                        shape.ink(),
                        shape.points().clone(),
                        shape.closed(),
                        shape.radius(),
                        asData(shape.holes()),
                        shape.toScale(),
                        shape.suggested()))
                .toList();
    }
}
