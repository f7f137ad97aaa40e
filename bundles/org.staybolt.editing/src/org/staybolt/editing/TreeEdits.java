package org.staybolt.editing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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

/**
 * Changes the tree of a document. Each change is one step to undo, and throws {@link EditRefused} if it cannot be made.
 */
public final class TreeEdits {
    /**
     * Says where in the tree an element is to go.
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

        /** Returns the place inside an element that can hold parts, and after any other. */
        public static Place at(EObject element) {
            return element instanceof Group ? inside(element) : after(element);
        }
    }

    private final Document document;
    private final TreeSplicer splicer;

    public TreeEdits(Document document) {
        this.document = document;
        splicer = new TreeSplicer(document);
    }

    /** Adds a new element, with the children that it cannot do without. */
    public EObject add(EClass type, Place place) {
        EObject element = create(type);
        document.step("Add " + Types.label(type), null, () -> splicer.insertNamed(element, place));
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
                splicer.remove(old);
            }
            document.apply(new Edit.Splice(parent, kind, 0, fresh, true));
        });
    }

    /** Takes away the only child of its kind, where the parent can do without one. */
    public void removeSingle(EObject parent, EReference kind) {
        document.step(
                "Delete " + Types.tag(kind),
                null,
                () -> Tree.children(parent, kind).forEach(splicer::remove));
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
        document.step("Accept Gap", null, () -> splicer.insertNamed(acceptance, Place.inside(part)));
    }

    /**
     * Makes the edit that closes a gap. One that only asks for an input changes nothing.
     *
     * @return the element in which the user goes on
     */
    public EObject fill(Remedy remedy) {
        if (!EcoreUtil.isAncestor(splicer.machine(), remedy.element())) {
            throw new EditRefused("The machine is still being checked. Try again in a moment.");
        }
        if (remedy instanceof Remedy.Add add) {
            EObject element = create(add.type());
            add.inputs().forEach((input, text) -> element.eSet(attribute(element, input), text));
            document.step("Fill Gap", null, () -> splicer.insertNamed(element, Place.inside(add.element())));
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
        EObject part = DesignConverter.realise(design, result, units);
        document.step("Make " + Types.label(part.eClass()), null, () -> {
            document.apply(new Edit.Splice(
                    design.eContainer(),
                    design.eContainmentFeature(),
                    Tree.children(design.eContainer(), design.eContainmentFeature())
                            .indexOf(design),
                    part,
                    true));
            splicer.remove(design);
        });
        return part;
    }

    public void delete(List<EObject> elements) {
        document.step("Delete", null, () -> outermost(elements).forEach(splicer::remove));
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
        ReferenceKeeper references = ReferenceKeeper.among(originals, splicer.machine(), document.checker);
        references.passTo(copyOf);
        document.step("Duplicate", null, () -> {
            originals.forEach(original -> splicer.insertNamed(copyOf.apply(original), Place.after(original)));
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

    /** Writes elements as the text of a machine file, with the parameters and materials that they need. */
    public String toText(List<EObject> elements) {
        return MachineFile.of(PartCopier.pack(outermost(elements), ((DocumentContent.Model) document.content()).file()))
                .toText();
    }

    /**
     * Lists what has been pasted.
     *
     * @param remarks what the user should know of the parameters, materials and settings
     */
    public record Pasted(List<EObject> elements, List<String> remarks) {}

    public Pasted paste(String text, Place place) {
        if (!(DocumentContent.of(text.getBytes(StandardCharsets.UTF_8), document.types())
                instanceof DocumentContent.Model model)) {
            throw new EditRefused("The clipboard holds no parts.");
        }
        return insert(model.file(), place);
    }

    /** Puts all that another machine holds at a place. */
    public Pasted insert(MachineFile source, Place place) {
        PastePlan plan = new PastePlan(
                source,
                place.parent(),
                ((DocumentContent.Model) document.content()).file().folder(),
                document.checker);
        Runnable work = () -> {
            plan.dependencies.forEach(dependency -> splicer.insertNamed(dependency, Place.inside(splicer.machine())));
            Place next = place;
            for (EObject copy : plan.elements) {
                splicer.insertNamed(copy, next);
                next = copy instanceof Part ? Place.after(copy) : next;
            }
            plan.references.restore(document);
        };
        if (plan.dependencies.isEmpty()) {
            document.step("Paste", null, work);
        } else {
            keepingReferences(
                    "Paste", plan.dependencies.stream().map(Tree::name).toList(), work);
        }
        return new Pasted(plan.elements, plan.remarks);
    }

    /** Puts new elements at a place, in their order. */
    public void insertAll(List<EObject> elements, Place place) {
        document.step("Paste", null, () -> {
            Place next = place;
            for (EObject element : elements) {
                String wanted = Tree.givenName(element).orElse("");
                if (element instanceof Parameter
                        && TreeSplicer.takenNames(place.parent(), element).contains(wanted)) {
                    throw new EditRefused("There is already something named '" + wanted + "' here.");
                }
                splicer.insertNamed(element, next);
                next = Place.after(element);
            }
        });
    }

    private EObject copy(EObject element) {
        return PartCopier.copy(element, ((DocumentContent.Model) document.content()).file());
    }

    /** Moves elements, and rewrites expressions so that they keep their meaning. */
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
                splicer.remove(element);
                splicer.insertNamed(element, next);
                next = Place.after(element);
            }
        });
    }

    /** Renames an element, and rewrites the expressions that use its name. */
    public void rename(Element element, String typed) {
        String name = typed.strip();
        if (name.isEmpty()) {
            throw new EditRefused("A name cannot be empty.");
        }
        if (element.eContainer() != null
                && TreeSplicer.takenNames(element.eContainer(), element).contains(name)) {
            throw new EditRefused("There is already something named '" + name + "' here.");
        }
        keepingReferences(
                "Rename",
                List.of(Tree.name(element), name),
                () -> document.retype(element, ModelPackage.Literals.ELEMENT__NAME, name));
    }

    private void keepingReferences(String label, List<String> involved, Runnable work) {
        ReferenceKeeper references = new ReferenceKeeper(splicer.machine(), document.checker, involved);
        document.step(label, null, () -> {
            work.run();
            references.restore(document);
        });
    }

    private static List<EObject> outermost(List<EObject> elements) {
        return EcoreUtil.filterDescendants(elements.stream()
                .filter(element -> element.eContainer() != null)
                .toList());
    }
}
