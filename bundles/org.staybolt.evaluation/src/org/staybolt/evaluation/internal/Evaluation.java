package org.staybolt.evaluation.internal;

import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.materials.library.Library;
import org.staybolt.model.file.MachineFile;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.UnitSystem;

/** One check of one machine: the tree of nodes and the means to work out their figures. */
final class Evaluation {
    final Node root;
    final Inputs inputs = new Inputs(this);
    final Materials materials = new Materials(this);
    final References references = new References(this);
    final Doubts doubts = new Doubts();
    final LocalDate today;
    final Dependencies readers;
    final Attachments attachments;
    final Library library;
    final MachineFile file;
    final ActiveCase loadCase;
    final Node.Context context;

    /** Set while figures are those of a trial. */
    @Nullable
    Trial trial;

    /** The masses and centres of assemblies that leave parts out, each with the names of those. */
    final Map<Figure, String> partialMasses = new IdentityHashMap<>(0);

    private final FigureCache cells;
    private final Map<EObject, Node> nodes = new IdentityHashMap<>();

    Evaluation(MachineFile file, Rulebooks rulebooks, boolean editable, LocalDate today) {
        this.today = today;
        readers = new Dependencies(editable || !file.machine().getCases().isEmpty());
        this.file = file;
        library = rulebooks.library();
        cells = new FigureCache(this, null);
        attachments = new Attachments(file.folder());
        context = new Node.Context(file, rulebooks, readers, editable);
        root = new Node(file.machine(), null, 1, context);
        loadCase = new ActiveCase(this, root);
    }

    Optional<Node> node(EObject element) {
        if (nodes.isEmpty()) {
            list(root);
        }
        return Optional.ofNullable(nodes.get(element));
    }

    void list(Node node) {
        nodes.put(node.element, node);
        node.children().forEach(this::list);
    }

    void unlist(Node node) {
        nodes.remove(node.element, node);
        node.children().forEach(this::unlist);
    }

    boolean holds(Node node) {
        return nodes.get(node.element) == node;
    }

    /** @return an {@link Outcome} */
    Object outcome(Node node, Slot slot) {
        FigureCache.Cell cell = node.cells[slot.number];
        if (cell == null) {
            cell = new FigureCache.Cell(node, slot);
            node.cells[slot.number] = cell;
        }
        return get(node, cell);
    }
    /** The same for a slot that has no place of its own in the node. */
    Object outcomeOfUnnumbered(Node node, Slot slot) {
        for (int i = 0; i < node.shared.size(); i++) {
            if (node.shared.get(i).slot == slot) {
                return get(node, node.shared.get(i));
            }
        }
        FigureCache.Cell cell = new FigureCache.Cell(node, slot);
        node.shared.add(cell);
        return get(node, cell);
    }

    private Object get(Node node, FigureCache.Cell cell) {
        Trial now = trial;
        return now == null ? cells.get(cell) : now.outcome(node, cell.slot, cell);
    }

    /** What a cell holds outside any trial. */
    Object real(FigureCache.Cell cell) {
        return cells.get(cell);
    }

    /** Null if the part is taken as cold. */
    @Nullable
    Figure temperature(Node node) {
        InputSlot slot = node.part.rules.temperature;
        return slot == null || loadCase.isProof() ? null : Outcome.optional(outcome(node.part, slot));
    }

    /** That of the nearest assembly; null if none is given. */
    @Nullable
    Figure safetyFactor(Node node) {
        for (Node around = node; around != null; around = around.parent) {
            InputSlot slot = around.rules.safetyFactor;
            if (slot != null) {
                return Outcome.optional(outcome(around, slot));
            }
        }
        return null;
    }

    UnitSystem units() {
        return UnitSystem.named(root.typed("units")).orElse(UnitSystem.SI);
    }

    /** As a value of a message, in the machine's units. */
    Message.Amount amount(Figure figure) {
        return new Message.Amount(figure.value(), figure.siUnit(), figure.format(units()));
    }

    /** The quantity input or reported value of this name; null if the type has none. */
    @Nullable
    Figure named(Node node, String name) {
        Slot slot = node.rules.named(name);
        return slot == null ? null : Outcome.figure(outcome(node, slot));
    }

    /** What a provider's shared work gave, and the figures that it read. */
    record Shared(Object result, SolverInputs reads) {}

    static final class SharedWork extends Slot {
        private final RuleSheet sheet;
        private final Function<Subject, ?> work;

        SharedWork(RuleSheet sheet, Function<Subject, ?> work) {
            super(-1);
            this.sheet = sheet;
            this.work = work;
        }

        @Override
        String name() {
            return "";
        }

        @Override
        Object compute(Evaluation evaluation, Node node) {
            SolverInputs reads = new SolverInputs();
            try {
                return new Shared(
                        Objects.requireNonNull(work.apply(new NodeSubject(evaluation, node, sheet, reads))), reads);
            } catch (ImpossibleShape e) {
                throw new AbsentFigure(e);
            }
        }
    }

    Shared shared(Node node, RuleSheet sheet, Function<Subject, ?> work) {
        for (int i = 0; i < node.shared.size(); i++) {
            if (node.shared.get(i).slot instanceof SharedWork known && known.work == work) {
                return (Shared) Outcome.require(get(node, node.shared.get(i)));
            }
        }
        FigureCache.Cell cell = new FigureCache.Cell(node, new SharedWork(sheet, work));
        node.shared.add(cell);
        return (Shared) Outcome.require(get(node, cell));
    }

    /** Whether a figure has read this input since it last changed. */
    boolean isRead(Node node, InputSlot slot) {
        FigureCache.Cell cell = node.cells[slot.number];
        return cell != null && cell.isReadBy(FigureCache.Cell.class);
    }
}
