package org.staybolt.evaluation.internal.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.staybolt.model.Material;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Tree;

/**
 * Follows a change of the tree by making anew one child of a plain assembly, with all that is in it. A figure outside that child can
 * reach it only through the assembly's children, so it is enough to forget what has looked at those.
 */
public final class TreeUpdate {
    private final NodeIndex nodes;
    private final Map<Node, Set<EObject>> renewed = new LinkedHashMap<>();

    public TreeUpdate(NodeIndex nodes) {
        this.nodes = nodes;
    }

    /** Lists the assemblies whose children change. */
    public Set<Node> assemblies() {
        return renewed.keySet();
    }

    /** Notes a child that has come, gone or been renamed, and tells whether that can be followed. */
    public boolean note(EObject parent, EObject child) {
        // A parent that has no node is new, and is noted itself.
        EObject unit = child;
        Optional<Node> known = nodes.of(parent);
        for (Node around = known.isPresent() ? known.get() : null; around != null; around = around.parent) {
            if (around.childReaders != null && (unit instanceof Part || unit instanceof Parameter)) {
                renewed.computeIfAbsent(around, key -> new HashSet<>()).add(unit);
                return true;
            }
            unit = around.element;
        }
        return known.isEmpty();
    }

    /** If this fails, the evaluation is of no more use. */
    public boolean make() {
        return renewed.entrySet().stream()
                .allMatch(entry -> !nodes.holds(entry.getKey()) || renew(entry.getKey(), entry.getValue()));
    }

    private boolean renew(Node assembly, Set<EObject> changed) {
        ChildReaders readers = Objects.requireNonNull(assembly.childReaders);
        Map<EObject, Node> kept = new IdentityHashMap<>(assembly.children().size());
        for (Node child : assembly.children()) {
            if (!hasOwnName(child)) {
                return false;
            } else if (changed.contains(child.element)) {
                readers.changed(child.name);
                nodes.remove(child);
            } else {
                kept.put(child.element, child);
            }
        }
        List<Node> children = new ArrayList<>();
        for (EReference kind : assembly.element.eClass().getEAllContainments()) {
            for (EObject element : Tree.children(assembly.element, kind)) {
                Node child = kept.get(element);
                if (child == null) {
                    child = new Node(element, assembly, 1, nodes.context);
                    readers.changed(child.name);
                    nodes.add(child);
                }
                children.add(child);
            }
        }
        assembly.exchange(children);
        return areDistinct(children);
    }

    private static boolean areDistinct(List<Node> children) {
        Set<String> names = new HashSet<>(2 * children.size());
        return children.stream()
                .allMatch(child -> hasOwnName(child) && (child.element instanceof Material || names.add(child.name)));
    }

    /** Tells whether its name and its path are the same whatever its siblings are. */
    private static boolean hasOwnName(Node child) {
        boolean counted = (child.element instanceof Part || child.element instanceof Parameter)
                && !child.flaws.isEmpty()
                && child.flaws.stream().anyMatch(flaw -> flaw.input.equals("name"));
        return !counted && !child.hasNameClash() && child.name.indexOf('.') < 0 && !child.name.startsWith("'");
    }
}
