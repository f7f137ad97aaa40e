package org.staybolt.model.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.Element;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Spelling;

/** Builds a machine of one part from the arguments of {@code calc}. */
public final class SinglePartMachine {
    private final Types types;
    private final Machine machine = ModelFactory.eINSTANCE.createMachine();
    private final Part part;

    public SinglePartMachine(Types types, EClass type) {
        this.types = types;
        if (!(EcoreUtil.create(type) instanceof Part created)) {
            throw new EditRefused(type.getName() + " is not a part"
                    + (ModelPackage.Literals.SECTION.isSuperTypeOf(type) ? "; give it as a part's section" : ""));
        }
        part = created;
        part.setName(
                Character.toLowerCase(type.getName().charAt(0)) + type.getName().substring(1));
        machine.setName(type.getName());
        machine.getParts().add(part);
    }

    public static EClass typeNamed(Types types, String name) {
        List<EClass> found = types.named(name);
        if (found.isEmpty()) {
            String hint = Spelling.hint(
                    name, types.all().stream().map(EClass::getName).toList());
            throw new EditRefused(
                    "unknown type '" + name + "'" + (hint.isEmpty() ? "; 'staybolt types' lists them" : hint));
        }
        if (found.size() > 1) {
            throw new EditRefused("'" + name + "' is ambiguous: write "
                    + found.stream().map(Types::id).collect(Collectors.joining(" or ")));
        }
        return found.get(0);
    }

    public Machine with(List<Assignment> assignments) {
        Set<String> given = new HashSet<>();
        List<Assignment> properties = new ArrayList<>();
        // A child is made before its inputs are set, and in the order of its number, however the arguments are ordered.
        for (Assignment assignment : assignments.stream()
                .sorted(Comparator.comparingInt(SinglePartMachine::depth).thenComparingInt(SinglePartMachine::number))
                .toList()) {
            if (!given.add(assignment.path())) {
                throw new EditRefused(assignment.path() + " is given twice");
            } else if (assignment.owner().equals("material")) {
                properties.add(assignment);
            } else {
                apply(assignment);
            }
        }
        if (!properties.isEmpty()) {
            ownMaterial(properties);
        }
        return machine;
    }

    private void apply(Assignment assignment) {
        if (assignment.path().equals("name")) {
            part.setName(assignment.value());
        } else if (isOfTheMachine(assignment.path())) {
            assignment.applyTo(machine);
        } else {
            addNumberedChildren(assignment.owner());
            if (!addsChild(assignment)) {
                assignment.applyTo(part);
            }
        }
    }

    /**
     * Tells whether an input belongs to the machine. The rules, the limits and the safety factor do, unless the part's
     * type has an input of that name.
     */
    private boolean isOfTheMachine(String input) {
        EAttribute own = Types.attribute(part.eClass(), input);
        EAttribute general = Types.attribute(machine.eClass(), input);
        return general != null
                && general.getEContainingClass() == ModelPackage.Literals.GROUP
                && (own == null || own == general);
    }

    private static int depth(Assignment assignment) {
        return assignment.path().split("\\.").length;
    }

    private static int number(Assignment assignment) {
        Matcher digits = Pattern.compile("\\d{1,4}$").matcher(assignment.path());
        return digits.find() ? Integer.parseInt(digits.group()) : 0;
    }

    /**
     * Tells whether an assignment adds a child: {@code section=Circle}, or the name and type of a part inside this one.
     */
    private boolean addsChild(Assignment assignment) {
        Optional<EObject> owner =
                assignment.owner().isEmpty() ? Optional.of(part) : Tree.find(part, assignment.owner());
        List<EClass> named = types.named(assignment.value().strip());
        if (owner.isEmpty()
                || named.isEmpty()
                || owner.get().eClass().getEStructuralFeature(assignment.input()) instanceof EAttribute) {
            return false;
        }
        EClass type = typeNamed(types, assignment.value().strip());
        EReference kind = owner.get().eClass().getEAllContainments().stream()
                .filter(candidate -> candidate.getEReferenceType().isSuperTypeOf(type))
                .findFirst()
                .orElseThrow(
                        () -> new EditRefused(owner.get().eClass().getName() + " cannot hold a " + type.getName()));
        add(owner.get(), kind, type, assignment.input());
        return true;
    }

    /** Adds the children that a path implies: {@code leaf3.length} makes the leaves up to the third. */
    private void addNumberedChildren(String path) {
        EObject owner = part;
        for (String name : path.split("\\.")) {
            for (EReference kind : owner.eClass().getEAllContainments()) {
                addNumbered(owner, kind, name);
            }
            Optional<EObject> next = name.isEmpty() ? Optional.empty() : Tree.find(owner, name);
            if (next.isEmpty()) {
                return;
            }
            owner = next.get();
        }
    }

    private void addNumbered(EObject owner, EReference kind, String name) {
        String tag = Types.tag(kind);
        EClass type = kind.getEReferenceType();
        if (!name.matches(Pattern.quote(tag) + (kind.isMany() ? "[1-9]\\d{0,2}" : ""))
                || Tree.find(owner, name).isPresent()) {
            return;
        }
        if (type.isAbstract()) {
            throw new EditRefused(name + " needs a type first, as in " + name + "="
                    + types.all().stream()
                            .filter(type::isSuperTypeOf)
                            .map(EClass::getName)
                            .limit(3)
                            .collect(Collectors.joining(" or ")));
        }
        for (int i = 1; kind.isMany() && i <= Integer.parseInt(name.substring(tag.length())); i++) {
            if (Tree.find(owner, tag + i).isEmpty()) {
                add(owner, kind, type, tag + i);
            }
        }
    }

    private static void add(EObject owner, EReference kind, EClass type, String name) {
        EObject child = EcoreUtil.create(type);
        if (child instanceof Element element) {
            element.setName(name);
        }
        Tree.add(owner, kind, child);
    }

    private void ownMaterial(List<Assignment> properties) {
        Material material = ModelFactory.eINSTANCE.createMaterial();
        material.setName("material");
        material.setBase(part.getMaterial());
        machine.getMaterials().add(material);
        part.setMaterial(material.getName());
        properties.forEach(property -> property.applyTo(machine));
    }
}
