package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Material;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.file.Flaw;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;

/** One element of the machine during a check. */
final class Node {
    /** What all nodes of one tree are made with. */
    record Context(MachineFile file, Rulebooks rulebooks, Dependencies readers, boolean editable) {}

    final EObject element;
    final @Nullable Node parent;

    /** How its parent holds it. */
    final @Nullable EReference kind;
    /** The part that lists this node's figures: itself, or for a leaf or a parameter the part that it is in. */
    final Node part;

    final String name;
    final String path;

    final Rulebook rules;

    final List<InputFault> flaws = new ArrayList<>(0);
    final Figure.Owner owner;
    final FigureCache.@Nullable Cell[] cells;
    final List<FigureCache.Cell> shared = new ArrayList<>(0);

    /** Set for the machine and its plain assemblies while they are edited, since only their children can be exchanged. */
    final @Nullable ChildReaders childReaders;

    private List<Node> children = new ArrayList<>(0);
    private int place;
    private @Nullable Node next;
    private @Nullable Node previous;

    /** Set if a flaw in the XML may be a mistyped input, so that one left out cannot be trusted to be meant so. */
    private @Nullable InputFault possibleTypo;

    /** Set if a child is missing or could not be read. */
    private @Nullable InputFault missingChild;

    private @Nullable InputFault nameClash;
    private final Dependencies readers;
    private final @Nullable String[] texts;

    /** Who has read each text; empty unless the machine is being edited. */
    private final Dependencies.@Nullable Watched[] watchers;

    private @Nullable Set<String> siblings;
    private Map<String, Node> named = Map.of();
    private Map<String, Node> materials = Map.of();

    Node(EObject element, @Nullable Node parent, int place, Context context) {
        readers = context.readers();
        this.element = element;
        this.parent = parent;
        kind = element.eContainmentFeature();
        this.place = place;
        childReaders = isPlain(element, parent, context) ? new ChildReaders(readers) : null;
        part = parent == null || element instanceof Part ? this : parent.part;
        name = Tree.name(element, place);
        String step = stepTo(name, parent);
        path = parent == null ? "" : Tree.join(parent.path, step);
        rules = context.rulebooks().of(element.eClass());
        owner = parent == null || part == this ? new Figure.Owner(path, "", "") : parent.ownerOf(step, name);

        cells = new FigureCache.@Nullable Cell[rules.size];
        texts = new @Nullable String[rules.inputs.size()];
        watchers = new Dependencies.@Nullable Watched[readers.enabled ? texts.length : 0];
        for (InputSlot slot : rules.inputs.values()) {
            texts[slot.number] = slot.input.textOf(element);
        }
        addFlaws(context.file());
        for (EReference held : element.eClass().getEAllContainments()) {
            addChildren(held, context);
        }
        requireName();
    }

    /** A machine that is being edited, or an assembly in it with only assemblies around it. */
    private static boolean isPlain(EObject element, @Nullable Node parent, Context context) {
        return parent == null
                ? context.editable()
                : parent.childReaders != null && element.eClass() == ModelPackage.Literals.ASSEMBLY;
    }

    private static String stepTo(String name, @Nullable Node parent) {
        return parent == null ? "" : Tree.step(name, parent::willHold);
    }

    private Figure.Owner ownerOf(String step, String child) {
        return new Figure.Owner(part.path, Tree.join(owner.within(), step), child);
    }

    /** Whether it has a child of this name, asked while its children are still being made. */
    private boolean willHold(String childName) {
        Set<String> names = siblings;
        if (names == null) {
            names = Tree.childNames(element);
            siblings = names;
        }
        return names.contains(childName);
    }

    private void addFlaws(MachineFile file) {
        for (Flaw flaw : file.flaws(element)) {
            InputFault fault = new InputFault(this, "", flaw.message(), flaw.line());
            flaws.add(fault);
            if (flaw.hidesChild()) {
                missingChild = fault;
            } else if (possibleTypo == null) {
                possibleTypo = fault;
            }
        }
        if (element instanceof UnknownPart && flaws.isEmpty()) {
            // A copy of the model does not know what its file said.
            flaws.add(new InputFault(this, "", CheckMessage.TYPE_NOT_CHECKED.with(Types.id(element.eClass()))));
        }
        Message failure = rules.failure;
        if (failure != null) {
            InputFault fault = new InputFault(this, "", failure);
            flaws.add(fault);
            possibleTypo = fault;
        }
    }

    private void requireName() {
        boolean needed = element instanceof Part
                || element instanceof Parameter
                || element instanceof Material
                || element instanceof LoadCase;
        if (needed && Tree.givenName(element).isEmpty()) {
            flaws.add(new InputFault(this, "name", CheckMessage.MISSING_NAME.with()));
        }
    }

    private void addChildren(EReference held, Context context) {
        List<EObject> elements = Tree.children(element, held);
        if (elements.size() < held.getLowerBound() && missingChild == null) {
            InputFault fault = new InputFault(this, "", CheckMessage.MISSING_ELEMENT.with(Types.tag(held)));
            flaws.add(fault);
            missingChild = fault;
        }

        Node before = null;
        for (EObject child : elements) {
            Node node = new Node(child, this, before == null ? 1 : before.place + 1, context);
            Node first = namesFor(child).putIfAbsent(node.name, node);
            if (first != null) {
                int line = context.file().line(first.element, "name");
                InputFault clash = new InputFault(
                        node, "name", CheckMessage.DUPLICATE_NAME.with(node.name, line > 0 ? " on line " + line : ""));
                node.flaws.add(clash);
                first.nameClash = clash;
            }
            if (before != null) {
                before.next = node;
            }
            node.previous = before;
            children.add(node);
            before = node;
        }
    }

    /** Most nodes hold nothing, so these maps are made only when they are needed. */
    private Map<String, Node> namesFor(EObject child) {
        if (child instanceof Material) {
            materials = materials.isEmpty() ? new LinkedHashMap<>() : materials;
            return materials;
        }
        named = named.isEmpty() ? new LinkedHashMap<>() : named;
        return named;
    }

    private void readChildren() {
        ChildReaders watch = childReaders;
        if (watch != null) {
            watch.readAll();
        }
    }

    private void readSiblings() {
        Node around = parent;
        if (around != null) {
            around.readChildren();
        }
    }

    List<Node> children() {
        readChildren();
        return children;
    }

    /** Those of one kind stand together, and the last one's place is their number, so they are found without a search. */
    List<Node> children(EReference held) {
        readChildren();
        for (int end = children.size(); end > 0; end -= children.get(end - 1).place) {
            Node last = children.get(end - 1);
            if (last.kind == held) {
                return children.subList(end - last.place, end);
            }
        }
        return List.of();
    }

    /** Among those of its kind, from 1. */
    int place() {
        readSiblings();
        return place;
    }

    @Nullable
    Node next() {
        readSiblings();
        return next;
    }

    @Nullable
    Node previous() {
        readSiblings();
        return previous;
    }

    /** Takes other children, whose names must all differ. */
    void exchange(List<Node> fresh) {
        children = new ArrayList<>(fresh);
        named = Map.of();
        Node before = null;
        for (Node child : fresh) {
            before = before != null && before.kind == child.kind ? before : null;
            child.place = before == null ? 1 : before.place + 1;
            child.previous = before;
            child.next = null;
            if (before != null) {
                before.next = child;
            }
            namesFor(child.element).put(child.name, child);
            before = child;
        }
    }

    boolean hasNameClash() {
        return nameClash != null;
    }

    /** The parameter, part or other child of this name. */
    @Nullable
    Node child(String childName) {
        ChildReaders watch = childReaders;
        if (watch != null) {
            watch.readName(childName);
        }
        return unique(named.get(childName));
    }

    @Nullable
    Node material(String materialName) {
        return unique(materials.get(materialName));
    }

    private static @Nullable Node unique(@Nullable Node node) {
        InputFault clash = node == null ? null : node.nameClash;
        if (clash != null) {
            throw clash;
        }
        return node;
    }

    Set<String> childNames() {
        readChildren();
        return named.keySet();
    }

    Set<String> materialNames() {
        return materials.keySet();
    }

    boolean isWhole() {
        return missingChild == null;
    }

    /** Call before relying on the list of children. */
    void requireWhole() {
        InputFault fault = missingChild;
        if (fault != null) {
            throw fault;
        }
    }

    /** Call before relying on an input being left out. */
    void requireSound() {
        InputFault fault = possibleTypo;
        if (fault != null) {
            throw fault;
        }
    }

    @Nullable
    String typed(String input) {
        InputSlot slot = rules.inputs.get(input);
        return slot == null ? null : typed(slot);
    }

    @Nullable
    String typed(InputSlot slot) {
        if (readers.enabled) {
            Dependencies.Watched watcher = watchers[slot.number];
            if (watcher == null) {
                watcher = new Dependencies.Watched();
                watchers[slot.number] = watcher;
            }
            readers.read(watcher);
        }
        return texts[slot.number];
    }

    void retype(String input, @Nullable String typed) {
        InputSlot slot = rules.inputs.get(input);
        if (slot != null) {
            texts[slot.number] = typed;
            Dependencies.Watched watcher = watchers[slot.number];
            if (watcher != null) {
                Dependencies.changed(watcher);
            }
        }
    }

    /** The name under which its part lists one of its figures. */
    String listed(String figure) {
        return element instanceof Parameter ? owner.within() : Tree.join(owner.within(), figure);
    }

    /** The words of its own input {@code rules}. */
    List<String> ruleWords() {
        String words = typed("rules");
        return words == null ? List.of() : List.of(words.split("[\\s,;]+"));
    }

    /** Whether a name means only a mass, or a size for the solid that is left out. Any other figure of that name comes first. */
    boolean yields(String figure) {
        Slot slot = rules.named(figure);
        return slot instanceof MassValue || slot instanceof InputSlot input && input.geometric && typed(input) == null;
    }
}
