package org.staybolt.evaluation.internal;

import java.util.Optional;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.units.messages.Message;

/** Finds the figures of a file's materials that no such material has, or that practice does not bear out. */
final class MaterialDoubts {
    /** Wood, stone and rope have no limit of practice. Staybolt's own bound is this share of their strength. */
    private static final double UNLISTED_SHARE = 0.25;

    private final Evaluation evaluation;
    private final Materials.Chain chain;
    private final Grades grades;

    MaterialDoubts(Evaluation evaluation, Materials.Chain chain) {
        this.evaluation = evaluation;
        this.chain = chain;
        grades = Grades.of(Materials.kind(chain));
    }

    /** That of the library's material behind it, which is never doubted; not a number if there is none. */
    private double listed(String property) {
        return evaluation.materials.listed(chain, property) instanceof Figure figure ? figure.value() : Double.NaN;
    }

    /** @return a property as it is typed, in doubt if it is out of bounds */
    Figure ofProperty(String property, Figure typed) {
        if (property.equals("density")) {
            return typed.value() < grades.lightest() && !(typed.value() >= listed(property))
                    ? unheardOf(typed, property, Gap.Kind.LOW, typed, grades.words(), grades.lightest())
                    : typed;
        }
        if (typed.value() > grades.most(property) && !(typed.value() <= listed(property))) {
            return unheardOf(typed, property, Gap.Kind.HIGH, typed, grades.words(), grades.most(property));
        }
        return property.equals("elasticLimit")
                        && evaluation.materials.property(chain, "tensileStrength") instanceof Figure strength
                        && typed.value() > (1 + Sheet.ROUNDING) * strength.value()
                ? unheardOf(typed, property, Gap.Kind.HIGH, typed, "material of its tensileStrength", strength.value())
                : typed;
    }

    private Figure unheardOf(Figure doubted, String property, Gap.Kind kind, Figure typed, String what, double bound) {
        Node material = chain.typist(property);
        String limit = (kind == Gap.Kind.LOW ? "less than " : "more than ")
                + typed.unit(evaluation.units()).format(bound, 3);
        Message message = CheckMessage.PROPERTY_UNHEARD_OF.with(property, evaluation.amount(typed), what, limit);
        return evaluation.doubts.cast(
                doubted, Gap.in(material, kind, property, message, new Remedy.Ask(material.element, property)));
    }

    /** @return a part's limit, in doubt if the file's figures make it more lenient than practice is */
    Figure ofLimit(Figure limit, Node node, Strengths material, StressKind kind, Duty duty) {
        Figure result = limit;
        if (material.property("tensileStrength") instanceof Figure strength
                && strength.value() > grades.mostFor(duty)) {
            result = chain.isTyped("tensileStrength")
                    ? unheardOf(
                            result,
                            "tensileStrength",
                            Gap.Kind.HIGH,
                            strength,
                            grades.words() + " for a part like " + node.part.path,
                            grades.mostFor(duty))
                    : unsuited(result, strength);
        }
        if (material.metal == Metal.FIREBOX_COPPER && evaluation.materials.isBrazed(node)) {
            Node typist = chain.typist("temper");
            Remedy remedy = new Remedy.Retype(typist.element, "temper", "soft");
            result = evaluation.doubts.cast(
                    result,
                    Gap.in(typist, Gap.Kind.HIGH, "temper", CheckMessage.BRAZED_COPPER.with(node.part.path), remedy));
        }
        StressKind typed = chain.isTyped(kind.property) ? kind : StressKind.TENSION;
        return chain.isTyped(typed.property) ? ofAllowable(result, node, material, typed, duty) : result;
    }

    private Figure unsuited(Figure limit, Figure strength) {
        Node part = chain.namedBy();
        Message message = CheckMessage.MATERIAL_TOO_HARD.with(chain.name(), evaluation.amount(strength));
        return evaluation.doubts.cast(
                limit,
                new Gap(
                        part,
                        Gap.Kind.HIGH.id("material"),
                        chain.name(),
                        message,
                        Optional.of(new Remedy.Ask(part.element, "material"))));
    }

    private Figure ofAllowable(Figure limit, Node node, Strengths material, StressKind kind, Duty duty) {
        if (!(new PracticeLimits(evaluation, node, material, duty).limit(kind, kind.letter)
                instanceof Figure allowed)) {
            return limit;
        }
        double usual = usual(node, material.withoutAllowables(grades, duty), kind, duty);
        if (allowed.value() <= (1 + Sheet.ROUNDING) * usual) {
            return limit;
        }
        Node typist = chain.typist(kind.property);
        Message message = CheckMessage.ALLOWABLE_BEYOND_PRACTICE.with(
                kind.property,
                node.part.path,
                evaluation.amount(allowed),
                evaluation.amount(allowed.reworked(allowed.quantity().with(usual), allowed.origin())));
        boolean hasStrength =
                chain.library() != null || chain.isTyped("tensileStrength") && chain.isTyped("elasticLimit");
        Remedy remedy = hasStrength
                ? new Remedy.Retype(typist.element, kind.property, "")
                : new Remedy.Ask(typist.element, kind.property);
        return evaluation.doubts.cast(limit, Gap.in(typist, Gap.Kind.HIGH, kind.property, message, remedy));
    }

    private double usual(Node node, Strengths plain, StressKind kind, Duty duty) {
        if (plain.metal == Metal.OTHER) {
            double share = UNLISTED_SHARE
                    * Outcome.figure(plain.property(
                                    kind == StressKind.COMPRESSION ? "compressiveStrength" : "tensileStrength"))
                            .value();
            return listed(kind.property) > share ? listed(kind.property) : share;
        }
        PracticeLimits practice = new PracticeLimits(evaluation, node, plain, duty);
        Figure own = Outcome.optional(practice.limit(kind, kind.letter));
        return (own == null ? Outcome.figure(practice.limit(StressKind.TENSION, kind.letter)) : own).value();
    }
}
