package org.staybolt.evaluation.internal.figures;

import java.util.Optional;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.sheets.Target;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;

/** Follows a name from a part to the figure that it stands for. */
final class Targets {
    private Targets() {}

    static Outcome<Figure> follow(NodeSubject part, Target target) {
        if (target instanceof Target.Own own) {
            return part.evaluation.outcome(part.node, own.slot());
        }
        if (target instanceof Target.Property property) {
            return part.evaluation.materials.property(part.node, property.input(), property.property());
        }
        if (target instanceof Target.Counter counter) {
            Figure index = part.index;
            return index == null ? follow(part, counter.otherwise()) : Outcome.of(index);
        }
        if (target instanceof Target.Undeclared undeclared) {
            part.node.requireSound();
            throw new IllegalArgumentException(
                    part.node.rules.type.getName() + " has no input, value or shared step " + undeclared.name()
                            + (part.node.rules.names.offerOf(undeclared.name()) == null
                                    ? ""
                                    : "; it is an offer, which only a solid, a place or an elevation can read"));
        }
        return inOtherPart(part, target);
    }

    private static Outcome<Figure> inOtherPart(NodeSubject part, Target target) {
        if (target instanceof Target.Linked linked) {
            Optional<Subject> other = linked.link().apply(part);
            return other.isPresent()
                    ? ((NodeSubject) other.get()).outcome(linked.name())
                    : Outcome.absent(linked.unlinked());
        }
        Target.InRelative relative = (Target.InRelative) target;
        Node other = relative.relative().equals("parent") ? part.node.parent : part.node.child(relative.relative());
        if (other == null) {
            part.node.requireWhole();
            throw new IllegalArgumentException(
                    part.node.element.eClass().getName() + " has no link " + relative.relative());
        }
        return part.of(other).outcome(relative.name());
    }
}
