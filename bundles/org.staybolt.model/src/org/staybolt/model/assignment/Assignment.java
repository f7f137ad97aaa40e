package org.staybolt.model.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.model.Group;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Spelling;

/** Holds one {@code PATH=VALUE} as a command or a test gives it. */
public record Assignment(String path, String value) {
    public static Assignment parse(String argument) {
        int equals = argument.indexOf('=');
        if (equals < 1) {
            throw new EditRefused("expected NAME=VALUE but found '" + argument
                    + "'; put quotes round a value with a space, as in \"steam=6 at\"");
        }
        return new Assignment(argument.substring(0, equals).strip(), argument.substring(equals + 1));
    }

    /** Returns the path without its last step. */
    public String owner() {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    public String input() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** Identifies one input of one element. */
    public record Target(EObject element, EAttribute attribute) {}

    /** Sets the input, and returns the element that was changed. */
    public EObject applyTo(EObject base) {
        Target target = target(base);
        target.element().eSet(target.attribute(), value);
        return target.element();
    }

    /** Finds the parameter or input that the path names, counted from an element. */
    public Target target(EObject base) {
        Optional<EObject> named = Tree.find(base, path);
        if (named.isPresent() && named.get() instanceof Parameter parameter) {
            return new Target(parameter, ModelPackage.Literals.PARAMETER__VALUE);
        }
        List<EObject> owners = owners(base);
        for (EObject owner : owners) {
            EAttribute attribute = Types.attribute(owner.eClass(), input());
            if (attribute != null && !input().equals("name")) {
                return new Target(owner, attribute);
            }
        }
        if (owners.isEmpty()) {
            throw new EditRefused("there is no part '" + owner() + "'" + Spelling.hint(owner(), Tree.paths(base)));
        }
        throw new EditRefused(unknownInput(owners.get(0)));
    }

    /** Finds the elements that the path may mean. There can be two, since a material may have the name of a part. */
    private List<EObject> owners(EObject base) {
        List<EObject> owners = new ArrayList<>(
                owner().isEmpty()
                        ? List.of(base)
                        : Tree.find(base, owner()).stream().toList());
        if (base instanceof Machine machine) {
            machine.getMaterials().stream()
                    .filter(material -> Tree.name(material).equals(owner()))
                    .forEach(owners::add);
        }
        return owners;
    }

    private String unknownInput(EObject owner) {
        List<String> names = new ArrayList<>(owner.eClass().getEAllAttributes().stream()
                .map(EAttribute::getName)
                .toList());
        names.remove("name");
        if (owner instanceof Group group) {
            group.getParameters().forEach(parameter -> names.add(Tree.name(parameter)));
        }
        String holder = owner instanceof Machine ? "the machine" : Tree.path(owner);
        return holder + " has no " + (owner instanceof Group ? "parameter or input '" : "input '") + input() + "'"
                + Spelling.hint(input(), names);
    }
}
