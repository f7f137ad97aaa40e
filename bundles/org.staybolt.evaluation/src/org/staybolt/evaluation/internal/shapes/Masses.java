package org.staybolt.evaluation.internal.shapes;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Weight;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.SolverInputs;
import org.staybolt.evaluation.internal.figures.Weigher;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.MassSlot;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.sketches.PartShape;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.solids.Axis;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;

/** Works out the masses and centres of one machine's parts. */
public final class Masses implements Weigher {
    private static final int MOST_NAMED = 5;
    private static final String BY_VOLUME = "the volume of its solid times the density, with any mass that is typed";
    private static final String BY_PARTS = "from the solids of the parts in it";

    /** For each mass or centre of an assembly that leaves parts out, this holds the names of those parts. */
    private final Map<Figure, String> partial = new IdentityHashMap<>(0);

    @Override
    public Outcome<Figure> figure(Evaluation evaluation, Node node, MassSlot slot) {
        PartSolid own = PartSolid.massOf(evaluation, node);
        return slot.name().equals(MassSlot.OWN) ? ownMass(node, slot, own) : total(evaluation, node, slot, own);
    }

    @Override
    public Weight weigh(Evaluation evaluation, Node node, Predicate<Node> apart, @Nullable SolverInputs log) {
        return new Weighing(evaluation, apart, log).of(node);
    }

    @Override
    public String lack(Evaluation evaluation, Node node) {
        return PartSolid.massOf(evaluation, node).lack();
    }

    private static Outcome<Figure> ownMass(Node node, MassSlot slot, PartSolid own) {
        return own.mass() > 0
                ? Outcome.of(figure(
                        node,
                        slot,
                        own.copies() * own.mass(),
                        BY_VOLUME + (own.copies() > 1 ? ", for both of the pair" : ""),
                        own.reads()))
                : Outcome.absent(new AbsentFigure(own.lack().isEmpty() ? "it has no body of its own" : own.lack()));
    }

    private Outcome<Figure> total(Evaluation evaluation, Node node, MassSlot slot, PartSolid own) {
        SolverInputs reads = new SolverInputs();
        Weight weight = weigh(evaluation, node, inner -> false, reads);
        if (weight.mass() == 0) {
            return Outcome.absent(new AbsentFigure(own.lack().isEmpty() ? "no part in it has a mass" : own.lack()));
        }
        String method = BY_PARTS + (weight.massless().isEmpty() ? "" : ", without " + some(weight.massless()));
        Axis along = slot.axis;
        String guess = along == null ? null : weight.guessed().get(along);
        if (guess != null) {
            return Outcome.absent(new AbsentFigure(guess));
        }
        Figure figure = figure(
                node,
                slot,
                along == null ? own.copies() * weight.mass() : weight.centre().dot(along.direction()),
                method,
                reads);
        if (!weight.massless().isEmpty()) {
            partial.put(figure, some(weight.massless()));
        }
        return Outcome.of(figure);
    }

    private static String some(List<String> paths) {
        return paths.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (paths.size() > MOST_NAMED ? " and " + (paths.size() - MOST_NAMED) + " more" : "");
    }

    private static Figure figure(Node node, MassSlot slot, double value, String method, SolverInputs reads) {
        return new Figure(
                node.owner,
                slot.title,
                new Quantity(value, Dimension.of(slot.axis == null ? Measure.MASS : Measure.LENGTH)),
                new Origin.Solved(method, reads, null));
    }

    /** Gives the words of a gap, if a typed input names the mass of an assembly in which a part has none. */
    public Optional<Message> shortfall(Figure input) {
        if (partial.isEmpty() || !(input.origin() instanceof Origin.Typed)) {
            return Optional.empty();
        }
        return input.origin().operands().stream()
                .map(Origin.Operand::figure)
                .filter(partial::containsKey)
                .findFirst()
                .map(used -> Message.plain(
                        RuleSheet.GAP,
                        "it uses " + used.path() + ", which leaves out the parts that have no mass: "
                                + partial.get(used)));
    }

    /** Lists the masses of a part and of all in it, in tree order. The scene is that of the same part. */
    public static Stream<MassRow> rows(Evaluation evaluation, Node node, Scene scene) {
        Function<String, Optional<Figure>> figure = name -> Optional.ofNullable(node.rules.massValues.get(name))
                .flatMap(value -> evaluation.outcome(node, value).known());
        MassRow row = new MassRow(
                node.path,
                figure.apply(MassSlot.OWN),
                figure.apply(MassSlot.TOTAL),
                Stream.of(Axis.values())
                        .map(axis -> figure.apply("massCentre" + axis))
                        .toList(),
                scene.given().stream()
                        .mapToDouble(body -> body.solid().volume())
                        .sum(),
                scene.is(PartShape.Trait.PAIRED),
                !scene.parts().isEmpty(),
                scene.shaped().lack(),
                scene.all().skip(1).anyMatch(inner -> !inner.shaped().lack().isEmpty()));
        List<Node> parts =
                node.children().stream().filter(child -> child.part == child).toList();
        return Stream.concat(
                Stream.of(row),
                IntStream.range(0, parts.size())
                        .boxed()
                        .flatMap(i ->
                                rows(evaluation, parts.get(i), scene.parts().get(i))));
    }

    /** Lists the mass values that a part has. One that holds no parts has its own mass alone. */
    public static List<Figure> listed(Evaluation evaluation, Node node) {
        boolean holdsParts = node.children().stream().anyMatch(child -> child.part == child);
        return node.rules.massValues.values().stream()
                .filter(value -> holdsParts || value.name().equals(MassSlot.OWN))
                .sorted(Comparator.comparingInt(value -> value.number))
                .flatMap(value -> evaluation.outcome(node, value).known().stream())
                .toList();
    }
}
