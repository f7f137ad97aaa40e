package org.staybolt.evaluation.internal.figures;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.internal.sheets.InputGap;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.materials.limits.Grades;
import org.staybolt.materials.limits.Limits;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;
import org.staybolt.units.messages.Message;

/** Finds the figures of a file's materials that no such material has, or that practice does not bear out. */
final class MaterialDoubts {
    private final Evaluation evaluation;
    private final Materials.Chain chain;
    private final Grades grades;

    MaterialDoubts(Evaluation evaluation, Materials.Chain chain) {
        this.evaluation = evaluation;
        this.chain = chain;
        grades = evaluation.limits().grades(Materials.kind(chain));
    }

    /** Gives a property of the library's material behind it, which is never doubted, or NaN if there is none. */
    private double listed(String property) {
        return new UsedMaterial(evaluation, chain.namedBy(), chain).listed(property);
    }

    /** Gives a property as it is typed, and doubts it if it is out of bounds. */
    Figure ofProperty(String property, Figure typed) {
        if (property.equals("density")) {
            return typed.value() < grades.lightest() && !(typed.value() >= listed(property))
                    ? unheardOf(typed, property, InputGap.LOW, typed, grades.words(), grades.lightest())
                    : typed;
        }
        if (typed.value() > grades.most(property) && !(typed.value() <= listed(property))) {
            return unheardOf(typed, property, InputGap.HIGH, typed, grades.words(), grades.most(property));
        }
        Figure strength = property.equals("elasticLimit") ? tensileStrength() : null;
        return strength != null && typed.value() > (1 + Sheet.ROUNDING) * strength.value()
                ? unheardOf(typed, property, InputGap.HIGH, typed, "material of its tensileStrength", strength.value())
                : typed;
    }

    private @Nullable Figure tensileStrength() {
        return evaluation.materials.property(chain, "tensileStrength").unlessLacking();
    }

    private Figure unheardOf(Figure doubted, String property, InputGap kind, Figure typed, String what, double bound) {
        Node material = chain.giverOf(property);
        String limit = (kind == InputGap.LOW ? "less than " : "more than ")
                + typed.unit(evaluation.units()).format(bound, 3);
        Message message = CheckMessage.PROPERTY_UNHEARD_OF.with(property, evaluation.amount(typed), what, limit);
        return evaluation.doubts.cast(
                doubted, Gap.in(material, kind, property, message, new Remedy.Ask(material.element, property)));
    }

    /** Gives a part's limit, and doubts it if the file's figures make it more lenient than practice is. */
    Figure ofLimit(Figure limit, Node node, Limits limits, StressKind kind, Duty duty) {
        Figure result = limit;
        Figure strength = tensileStrength();
        if (strength != null && strength.value() > grades.mostFor(duty)) {
            result = chain.isTyped("tensileStrength")
                    ? unheardOf(
                            result,
                            "tensileStrength",
                            InputGap.HIGH,
                            strength,
                            grades.words() + " for a part like " + node.part.path,
                            grades.mostFor(duty))
                    : unsuited(result, strength);
        }
        if (limits.hasLostTemper()) {
            Node giver = chain.giverOf("temper");
            Remedy remedy = new Remedy.Retype(giver.element, "temper", "soft");
            result = evaluation.doubts.cast(
                    result,
                    Gap.in(giver, InputGap.HIGH, "temper", CheckMessage.BRAZED_COPPER.with(node.part.path), remedy));
        }
        StressKind typed = chain.isTyped(kind.property()) ? kind : StressKind.TENSION;
        return chain.isTyped(typed.property()) ? ofAllowable(result, node, limits, typed, duty) : result;
    }

    private Figure unsuited(Figure limit, Figure strength) {
        Node part = chain.namedBy();
        Message message = CheckMessage.MATERIAL_TOO_HARD.with(chain.name(), evaluation.amount(strength));
        return evaluation.doubts.cast(
                limit,
                new Gap(
                        part,
                        InputGap.HIGH.id("material"),
                        chain.name(),
                        message,
                        Optional.of(new Remedy.Ask(part.element, "material"))));
    }

    private Figure ofAllowable(Figure limit, Node node, Limits limits, StressKind kind, Duty duty) {
        Optional<Term> practice = limits.practice(kind, duty, kind.letter());
        if (practice.isEmpty()) {
            return limit;
        }
        Figure allowed = FigureTerm.figureOf(practice.get());
        double usual = limits.usual(kind, duty);
        if (allowed.value() <= (1 + Sheet.ROUNDING) * usual) {
            return limit;
        }
        Node giver = chain.giverOf(kind.property());
        Message message = CheckMessage.ALLOWABLE_BEYOND_PRACTICE.with(
                kind.property(),
                node.part.path,
                evaluation.amount(allowed),
                evaluation.amount(allowed.reworked(allowed.quantity().with(usual), allowed.origin())));
        boolean hasStrength =
                chain.library() != null || chain.isTyped("tensileStrength") && chain.isTyped("elasticLimit");
        Remedy remedy = hasStrength
                ? new Remedy.Retype(giver.element, kind.property(), "")
                : new Remedy.Ask(giver.element, kind.property());
        return evaluation.doubts.cast(limit, Gap.in(giver, InputGap.HIGH, kind.property(), message, remedy));
    }
}
