package org.staybolt.evaluation.internal.figures;

import java.util.Optional;
import org.staybolt.checks.Role;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.materials.limits.AddedMetal;
import org.staybolt.materials.limits.Limits;
import org.staybolt.materials.limits.MaterialInUse;
import org.staybolt.materials.limits.Steps;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.UnitSystem;

/**
 * A material as the provider of limits sees it.
 *
 * @param user the part that is made of it, or the material itself
 */
public record UsedMaterial(Evaluation evaluation, Node user, Materials.Chain chain) implements MaterialInUse {
    @Override
    public String name() {
        return chain.name();
    }

    @Override
    public String kind() {
        return Materials.kind(chain);
    }

    @Override
    public String temper() {
        return Materials.temper(chain);
    }

    @Override
    public Optional<AddedMetal> addedMetal() {
        return Optional.ofNullable(chain.library())
                .flatMap(LibraryMaterial::metal)
                .filter(metal -> metal.kind().equals(kind()));
    }

    @Override
    public boolean isTyped(String property) {
        return chain.isTyped(property);
    }

    @Override
    public boolean isFromLibrary() {
        return chain.own().isEmpty();
    }

    @Override
    public Optional<Term> property(String name) {
        return FigureTerm.of(evaluation.materials.property(chain, name).unlessLacking());
    }

    @Override
    public double listed(String property) {
        return evaluation.materials.listed(chain, property) instanceof Outcome.Known<Figure> known
                ? known.value().value()
                : Double.NaN;
    }

    @Override
    public Term assumed(String property, double pascals, String of, String source) {
        return new FigureTerm(new Figure(
                Figure.Owner.NONE,
                new Figure.Title(property, property, Materials.label(property), Measure.STRESS),
                new Quantity(pascals, Dimension.of(Measure.STRESS)),
                new Origin.Listed(of, source)));
    }

    @Override
    public RuntimeException lack(String property, String advice) {
        return Materials.lack(chain, property, advice);
    }

    @Override
    public boolean isBrazed() {
        for (Node around = user; around != null; around = around.parent) {
            if (evaluation.plays(around, Role.BRAZED)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Optional<Term> temperature() {
        return FigureTerm.of(evaluation.temperature(user));
    }

    @Override
    public Optional<Term> safetyFactor() {
        return FigureTerm.of(evaluation.safetyFactor(user));
    }

    @Override
    public Steps steps() {
        return FigureTerm.steps(user.owner);
    }

    /** Asks the provider of limits about it. */
    public Limits limits() {
        return evaluation.limits().of(this);
    }

    /** Throws an {@link InputFault} if the file allows more than the material can bear. */
    public void requireAllowablesBelowStrengths(Limits limits) {
        if (isFromLibrary()) {
            return;
        }
        if (limits.metal().isDuctile()
                && chain.isTyped("compressiveStrength")
                && Double.isNaN(limits.strength("allowableCompression"))
                && limits.strength("allowableStress") > limits.strength("compressiveStrength")) {
            throw InputFault.inInput(
                    chain.own().get(0), "compressiveStrength", CheckMessage.STRENGTH_BELOW_ALLOWABLE.with());
        }
        for (StressKind kind : StressKind.values()) {
            double allowed = limits.strength(kind.property());
            double breaking = limits.breaking(kind);
            if (allowed > breaking * (1 + 1e-12)) {
                Message.Amount amount = new Message.Amount(
                        breaking, "Pa", UnitSystem.SI.unit(Measure.STRESS).format(breaking, 4));
                throw InputFault.inInput(
                        chain.giverOf(kind.property()),
                        kind.property(),
                        CheckMessage.ALLOWABLE_ABOVE_STRENGTH.with(amount));
            }
        }
    }
}
