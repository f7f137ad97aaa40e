package org.staybolt.evaluation.internal.tree;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** The tree of one machine's nodes, and the way from an element of the model to its node. */
public final class NodeIndex {
    public final Node root;
    final Node.Context context;

    /** This is filled when it is first needed, since a single check never looks a node up. */
    private final Map<EObject, Node> nodes = new IdentityHashMap<>();

    public NodeIndex(Node.Context context) {
        this.context = context;
        root = new Node(context.file().machine(), null, 1, context);
    }

    public Optional<Node> of(EObject element) {
        if (nodes.isEmpty()) {
            add(root);
        }
        return Optional.ofNullable(nodes.get(element));
    }

    void add(Node node) {
        nodes.put(node.element, node);
        node.children().forEach(this::add);
    }

    void remove(Node node) {
        nodes.remove(node.element, node);
        node.children().forEach(this::remove);
    }

    boolean holds(Node node) {
        return nodes.get(node.element) == node;
    }
}
