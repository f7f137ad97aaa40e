package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.model.Material;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.file.Flaw;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Quantity;

/** One element of the machine during a check. */
final class Node {
    /** What all nodes of one tree are made with. */
    record Context(MachineFile file, Rulebooks rulebooks, Readers readers) {}

    private static final class Text extends Readers.Watched {
        private @Nullable String typed;
    }

    final EObject element;
    final @Nullable Node parent;

    /** How its parent holds it. */
    final @Nullable EReference kind;
    /** The part that lists this node's figures: itself, or for a leaf or a parameter the part that it is in. */
    final Node part;

    final String name;
    final String path;
    final int place;
    final Rulebook rules;
    final List<Node> children = new ArrayList<>(0);
    final List<Fault> flaws = new ArrayList<>(0);
    final Map<Object, Cells.Cell> cells = new HashMap<>();

    @Nullable
    Node next;

    @Nullable
    Node previous;

    /** Set if a flaw in the XML may be a mistyped input, so that one left out cannot be trusted to be meant so. */
    private @Nullable Fault doubt;

    /** Set if a child is missing or could not be read. */
    private @Nullable Fault gap;

    private @Nullable Fault twin;
    private final Readers readers;
    private final Map<String, Text> texts = new HashMap<>();
    private final Map<String, Node> named = new LinkedHashMap<>(4);
    private final Map<String, Node> materials = new LinkedHashMap<>(1);

    Node(EObject element, @Nullable Node parent, int place, Context context) {
        readers = context.readers();
        this.element = element;
        this.parent = parent;
        kind = element.eContainmentFeature();
        this.place = place;
        part = parent == null || element instanceof Part ? this : parent.part;
        name = Tree.name(element);
        path = parent == null ? "" : Tree.join(parent.path, name);
        rules = context.rulebooks().of(element.eClass());
        for (Input input : rules.inputs.values()) {
            Text text = new Text();
            text.typed = input.textOf(element);
            texts.put(input.name(), text);
        }
        addFlaws(context.file());
        for (EReference held : element.eClass().getEAllContainments()) {
            addChildren(held, context);
        }
        if (needsName() && Tree.givenName(element).isEmpty()) {
            flaws.add(new Fault(this, "name", "it has no name"));
        }
    }

    private void addFlaws(MachineFile file) {
        for (Flaw flaw : file.flaws(element)) {
            Fault fault = new Fault(this, "", flaw.message(), flaw.line());
            flaws.add(fault);
            if (flaw.hidesChild()) {
                gap = fault;
            } else if (doubt == null) {
                doubt = fault;
            }
        }
        if (!rules.failure.isEmpty()) {
            Fault fault = new Fault(this, "", rules.failure);
            flaws.add(fault);
            doubt = fault;
        }
    }

    private boolean needsName() {
        return element instanceof Part || element instanceof Parameter || element instanceof Material;
    }

    private void addChildren(EReference held, Context context) {
        List<EObject> elements = Tree.children(element, held);
        if (elements.size() < held.getLowerBound() && gap == null) {
            Fault fault = new Fault(this, "", "it needs a <" + Types.tag(held) + ">");
            flaws.add(fault);
            gap = fault;
        }
        Node before = null;
        for (EObject child : elements) {
            Node node = new Node(child, this, before == null ? 1 : before.place + 1, context);
            Node first = (child instanceof Material ? materials : named).putIfAbsent(node.name, node);
            if (first != null) {
                int line = context.file().line(first.element, "name");
                Fault clash = new Fault(
                        node,
                        "name",
                        "the name '" + node.name + "' is already used" + (line > 0 ? " on line " + line : ""));
                node.flaws.add(clash);
                first.twin = clash;
            }
            if (before != null) {
                before.next = node;
            }
            node.previous = before;
            children.add(node);
            before = node;
        }
    }

    /** The parameter, part or other child of this name. */
    @Nullable
    Node child(String childName) {
        return unique(named.get(childName));
    }

    @Nullable
    Node material(String materialName) {
        return unique(materials.get(materialName));
    }

    private static @Nullable Node unique(@Nullable Node node) {
        Fault clash = node == null ? null : node.twin;
        if (clash != null) {
            throw clash;
        }
        return node;
    }

    Set<String> childNames() {
        return named.keySet();
    }

    Set<String> materialNames() {
        return materials.keySet();
    }

    /** Call before relying on the list of children. */
    void requireWhole() {
        Fault fault = gap;
        if (fault != null) {
            throw fault;
        }
    }

    /** Call before relying on an input being left out. */
    void requireSound() {
        Fault fault = doubt;
        if (fault != null) {
            throw fault;
        }
    }

    @Nullable
    String typed(String input) {
        Text text = texts.get(input);
        if (text == null) {
            return null;
        }
        readers.read(text);
        return text.typed;
    }

    void retype(String input, @Nullable String typed) {
        Text text = texts.get(input);
        if (text != null) {
            text.typed = typed;
            Readers.changed(text);
        }
    }

    /** The name under which its part lists one of its figures. */
    String listed(String figure) {
        String own = part == this ? "" : path.substring(part.path.isEmpty() ? 0 : part.path.length() + 1);
        return element instanceof Parameter ? own : Tree.join(own, figure);
    }

    Figure figure(
            String figure, String letter, String label, Quantity quantity, @Nullable Measure measure, Origin origin) {
        return new Figure(
                part.path,
                listed(figure),
                letter,
                part == this ? label : label + " (" + name + ")",
                quantity,
                measure,
                origin);
    }

    /** The words of its own input {@code rules}. */
    List<String> ruleWords() {
        String words = typed("rules");
        return words == null ? List.of() : List.of(words.split("[\\s,;]+"));
    }
}
