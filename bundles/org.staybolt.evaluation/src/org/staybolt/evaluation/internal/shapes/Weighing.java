package org.staybolt.evaluation.internal.shapes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Weight;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.SolverInputs;
import org.staybolt.evaluation.internal.sheets.MassSlot;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** Adds up the masses of a part and of those in it. */
final class Weighing {
    private final Evaluation evaluation;
    private final Predicate<Node> apart;
    private final @Nullable SolverInputs log;

    /** @param log where the mass of each part is noted for the working */
    Weighing(Evaluation evaluation, Predicate<Node> apart, @Nullable SolverInputs log) {
        this.evaluation = evaluation;
        this.apart = apart;
        this.log = log;
    }

    /** Weighs one copy of a part, in its own coordinates. */
    Weight of(Node node) {
        node.requireWhole();
        PartSolid own = PartSolid.massOf(evaluation, node);
        double mass = own.mass();
        Vector moment = own.centre().times(mass);
        Map<Axis, String> guessed = new EnumMap<>(Axis.class);
        List<String> massless = new ArrayList<>(own.lack().isEmpty() ? List.of() : List.of(node.path));
        note(node);
        for (Node child : node.children()) {
            if (child.part == child && !apart.test(child)) {
                Weight inner = inParent(child);
                mass += inner.mass();
                moment = moment.plus(inner.centre().times(inner.mass()));
                inner.guessed().forEach(guessed::putIfAbsent);
                massless.addAll(inner.massless());
            }
        }
        return new Weight(mass, mass > 0 ? moment.times(1 / mass) : Vector.ZERO, guessed, massless);
    }

    private void note(Node node) {
        SolverInputs reads = log;
        MassSlot value = node.rules.massValues.get(MassSlot.OWN);
        if (reads != null && value != null && evaluation.outcome(node, value) instanceof Outcome.Known<Figure> known) {
            reads.note(new Figure.Owner(node.path, "", node.name), MassSlot.OWN, known.value());
        }
    }

    /** Weighs both copies of a pair, in the coordinates of the part around it. */
    private Weight inParent(Node part) {
        Weight one = of(part);
        if (one.mass() == 0) {
            return one;
        }
        GuessedPlacement centre = new GuessedPlacement(Placement.at(one.centre()), one.guessed())
                .then(PartPlace.of(evaluation, part).actual());
        Vector at = centre.placement().origin();
        if (PartSolid.massOf(evaluation, part).copies() == 1) {
            return new Weight(one.mass(), at, centre.guessed(), one.massless());
        }
        Map<Axis, String> guessed = new HashMap<>(centre.guessed());
        guessed.remove(Axis.Y);
        return new Weight(2 * one.mass(), new Vector(at.x(), 0, at.z()), guessed, one.massless());
    }
}
