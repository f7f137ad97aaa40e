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

/** A name that an input uses: the first step of one in its expression, or a material. */
record Mention(EObject user, Input input, String name) {
    /** Those in an element and in all that it holds. Text that cannot be read has none. */
    static List<Mention> in(EObject top, @Nullable UnitSystem units) {
        List<Mention> all = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(List.of(top)).forEachRemaining(user -> {
            for (Input input : Types.inputs(user.eClass())) {
                String text = input.textOf(user);
                if (text != null && input.kind() == Input.Kind.MATERIAL) {
                    all.add(new Mention(user, input, text.strip()));
                } else if (text != null && input.kind() == Input.Kind.PART) {
                    Tree.steps(text).stream().limit(1).forEach(step -> all.add(new Mention(user, input, step)));
                } else if (text != null && input.kind() == Input.Kind.QUANTITY) {
                    parse(text, units).stream()
                            .flatMap(expression -> expression.names().stream())
                            .forEach(name -> all.add(
                                    new Mention(user, input, name.steps().get(0))));
                }
            }
        });
        return all;
    }

    static @Nullable UnitSystem unitsOf(Machine machine) {
        Optional<UnitSystem> units = UnitSystem.named(machine.getUnits());
        return units.isPresent() ? units.get() : null;
    }

    /** The material of the element, or else of the nearest around it. */
    static Optional<Mention> inherited(@Nullable EObject element) {
        if (!(element instanceof Part part)) {
            return Optional.empty();
        }
        return part.getMaterial() == null
                ? inherited(part.eContainer())
                : Optional.of(new Mention(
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

    /** What the name stands for where its user is. */
    Optional<EObject> target() {
        return targetFrom(user);
    }

    /** The file's material of this name, or else the nearest parameter or part. */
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
