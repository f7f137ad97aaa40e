package org.staybolt.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.UnitSystem;

/** An input uses this name, either as the first step of a name in its expression or as a material. */
record NameUse(EObject user, Input input, String name) {
    /** Finds the names that an element and its contents use. Text that cannot be read has none. */
    static List<NameUse> in(EObject top, @Nullable UnitSystem units) {
        List<NameUse> all = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(List.of(top)).forEachRemaining(user -> {
            for (Input input : Types.inputs(user.eClass())) {
                String text = input.textOf(user);
                if (text != null && input.kind() == Input.Kind.MATERIAL) {
                    all.add(new NameUse(user, input, text.strip()));
                } else if (text != null && input.kind() == Input.Kind.PART) {
                    Tree.steps(text).stream().limit(1).forEach(step -> all.add(new NameUse(user, input, step)));
                } else if (text != null && input.kind() == Input.Kind.QUANTITY) {
                    parse(text, units).stream()
                            .flatMap(expression -> expression.names().stream())
                            .forEach(name -> all.add(
                                    new NameUse(user, input, name.steps().get(0))));
                }
            }
        });
        return all;
    }

    static @Nullable UnitSystem unitsOf(Machine machine) {
        Optional<UnitSystem> units = UnitSystem.named(machine.getUnits());
        return units.isPresent() ? units.get() : null;
    }

    /** Finds the material that the element names, or else the nearest part around it. */
    static Optional<NameUse> inherited(@Nullable EObject element) {
        if (!(element instanceof Part part)) {
            return Optional.empty();
        }
        return part.getMaterial() == null
                ? inherited(part.eContainer())
                : Optional.of(new NameUse(
                        part,
                        Input.of(ModelPackage.Literals.PART__MATERIAL),
                        part.getMaterial().strip()));
    }

    static Optional<Expression> parse(String text, @Nullable UnitSystem units) {
        try {
            return Optional.of(Expression.parse(text, units));
        } catch (QuantityException unreadable) {
            return Optional.empty();
        }
    }

    boolean isMaterial() {
        return input.kind() == Input.Kind.MATERIAL;
    }

    /** Finds what the name stands for, seen from the element that uses it. */
    Optional<EObject> target() {
        return targetFrom(user);
    }

    /** Finds the file's material of this name, or the parameter or part of this name that is nearest to a place. */
    Optional<EObject> targetFrom(EObject place) {
        for (EObject around = place; around != null; around = around.eContainer()) {
            for (EObject child : around.eContents()) {
                if (child instanceof Material == isMaterial()
                        && !(child instanceof LoadCase)
                        && !(isMaterial() && child == user)
                        && Tree.givenName(child).filter(name::equals).isPresent()) {
                    return Optional.of(child);
                }
            }
        }
        return Optional.empty();
    }
}
