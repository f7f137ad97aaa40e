package org.staybolt.evaluation.internal.figures;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.materials.limits.Steps;
import org.staybolt.materials.limits.Term;
import org.staybolt.units.Measure;

/** A figure as the provider of limits holds it. */
record FigureTerm(Figure figure) implements Term {
    private record DerivedSteps(Derivation derivation) implements Steps {
        @Override
        public void given(String letter, Term figure) {
            derivation.given(letter, figureOf(figure));
        }

        @Override
        public Term step(String letter, String label, Measure measure, Source source, String formula) {
            return new FigureTerm(derivation.step(letter, label, measure, source, formula));
        }
    }

    static Optional<Term> of(@Nullable Figure figure) {
        return figure == null ? Optional.empty() : Optional.of(new FigureTerm(figure));
    }

    static Figure figureOf(Term term) {
        return ((FigureTerm) term).figure;
    }

    static Steps steps(Figure.Owner owner) {
        return new DerivedSteps(new Derivation(owner));
    }

    @Override
    public double value() {
        return figure.value();
    }
}
