package org.staybolt.evaluation.internal.shapes;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.checks.MarkedCells;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.evaluation.sketches.Sketcher;

/** Gives the sketches, tables, scenes and masses of one evaluation's parts, in the load case that it was left in. */
public record MachineShapes(Evaluation evaluation) {
    public Sketch sketch(EObject part) {
        return evaluation
                .nodes
                .of(part)
                .map(node -> Sketcher.sketch(new DrawableNode(evaluation, node)))
                .orElseGet(() -> new Sketch(List.of()));
    }

    public Optional<MarkedCells> table(EObject part, String input) {
        return evaluation.nodes.of(part).flatMap(node -> new DrawableNode(evaluation, node).table(input));
    }

    private DrawableNode drawable(EObject part) {
        return new DrawableNode(evaluation, evaluation.nodes.of(part).orElse(evaluation.root));
    }

    public Scene scene(EObject top) {
        return Scene.of(drawable(top), drawable(top).surroundings());
    }

    /** Lists the masses of a scene's part and of all in it, in tree order. Those with no body are left out. */
    public List<MassRow> masses(EObject top, Scene scene) {
        return Masses.rows(evaluation, drawable(top).node(), scene)
                .filter(MassRow::isListed)
                .toList();
    }

    public Sketch elevation(EObject top, Scene scene, OrthographicView aspect) {
        return Sketcher.elevation(drawable(top), scene, aspect);
    }
}
