package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Weight;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Shaped;
import org.staybolt.solids.Axis;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;

/** One of the values that every part has from its solid. They are worked out only when something names them. */
final class MassValue extends Slot {
    static final String OWN = "ownMass";
    static final String GAP = "mass";
    private static final String TOTAL = "totalMass";
    private static final int MOST_NAMED = 5;
    private static final String BY_VOLUME = "the volume of its solid times the density, with any mass that is typed";
    private static final String BY_PARTS = "from the solids of the parts in it";

    private final Figure.Title title;

    /** Null for a mass. */
    private final @Nullable Axis axis;

    private MassValue(int number, Figure.Title title, @Nullable Axis axis) {
        super(number);
        this.title = title;
        this.axis = axis;
    }

    static Map<String, MassValue> of(Rulebook book) {
        List<MassValue> all = new ArrayList<>(List.of(
                new MassValue(book.size++, new Figure.Title(OWN, "m", "Own mass", Measure.MASS), null),
                new MassValue(
                        book.size++, new Figure.Title(TOTAL, "M", "Mass with all that is in it", Measure.MASS), null)));
        for (Axis each : Axis.values()) {
            String letter = each.name().toLowerCase(Locale.ROOT);
            all.add(new MassValue(
                    book.size++,
                    new Figure.Title(
                            "massCentre" + each, letter + "_M", "Centre of that mass, " + letter, Measure.LENGTH),
                    each));
        }
        return all.stream()
                .filter(value -> !book.inputs.containsKey(value.name()))
                .collect(Collectors.toMap(MassValue::name, value -> value));
    }

    @Override
    String name() {
        return title.name();
    }

    @Override
    Object compute(Evaluation evaluation, Node node) {
        PartSolid own = PartSolid.massOf(evaluation, node);
        return name().equals(OWN) ? ownMass(node, own) : total(evaluation, node, own);
    }

    private Object ownMass(Node node, PartSolid own) {
        return own.mass() > 0
                ? figure(
                        node,
                        own.copies() * own.mass(),
                        BY_VOLUME + (own.copies() > 1 ? ", for both of the pair" : ""),
                        own.reads())
                : new AbsentFigure(own.lack().isEmpty() ? "it has no body of its own" : own.lack());
    }

    private Object total(Evaluation evaluation, Node node, PartSolid own) {
        SolverInputs reads = new SolverInputs();
        Weight weight = new Weighing(evaluation, inner -> false, reads).of(node);
        if (weight.mass() == 0) {
            return new AbsentFigure(own.lack().isEmpty() ? "no part in it has a mass" : own.lack());
        }
        String method = BY_PARTS + (weight.massless().isEmpty() ? "" : ", without " + some(weight.massless()));
        Axis along = axis;
        String guess = along == null ? null : weight.guessed().get(along);
        if (guess != null) {
            return new AbsentFigure(guess);
        }
        Figure figure = figure(
                node,
                along == null ? own.copies() * weight.mass() : weight.centre().dot(along.direction()),
                method,
                reads);
        if (!weight.massless().isEmpty()) {
            evaluation.partialMasses.put(figure, some(weight.massless()));
        }
        return figure;
    }

    private static String some(List<String> paths) {
        return paths.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (paths.size() > MOST_NAMED ? " and " + (paths.size() - MOST_NAMED) + " more" : "");
    }

    private Figure figure(Node node, double value, String method, SolverInputs reads) {
        return new Figure(
                node.owner,
                title,
                new Quantity(value, Dimension.of(axis == null ? Measure.MASS : Measure.LENGTH)),
                new Origin.Solved(method, reads, null));
    }

    /** The words of a gap, if a typed input names the mass of an assembly in which a part has none. */
    static Optional<Message> shortfall(Evaluation evaluation, Figure input) {
        return input.origin().operands().stream()
                .map(Origin.Operand::figure)
                .filter(used -> input.origin() instanceof Origin.Typed)
                .filter(evaluation.partialMasses::containsKey)
                .findFirst()
                .map(used -> Message.plain(
                        "gap",
                        "it uses " + used.path() + ", which leaves out the parts that have no mass: "
                                + evaluation.partialMasses.get(used)));
    }

    /** @param scene of the same part */
    static Stream<MassRow> rows(Evaluation evaluation, Node node, Scene scene) {
        Function<String, Optional<Figure>> figure = name -> Optional.ofNullable(node.rules.massValues.get(name))
                .map(value -> evaluation.outcome(node, value))
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast);
        MassRow row = new MassRow(
                node.path,
                figure.apply(OWN),
                figure.apply(TOTAL),
                Stream.of(Axis.values())
                        .map(axis -> figure.apply("massCentre" + axis))
                        .toList(),
                scene.given().stream()
                        .mapToDouble(body -> body.solid().volume())
                        .sum(),
                scene.is(Shaped.Trait.PAIRED),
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

    /** Those that a part has. One that holds no parts has its own mass alone. */
    static List<Figure> listed(Evaluation evaluation, Node node) {
        boolean holdsParts = node.children().stream().anyMatch(child -> child.part == child);
        return node.rules.massValues.values().stream()
                .filter(value -> holdsParts || value.name().equals(OWN))
                .sorted(Comparator.comparingInt(value -> value.number))
                .map(value -> evaluation.outcome(node, value))
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .toList();
    }
}
