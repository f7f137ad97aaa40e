package org.staybolt.evaluation.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Input;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.messages.Spelling;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.Units;

/**
 * Finds what a name in a user's expression stands for. Parameters and parts come first, from the nearest assembly
 * outward. Only then come the inputs and values of the part itself and of those around it, so that a value added to a
 * type in a later release cannot hide a user's parameter.
 */
final class References {
    /** Keeps a large file with many unknown names from taking the square of its size. */
    private static final int MOST_HINTS = 200;

    private final Evaluation evaluation;

    References(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    Figure find(Node user, Input input, Expression.Name name) {
        try {
            Node start = nearestChild(user, name.steps().get(0));
            return start == null
                    ? ownOrEnclosing(user, input, name)
                    : below(start, name.steps().subList(1, name.steps().size()), isSet(user, input));
        } catch (AbsentFigure absent) {
            if (absent.unknown) {
                throw absent;
            }
            throw new QuantityException(CheckMessage.NAME_WITHOUT_VALUE.with(
                    name.text(), (absent.reason.isEmpty() ? "" : ": " + absent.reason)));
        }
    }

    static @Nullable Node nearestChild(Node user, String name) {
        for (Node around = user; around != null; around = around.parent) {
            Node child = around.child(name);
            if (child != null && !(child.element instanceof LoadCase)) {
                return child;
            }
        }
        return null;
    }

    /** In the value that a load case sets, a name that the case changes stands for the value as typed. */
    private boolean isSet(Node user, Input input) {
        return evaluation.loadCase.sets(user, input.name());
    }

    private @Nullable Figure named(Node node, String name, boolean asTyped) {
        Outcome<Figure> typed = asTyped ? evaluation.loadCase.typedOutcome(node, name) : null;
        return typed == null ? evaluation.named(node, name) : typed.require();
    }

    /** A case may name the input that it sets, or a material's property as its path does. Null for any other name. */
    private @Nullable Figure changedByCase(Node user, Input input, List<String> steps) {
        if (steps.equals(List.of(input.name()))) {
            return named(user, input.name(), true);
        }
        Node material = steps.size() == 2 ? evaluation.root.material(steps.get(0)) : null;
        return material == null ? null : named(material, steps.get(1), true);
    }

    private Figure ownOrEnclosing(Node user, Input input, Expression.Name name) {
        Figure changed = isSet(user, input) ? changedByCase(user, input, name.steps()) : null;
        return changed == null ? inputOrValue(user, input, name) : changed;
    }

    private Figure inputOrValue(Node user, Input input, Expression.Name name) {
        String first = name.steps().get(0);
        Node owner = owner(user, input, first);
        if (owner != null) {
            return below(owner, name.steps(), isSet(user, input));
        }
        if (first.equals(input.name())) {
            return below(user, name.steps(), false);
        }
        List<String> known = new ArrayList<>();
        for (Node around = user; around != null; around = around.parent) {
            known.addAll(names(around));
        }
        throw new QuantityException(CheckMessage.UNKNOWN_NAME.with(first, hint(first, known)));
    }

    private static String hint(String name, List<String> known) {
        if (Units.names().contains(name)) {
            return "; a unit must follow its number, with no spaces in it";
        }
        String hint = Spelling.hint(name, known);
        return hint.isEmpty() && Units.isPrefixed(name.replaceFirst("\\d$", ""))
                ? "; if the unit is meant, write (1 " + name + ")"
                : hint;
    }

    /** Gives the nearest element with an input or value of this name. */
    private static @Nullable Node owner(Node user, Input input, String name) {
        Node yielding = null;
        for (Node around = name.equals(input.name()) ? user.parent : user; around != null; around = around.parent) {
            if (around.yields(name)) {
                yielding = yielding == null ? around : yielding;
            } else if (around.rules.names.forUsers(name) != null || around.rules.isMaterial(name)) {
                return around;
            }
        }
        return yielding;
    }

    private Figure below(Node node, List<String> steps, boolean asTyped) {
        if (steps.isEmpty()) {
            if (node.element instanceof Parameter) {
                return Objects.requireNonNull(named(node, "value", asTyped));
            }
            throw new QuantityException(CheckMessage.PART_AS_QUANTITY.with(node.path));
        }
        String step = steps.get(0);
        Node child = node.child(step);
        if (child != null) {
            return below(child, steps.subList(1, steps.size()), asTyped);
        }
        if (steps.size() == 2 && node.rules.isMaterial(step)) {
            return evaluation.materials.property(node, step, steps.get(1)).require();
        }
        Figure figure = steps.size() == 1 ? named(node, step, asTyped) : null;
        if (figure == null) {
            node.requireSound();
            node.requireWhole();
            throw new QuantityException(CheckMessage.UNKNOWN_NAME_IN_PART.with(
                    String.join(".", steps), node.path, Spelling.hint(step, names(node))));
        }
        return figure;
    }

    private static List<String> names(Node node) {
        List<String> names =
                new ArrayList<>(node.childNames().stream().limit(MOST_HINTS).toList());
        Stream.of(node.rules.inputs, node.rules.values, node.rules.massValues)
                .flatMap(figures -> figures.keySet().stream())
                .filter(name -> node.rules.names.forUsers(name) != null)
                .forEach(names::add);
        return names;
    }
}
