package org.staybolt.checks.internal;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Subject;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;

/** One check of one machine: the tree of nodes and the means to work out their figures. */
final class Evaluation {
    final Node root;
    final Inputs inputs = new Inputs(this);
    final Materials materials = new Materials(this);
    final References references = new References(this);

    final Readers readers;
    final Attachments attachments;

    private final Cells cells;
    private final Map<EObject, Node> nodes = new IdentityHashMap<>();

    Evaluation(MachineFile file, Rulebooks rulebooks, boolean editable) {
        readers = new Readers(editable);
        cells = new Cells(readers);
        attachments = new Attachments(file.folder());
        root = new Node(file.machine(), null, 1, new Node.Context(file, rulebooks, readers));
    }

    Optional<Node> node(EObject element) {
        if (nodes.isEmpty()) {
            index(root);
        }
        return Optional.ofNullable(nodes.get(element));
    }

    private void index(Node node) {
        nodes.put(node.element, node);
        node.children.forEach(this::index);
    }

    Figure input(Node node, Input input) {
        Cells.Cell cell = node.cells.get(input.attribute());
        if (cell == null) {
            cell = new Cells.Cell(node, input.name(), true, () -> inputs.quantity(node, input));
            node.cells.put(input.attribute(), cell);
        }
        return (Figure) cells.get(cell);
    }

    Figure value(Node node, ValueDefinition value) {
        Cells.Cell cell = node.cells.get(value);
        if (cell == null) {
            cell = new Cells.Cell(node, value.name(), false, () -> value.compute(this, node));
            node.cells.put(value, cell);
        }
        return (Figure) cells.get(cell);
    }

    /** The quantity input or reported value of this name; null if the type has none. */
    @Nullable
    Figure named(Node node, String name) {
        Input input = node.rules.inputs.get(name);
        if (input != null && input.kind() == Input.Kind.QUANTITY) {
            return input(node, input);
        }
        ValueDefinition value = node.rules.values.get(name);
        return value == null ? null : value(node, value);
    }

    /** What a provider's shared work gave, and the figures that it read. */
    record Shared(Object result, Map<String, Origin.Operand> read) {}

    Shared shared(Node node, RuleSheet sheet, Function<Subject, ?> work) {
        Cells.Cell cell = node.cells.get(work);
        if (cell == null) {
            cell = new Cells.Cell(node, "", false, () -> {
                Map<String, Origin.Operand> read = new LinkedHashMap<>();
                return new Shared(Objects.requireNonNull(work.apply(new View(this, node, sheet, read))), read);
            });
            node.cells.put(work, cell);
        }
        return (Shared) cells.get(cell);
    }
}
