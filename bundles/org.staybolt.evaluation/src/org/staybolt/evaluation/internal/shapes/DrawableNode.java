package org.staybolt.evaluation.internal.shapes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.staybolt.checks.MarkedCells;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.Drawable;
import org.staybolt.evaluation.sketches.PartShape;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.units.messages.Message;

/** A node as the sketcher sees it. */
public record DrawableNode(Evaluation evaluation, Node node) implements Drawable {
    @Override
    public String partPath() {
        return node.part.path;
    }

    @Override
    public boolean isPart() {
        return node.part == node;
    }

    @Override
    public List<Drawable> children() {
        return node.children().stream()
                .<Drawable>map(child -> new DrawableNode(evaluation, child))
                .toList();
    }

    @Override
    public void draw(Kind kind, Pen pen) {
        for (RuleSheet sheet : node.rules.sheets) {
            (kind == Kind.SKETCH ? sheet.sketches : sheet.elevations)
                    .forEach(drawing -> drawing.accept(new NodeSubject(evaluation, node, sheet, null), pen));
        }
    }

    /** The check has already reported any bad input that keeps the cells from being read. A provider's own fault is logged. */
    public Optional<MarkedCells> table(String input) {
        try {
            return node.rules.sheets.stream()
                    .filter(sheet -> sheet.tables.containsKey(input))
                    .findFirst()
                    .flatMap(sheet -> Objects.requireNonNull(sheet.tables.get(input))
                            .apply(new NodeSubject(evaluation, node, sheet, null)));
        } catch (RuntimeException | LinkageError thrown) {
            problemFor("table", thrown);
            return Optional.empty();
        }
    }

    @Override
    public Drawable of(Subject other) {
        return new DrawableNode(evaluation, ((NodeSubject) other).node);
    }

    @Override
    public Optional<Problem> problemFor(Kind kind, Throwable thrown) {
        return problemFor(kind.name().toLowerCase(Locale.ROOT), thrown);
    }

    private Optional<Problem> problemFor(String drawing, Throwable thrown) {
        if (thrown instanceof AbsentFigure || thrown instanceof InputFault fault && !fault.isOfProvider()) {
            return Optional.empty();
        }
        Message message = CheckMessage.SKETCH_FAILED.with(
                drawing, thrown instanceof InputFault fault ? fault.message : thrown.toString());
        if (!(thrown instanceof InputFault)) {
            FailureLog.record(message, thrown);
        }
        return Optional.of(
                new Problem(Problem.Kind.WARNING, node.path, "", evaluation.file.line(node.element, ""), message));
    }

    @Override
    public PartShape shaped() {
        List<InputFault> faults = new ArrayList<>();
        PartSolid solid = attempt(() -> PartSolid.of(evaluation, node), faults)
                .orElseGet(() -> PartSolid.none("it needs " + faults.get(0).place() + ", which has an error"));
        PartPlace place = attempt(() -> PartPlace.of(evaluation, node), faults).orElse(PartPlace.NOWHERE);
        Set<PartShape.Trait> traits = new HashSet<>(solid.traits());
        if (place.loose()) {
            traits.add(PartShape.Trait.LOOSE);
        }
        List<Body> bodies = new ArrayList<>(solid.bodies());
        solid.drawn().forEach(maker -> drawn(maker, faults).ifPresent(bodies::add));
        return new PartShape(
                bodies,
                place.actual().placement(),
                traits,
                Stream.concat(solid.suggestions().stream(), place.suggestions().stream())
                        .toList(),
                solid.lack(),
                faults.stream()
                        .filter(fault -> fault.node == node)
                        .flatMap(fault -> problemFor("solid", fault).stream())
                        .findFirst());
    }

    private Optional<Body> drawn(Supplier<Body> maker, List<InputFault> faults) {
        try {
            return Optional.of(maker.get())
                    .filter(body -> !Pieces.of(body.solid()).isEmpty());
        } catch (AbsentFigure | InputFault | ImpossibleShape lacking) {
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            faults.add(InputFault.ofProvider(node, e));
            return Optional.empty();
        }
    }

    private static <T> Optional<T> attempt(Supplier<T> work, List<InputFault> faults) {
        try {
            return Optional.of(work.get());
        } catch (InputFault fault) {
            faults.add(fault);
            return Optional.empty();
        }
    }

    /** Says where the part around it stands in the machine. */
    public Placement surroundings() {
        Node parent = node.parent;
        return parent == null
                ? Placement.NONE
                : attempt(() -> PartPlace.of(evaluation, parent), new ArrayList<>())
                        .orElse(PartPlace.NOWHERE)
                        .actual()
                        .placement()
                        .then(new DrawableNode(evaluation, parent).surroundings());
    }

    @Override
    public boolean isOfferer() {
        return node.rules.names.hasOffers();
    }

    @Override
    public Sizes sizes() {
        return new SizeReader(new NodeSubject(evaluation, node, node.rules.sheets.get(0), null), new ArrayList<>());
    }

    @Override
    public String name() {
        return node.name;
    }
}
