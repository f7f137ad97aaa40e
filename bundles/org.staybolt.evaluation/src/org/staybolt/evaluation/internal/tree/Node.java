package org.staybolt.evaluation.internal.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.FigureSlot;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.sheets.MassSlot;
import org.staybolt.evaluation.internal.sheets.Rulebook;
import org.staybolt.evaluation.internal.sheets.Rulebooks;
import org.staybolt.evaluation.internal.sheets.Slot;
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
public final class Node {
    /** Holds what all nodes of one tree are made with. */
    public record Context(MachineFile file, Rulebooks rulebooks, Dependencies readers, boolean editable) {}

    public final EObject element;
    public final @Nullable Node parent;

    /** Its parent holds it through this reference. */
    final @Nullable EReference kind;
    /** This part lists the node's figures: the node itself, or for a leaf or a parameter the part that it is in. */
    public final Node part;

    public final String name;
    public final String path;

    public final Rulebook rules;

    public final List<InputFault> flaws = new ArrayList<>(0);
    public final Figure.Owner owner;
    private final @Nullable Cell<?>[] numbered;
    private final List<Cell<?>> unnumbered = new ArrayList<>(0);

    /** This is set for the machine and its plain assemblies while they are edited, since only their children can be exchanged. */
    public final @Nullable ChildReaders childReaders;

    private List<Node> children = new ArrayList<>(0);
    private int place;
    private @Nullable Node next;
    private @Nullable Node previous;

    /** This is set if a flaw in the XML may be a mistyped input, so that one left out cannot be trusted to be meant so. */
    private @Nullable InputFault possibleTypo;

    /** This is set if a child is missing or could not be read. */
    private @Nullable InputFault missingChild;

    private @Nullable InputFault nameClash;
    private final Dependencies readers;
    private final @Nullable String[] texts;

    /** This records who has read each text, and is empty unless the machine is being edited. */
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

        numbered = new @Nullable Cell<?>[rules.size];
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

    /** Tells whether it is a machine that is being edited, or an assembly in that with only assemblies around it. */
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

    /** Tells whether it has a child of this name, asked while its children are still being made. */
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

    /** Gives the cell of a slot, which is made when it is first asked for. */
    @SuppressWarnings("unchecked")
    public <T> Cell<T> cell(Slot<T> slot) {
        Cell<?> cell = slot.number == Slot.UNNUMBERED ? unnumberedCell(slot) : numbered[slot.number];
        if (cell == null) {
            cell = new Cell<>(this, slot);
            numbered[slot.number] = cell;
        }
        return (Cell<T>) cell;
    }

    private Cell<?> unnumberedCell(Slot<?> slot) {
        for (int i = 0; i < unnumbered.size(); i++) {
            if (slot.equals(unnumbered.get(i).slot)) {
                return unnumbered.get(i);
            }
        }
        Cell<?> cell = new Cell<>(this, slot);
        unnumbered.add(cell);
        return cell;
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

    public List<Node> children() {
        readChildren();
        return children;
    }

    /** Those of one kind stand together, and the last one's place is their number, so they are found without a search. */
    public List<Node> children(EReference held) {
        readChildren();
        for (int end = children.size(); end > 0; end -= children.get(end - 1).place) {
            Node last = children.get(end - 1);
            if (last.kind == held) {
                return children.subList(end - last.place, end);
            }
        }
        return List.of();
    }

    /** Gives its place among those of its kind, from 1. */
    public int place() {
        readSiblings();
        return place;
    }

    @Nullable
    public Node next() {
        readSiblings();
        return next;
    }

    @Nullable
    public Node previous() {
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

    /** Gives the parameter, part or other child of this name. */
    @Nullable
    public Node child(String childName) {
        ChildReaders watch = childReaders;
        if (watch != null) {
            watch.readName(childName);
        }
        return unique(named.get(childName));
    }

    @Nullable
    public Node material(String materialName) {
        return unique(materials.get(materialName));
    }

    private static @Nullable Node unique(@Nullable Node node) {
        InputFault clash = node == null ? null : node.nameClash;
        if (clash != null) {
            throw clash;
        }
        return node;
    }

    public Set<String> childNames() {
        readChildren();
        return named.keySet();
    }

    public Set<String> materialNames() {
        return materials.keySet();
    }

    public boolean isWhole() {
        return missingChild == null;
    }

    /** Call before relying on the list of children. */
    public void requireWhole() {
        InputFault fault = missingChild;
        if (fault != null) {
            throw fault;
        }
    }

    /** Call before relying on an input being left out. */
    public void requireSound() {
        InputFault fault = possibleTypo;
        if (fault != null) {
            throw fault;
        }
    }

    @Nullable
    public String typed(String input) {
        InputSlot slot = rules.inputs.get(input);
        return slot == null ? null : typed(slot);
    }

    @Nullable
    public String typed(InputSlot slot) {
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

    public void retype(String input, @Nullable String typed) {
        InputSlot slot = rules.inputs.get(input);
        if (slot != null) {
            texts[slot.number] = typed;
            Dependencies.Watched watcher = watchers[slot.number];
            if (watcher != null) {
                Dependencies.changed(watcher);
            }
        }
    }

    /** Gives the name under which its part lists one of its figures. */
    public String listed(String figure) {
        return element instanceof Parameter ? owner.within() : Tree.join(owner.within(), figure);
    }

    /** Lists the words of its own input {@code rules}. */
    public List<String> ruleWords() {
        String words = typed("rules");
        return words == null ? List.of() : List.of(words.split("[\\s,;]+"));
    }

    /** Tells whether a name means only a mass, or a size for the solid that is left out. Any other figure of that name comes first. */
    public boolean yields(String figure) {
        FigureSlot slot = rules.names.forUsers(figure);
        return slot instanceof MassSlot || slot instanceof InputSlot input && input.geometric && typed(input) == null;
    }
}
