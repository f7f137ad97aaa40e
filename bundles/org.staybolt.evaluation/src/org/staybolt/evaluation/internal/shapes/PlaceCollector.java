package org.staybolt.evaluation.internal.shapes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Position;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.ModelPackage;
import org.staybolt.solids.Axis;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** Collects what a provider says of a part's place. */
final class PlaceCollector extends SizeReader implements Position {
    private @Nullable Node base;
    private Placement turn = Placement.NONE;
    private List<ToDoubleFunction<Sizes>> coordinates = List.of();

    private PlaceCollector(NodeSubject part) {
        super(part, new ArrayList<>());
    }

    /**
     * Says where its provider puts a part in the one around it, if anywhere. A plain assembly stands at the origin, and so does the
     * only part of a machine.
     *
     * @param suggestions gains the suggested sizes that this rests on
     */
    static Optional<GuessedPlacement> usual(Evaluation evaluation, Node node, List<Suggestion> suggestions) {
        Optional<GuessedPlacement> placed = Optional.empty();
        for (RuleSheet sheet : node.rules.sheets) {
            BiConsumer<Subject, Position> rule = sheet.place;
            if (rule != null) {
                Optional<GuessedPlacement> before = placed;
                placed = new PlaceCollector(new NodeSubject(evaluation, node, sheet, null))
                        .ask(rule, suggestions)
                        .or(() -> before);
            }
        }
        Node parent = node.parent;
        boolean settled = parent == null
                || node.rules.type == ModelPackage.Literals.ASSEMBLY
                || parent.parent == null
                        && parent.children().stream()
                                        .filter(child -> child.part == child)
                                        .limit(2)
                                        .count()
                                == 1;
        return placed.or(() -> Optional.of(GuessedPlacement.NONE).filter(origin -> settled));
    }

    private Optional<GuessedPlacement> ask(BiConsumer<Subject, Position> rule, List<Suggestion> suggestions) {
        try {
            rule.accept(part, this);
            return coordinates.isEmpty() ? Optional.empty() : Optional.of(fromBase(inBase(suggestions)));
        } catch (AbsentFigure | ImpossibleShape unplaced) {
            return Optional.empty();
        }
    }

    private GuessedPlacement inBase(List<Suggestion> suggestions) {
        Map<Axis, String> guessed = new EnumMap<>(Axis.class);
        Vector origin = Vector.ZERO;
        for (Axis axis : Axis.values()) {
            SizeReader sizes = new SizeReader(part, new ArrayList<>(guesses));
            origin = origin.plus(
                    axis.direction().times(coordinates.get(axis.ordinal()).applyAsDouble(sizes)));
            if (!sizes.guesses.isEmpty()) {
                guessed.put(axis, words(sizes.guesses, part.evaluation.root));
                suggestions.addAll(sizes.guesses);
            }
        }
        return new GuessedPlacement(turn.then(Placement.at(origin)), guessed);
    }

    /** The parts around this one are taken where their providers put them, so that it moves with them when the user moves them. */
    private GuessedPlacement fromBase(GuessedPlacement inBase) {
        List<Node> around = new ArrayList<>();
        for (Node outer = part.node.parent; outer != null; outer = outer.parent) {
            around.add(outer);
        }
        GuessedPlacement placed = inBase;
        Node common = base;
        while (common != null && !around.contains(common)) {
            placed = placed.then(PartPlace.of(part.evaluation, common).actual());
            common = common.parent;
        }
        for (int i = around.indexOf(common) - 1; i >= 0; i--) {
            placed = placed.then(
                    PartPlace.of(part.evaluation, around.get(i)).usual().inverse());
        }
        return placed;
    }

    @Override
    public void at(ToDoubleFunction<Sizes> x, ToDoubleFunction<Sizes> y, ToDoubleFunction<Sizes> z) {
        coordinates = List.of(x, y, z);
    }

    @Override
    public void within(Subject other) {
        base = ((NodeSubject) other).node.part;
    }

    @Override
    public void turned(Axis axis, double angle) {
        turn = turn.then(Placement.turn(axis, angle));
    }
}
