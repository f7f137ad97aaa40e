package org.staybolt.editing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.model.AcceptedGap;
import org.staybolt.model.Element;
import org.staybolt.model.Group;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

/** Changes to the tree of a document. Each is one step to undo, and throws {@link EditRefused} if it cannot be made. */
public final class TreeEdits {
    /**
     * Where something goes.
     *
     * @param after the sibling that it follows; null for the end
     * @param before the sibling that it precedes, if that is what was asked
     */
    public record Place(
            EObject parent,
            @Nullable EObject after,
            @Nullable EObject before) {
        public static Place inside(EObject parent) {
            return new Place(parent, null, null);
        }

        public static Place after(EObject sibling) {
            return new Place(sibling.eContainer(), sibling, null);
        }

        public static Place before(EObject sibling) {
            return new Place(sibling.eContainer(), null, sibling);
        }

        /** Inside an element that can hold parts, else after it. */
        public static Place at(EObject element) {
            return element instanceof Group ? inside(element) : after(element);
        }
    }

    private final Document document;

    public TreeEdits(Document document) {
        this.document = document;
    }

    private Machine machine() {
        return document.machine().orElseThrow(() -> new EditRefused("The source must be corrected first."));
    }

    /** A new element, with the children that it cannot do without. */
    public EObject add(EClass type, Place place) {
        EObject element = create(type);
        document.step("Add " + Types.label(type), null, () -> insertNamed(element, place));
        return element;
    }

    private EObject create(EClass type) {
        EObject element = EcoreUtil.create(type);
        for (EReference kind : type.getEAllContainments()) {
            if (kind.isRequired()) {
                EObject child = create(document.types().fitting(kind).get(0));
                Tree.add(element, kind, child);
                if (child instanceof Element named) {
                    named.setName(Tree.name(child));
                }
            }
        }
        return element;
    }

    /** Gives the only child of its kind another type. Inputs of the same name are kept. */
    public void changeType(EObject parent, EReference kind, EClass type) {
        EObject fresh = create(type);
        document.step("Change " + Types.tag(kind), null, () -> {
            for (EObject old : Tree.children(parent, kind)) {
                for (EAttribute attribute : type.getEAllAttributes()) {
                    if (old.eClass().getEStructuralFeature(attribute.getName()) instanceof EAttribute same) {
                        fresh.eSet(attribute, old.eGet(same));
                    }
                }
                remove(old);
            }
            document.apply(new Edit.Splice(parent, kind, 0, fresh, true));
        });
    }

    /** Takes away the only child of its kind, where the parent can do without one. */
    public void removeSingle(EObject parent, EReference kind) {
        document.step(
                "Delete " + Types.tag(kind),
                null,
                () -> Tree.children(parent, kind).forEach(this::remove));
    }

    /** Sets an input to the result of sizing. */
    public void size(EObject element, Input input, String text) {
        document.step("Size", null, () -> document.retype(element, input.attribute(), text));
    }

    /** Sets several inputs in one step. An empty text leaves its input out. */
    public void retype(EObject element, String label, Map<String, String> texts) {
        document.step(
                label,
                null,
                () -> texts.forEach((input, text) ->
                        document.retype(element, attribute(element, input), text.isEmpty() ? null : text)));
    }

    /**
     * Accepts one of a part's gaps, with the reason that the report will print.
     *
     * @param subject what the acceptance is tied to; may be empty
     */
    public void accept(EObject part, String gap, String subject, String reason) {
        AcceptedGap acceptance = ModelFactory.eINSTANCE.createAcceptedGap();
        acceptance.setName("accept1");
        acceptance.setGap(gap);
        acceptance.setAbout(subject.isEmpty() ? null : subject);
        acceptance.setReason(reason.strip());
        document.step("Accept Gap", null, () -> insertNamed(acceptance, Place.inside(part)));
    }

    /**
     * Makes the edit that closes a gap. One that only asks for an input changes nothing.
     *
     * @return the element in which the user goes on
     */
    public EObject fill(Remedy remedy) {
        if (!EcoreUtil.isAncestor(machine(), remedy.element())) {
            throw new EditRefused("The machine is still being checked. Try again in a moment.");
        }
        if (remedy instanceof Remedy.Add add) {
            EObject element = create(add.type());
            add.inputs().forEach((input, text) -> element.eSet(attribute(element, input), text));
            document.step("Fill Gap", null, () -> insertNamed(element, Place.inside(add.element())));
            return element;
        }
        if (remedy instanceof Remedy.Retype retype) {
            retype(retype.element(), "Fill Gap", Map.of(retype.input(), retype.text()));
        }
        return remedy.element();
    }

    private static EAttribute attribute(EObject element, String input) {
        return Optional.ofNullable(Types.attribute(element.eClass(), input))
                .orElseThrow(() -> new EditRefused(Types.label(element.eClass()) + " has no input " + input + "."));
    }

    /** Puts the part that a design describes in its place. */
    public EObject realise(EObject design, PartResult result, UnitSystem units) {
        EObject part = Designs.realise(design, result, units);
        document.step("Make " + Types.label(part.eClass()), null, () -> {
            document.apply(new Edit.Splice(
                    design.eContainer(),
                    design.eContainmentFeature(),
                    Tree.children(design.eContainer(), design.eContainmentFeature())
                            .indexOf(design),
                    part,
                    true));
            remove(design);
        });
        return part;
    }

    public void delete(List<EObject> elements) {
        document.step("Delete", null, () -> outermost(elements).forEach(this::remove));
    }

    public List<EObject> duplicate(List<EObject> elements) {
        List<EObject> originals = outermost(elements);
        Map<EObject, EObject> copies = new HashMap<>();
        for (EObject original : originals) {
            Iterator<EObject> twins = EcoreUtil.getAllContents(List.of(copy(original)));
            EcoreUtil.<EObject>getAllContents(List.of(original))
                    .forEachRemaining(each -> copies.put(each, twins.next()));
        }
        Function<EObject, EObject> copyOf = each -> copies.getOrDefault(each, each);
        ReferenceKeeper references = ReferenceKeeper.among(originals, machine(), document.checker);
        references.passTo(copyOf);
        document.step("Duplicate", null, () -> {
            originals.forEach(original -> insertNamed(copyOf.apply(original), Place.after(original)));
            references.restore(document);
        });
        return originals.stream().map(copyOf).toList();
    }

    /** Makes the names of surveys and drawings lead to the same files from another folder. It tells whether any has changed. */
    public boolean relocate(Path from, Path to) {
        List<Edit> edits = new ArrayList<>();
        document.machine()
                .filter(any -> !from.equals(to))
                .ifPresent(machine -> NamedFiles.rewrite(
                        machine,
                        name -> name.isAbsolute()
                                ? name
                                : NamedFiles.from(to, from.resolve(name).normalize()),
                        (element, attribute, text) -> edits.add(
                                new Edit.Retype(element, attribute, (String) element.eGet(attribute), text))));
        edits.removeIf(edit -> edit instanceof Edit.Retype retype && Objects.equals(retype.before(), retype.after()));
        document.step("Paths of Files", null, () -> edits.forEach(document::apply));
        return !edits.isEmpty();
    }

    /** Elements as the text of a machine file, with the parameters and materials that they need. */
    public String toText(List<EObject> elements) {
        return MachineFile.of(Packing.pack(outermost(elements), ((Content.Model) document.content()).file()))
                .toText();
    }

    /** @param remarks what the user should know of the parameters, materials and settings */
    public record Pasted(List<EObject> elements, List<String> remarks) {}

    public Pasted paste(String text, Place place) {
        if (!(Content.of(text.getBytes(StandardCharsets.UTF_8), document.types()) instanceof Content.Model model)) {
            throw new EditRefused("The clipboard holds no parts.");
        }
        return insert(model.file(), place);
    }

    /** Puts all that another machine holds at a place. */
    public Pasted insert(MachineFile source, Place place) {
        Parcel parcel = new Parcel(
                source,
                place.parent(),
                ((Content.Model) document.content()).file().folder(),
                document.checker);
        Runnable work = () -> {
            parcel.needs.forEach(need -> insertNamed(need, Place.inside(machine())));
            Place next = place;
            for (EObject copy : parcel.goods) {
                insertNamed(copy, next);
                next = copy instanceof Part ? Place.after(copy) : next;
            }
            parcel.references.restore(document);
        };
        if (parcel.needs.isEmpty()) {
            document.step("Paste", null, work);
        } else {
            keepingReferences("Paste", parcel.needs.stream().map(Tree::name).toList(), work);
        }
        return new Pasted(parcel.goods, parcel.remarks);
    }

    /** Puts new elements at a place, in their order. */
    public void insertAll(List<EObject> elements, Place place) {
        document.step("Paste", null, () -> {
            Place next = place;
            for (EObject element : elements) {
                String wanted = Tree.givenName(element).orElse("");
                if (element instanceof Parameter
                        && taken(place.parent(), element).contains(wanted)) {
                    throw new EditRefused("There is already something named '" + wanted + "' here.");
                }
                insertNamed(element, next);
                next = Place.after(element);
            }
        });
    }

    private EObject copy(EObject element) {
        return copy(element, ((Content.Model) document.content()).file());
    }

    /** A copy would silently lack what could not be read. */
    static EObject copy(EObject element, MachineFile file) {
        EcoreUtil.<EObject>getAllContents(List.of(element)).forEachRemaining(inner -> {
            if (!file.flaws(inner).isEmpty()) {
                throw new EditRefused(Tree.path(inner) + " cannot be copied: "
                        + file.flaws(inner).get(0).message() + ".");
            }
        });
        return EcoreUtil.copy(element);
    }

    /** Expressions go on meaning what they meant. */
    public void move(List<EObject> elements, Place place) {
        List<EObject> moved = outermost(elements);
        if (moved.contains(place.after()) || moved.contains(place.before())) {
            return;
        }
        if (moved.stream().anyMatch(element -> EcoreUtil.isAncestor(element, place.parent()))) {
            throw new EditRefused("A part cannot be moved into itself.");
        }
        keepingReferences("Move", List.of(), () -> {
            Place next = place;
            for (EObject element : moved) {
                remove(element);
                insertNamed(element, next);
                next = Place.after(element);
            }
        });
    }

    /** Expressions that use the name are rewritten. */
    public void rename(Element element, String typed) {
        String name = typed.strip();
        if (name.isEmpty()) {
            throw new EditRefused("A name cannot be empty.");
        }
        if (element.eContainer() != null && taken(element.eContainer(), element).contains(name)) {
            throw new EditRefused("There is already something named '" + name + "' here.");
        }
        keepingReferences(
                "Rename",
                List.of(Tree.name(element), name),
                () -> document.retype(element, ModelPackage.Literals.ELEMENT__NAME, name));
    }

    private void keepingReferences(String label, List<String> involved, Runnable work) {
        ReferenceKeeper anchors = new ReferenceKeeper(machine(), document.checker, involved);
        document.step(label, null, () -> {
            work.run();
            anchors.restore(document);
        });
    }

    private static List<EObject> outermost(List<EObject> elements) {
        return EcoreUtil.filterDescendants(elements.stream()
                .filter(element -> element.eContainer() != null)
                .toList());
    }

    private void remove(EObject element) {
        EReference kind = element.eContainmentFeature();
        int index = Tree.children(element.eContainer(), kind).indexOf(element);
        document.apply(new Edit.Splice(element.eContainer(), kind, index, element, false));
    }

    private void insertNamed(EObject element, Place place) {
        EObject parent = element instanceof Material || element instanceof LoadCase ? machine() : place.parent();
        EReference kind = kindFor(parent, element);
        List<EObject> siblings = Tree.children(parent, kind);
        if (!kind.isMany() && !siblings.isEmpty()) {
            throw new EditRefused(Types.label(parent.eClass()) + " has its " + Types.tag(kind) + " already.");
        }
        int after = siblings.isEmpty() ? -1 : indexOf(siblings, place.after());
        int before = siblings.isEmpty() ? -1 : indexOf(siblings, place.before());
        if (element instanceof Element) {
            document.retype(element, ModelPackage.Literals.ELEMENT__NAME, freeName(parent, element));
        }
        document.apply(new Edit.Splice(
                parent, kind, after >= 0 ? after + 1 : before >= 0 ? before : siblings.size(), element, true));
    }

    private static int indexOf(List<EObject> siblings, @Nullable EObject sibling) {
        return sibling == null ? -1 : siblings.indexOf(sibling);
    }

    static EReference kindFor(EObject parent, EObject child) {
        return parent.eClass().getEAllContainments().stream()
                .filter(kind -> kind.getEReferenceType().isInstance(child))
                .findFirst()
                .orElseThrow(() -> new EditRefused(Types.label(parent.eClass()) + " cannot hold a "
                        + Types.label(child.eClass()).toLowerCase(Locale.ROOT) + "."));
    }

    /** Materials have names of their own. */
    private static Set<String> taken(EObject parent, EObject element) {
        return parent.eContents().stream()
                .filter(other -> other != element && other instanceof Material == element instanceof Material)
                .map(Tree::name)
                .collect(Collectors.toSet());
    }

    private static String freeName(EObject parent, EObject element) {
        String type = element.eClass().getName();
        String usual = Character.toLowerCase(type.charAt(0)) + type.substring(1);
        String name = Tree.givenName(element).orElse(element instanceof Part ? usual : usual + 1);
        Set<String> taken = taken(parent, element);
        String stem = name.replaceFirst("\\d+$", "");
        for (int number = 2; taken.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }
}
