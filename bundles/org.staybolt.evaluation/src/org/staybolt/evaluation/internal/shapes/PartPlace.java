package org.staybolt.evaluation.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.Work;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/**
 * Says where a part stands in the one around it.
 *
 * @param usual where its provider puts it
 * @param actual the same after the user's own coordinates and turns
 */
record PartPlace(GuessedPlacement usual, GuessedPlacement actual, boolean loose, List<Suggestion> suggestions) {
    static final PartPlace NOWHERE = new PartPlace(GuessedPlacement.NONE, GuessedPlacement.NONE, true, List.of());

    private static final List<EAttribute> COORDINATES =
            List.of(ModelPackage.Literals.PART__X, ModelPackage.Literals.PART__Y, ModelPackage.Literals.PART__Z);
    private static final List<EAttribute> TURNS = List.of(
            ModelPackage.Literals.PART__TURN_X, ModelPackage.Literals.PART__TURN_Y, ModelPackage.Literals.PART__TURN_Z);

    private static final Work<PartPlace> SLOT = new Work<>() {
        @Override
        protected PartPlace compute(Evaluation evaluation, Node node) {
            return find(evaluation, node);
        }
    };

    static PartPlace of(Evaluation evaluation, Node node) {
        return evaluation.outcome(node, SLOT).require();
    }

    private static OptionalDouble typed(Evaluation evaluation, Node node, EAttribute attribute) {
        Input input = node.rules.coreInput(attribute);
        if (input == null || node.typed(input.name()) == null) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(
                    Objects.requireNonNull(evaluation.named(node, input.name())).value());
        } catch (AbsentFigure unknown) {
            throw InputFault.inInput(node, input.name(), CheckMessage.IMPOSSIBLE_INPUT.with(unknown.reason));
        }
    }

    private static PartPlace find(Evaluation evaluation, Node node) {
        node.requireSound();
        List<Suggestion> suggestions = new ArrayList<>();
        Optional<GuessedPlacement> given = PlaceCollector.usual(evaluation, node, suggestions);
        GuessedPlacement usual = given.orElse(GuessedPlacement.NONE);
        Map<Axis, String> guessed = new HashMap<>(usual.guessed());
        Placement turned =
                usual.placement().then(Placement.at(usual.placement().origin().times(-1)));
        Vector origin = Vector.ZERO;
        boolean loose = given.isEmpty();
        for (Axis axis : Axis.values()) {
            OptionalDouble coordinate = typed(evaluation, node, COORDINATES.get(axis.ordinal()));
            if (coordinate.isPresent()) {
                guessed.remove(axis);
                loose = false;
            } else if (given.isEmpty() && axis != Axis.Y) {
                guessed.put(axis, Tree.join(node.path, axis.name().toLowerCase(Locale.ROOT)) + " is not given");
            }
            origin = origin.plus(axis.direction()
                    .times(coordinate.orElse(usual.placement().origin().dot(axis.direction()))));
            turned = turned.then(Placement.turn(
                    axis, typed(evaluation, node, TURNS.get(axis.ordinal())).orElse(0)));
        }
        if (loose) {
            guessed.put(Axis.Y, node.path + " has no place");
        }
        return new PartPlace(
                usual,
                new GuessedPlacement(turned.then(Placement.at(origin)), guessed),
                loose,
                guessed.isEmpty() ? List.of() : List.copyOf(suggestions));
    }
}
