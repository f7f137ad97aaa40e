package org.staybolt.evaluation.internal.figures;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.internal.sheets.Formula;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;

/** Makes figures from the engine's own formulas, with their working, as a sheet does for a provider's. */
public final class Derivation {
    private static final Map<String, Formula> PARSED = new ConcurrentHashMap<>();

    private final Figure.Owner owner;
    private final Map<String, Figure> givens = new HashMap<>();

    public Derivation(Figure.Owner owner) {
        this.owner = owner;
    }

    public Derivation given(String letter, Figure figure) {
        givens.put(letter, figure);
        return this;
    }

    /** Works out an intermediate result, which later formulas know by its letter. */
    Figure step(String letter, String label, Measure measure, Source source, String formula) {
        Figure figure = figure(new Figure.Title(letter, letter, label, measure), source, formula);
        givens.put(letter, figure);
        return figure;
    }

    public Figure figure(Figure.Title title, Source source, String text) {
        Formula formula =
                PARSED.computeIfAbsent(text, key -> new Formula(Expression.parse(key), Expression.Name::isPi));
        Figure[] figures = new Figure[formula.letters.length];
        Arrays.setAll(figures, i -> Objects.requireNonNull(givens.get(formula.letters[i]), formula.letters[i]));
        return new Figure(
                owner,
                title,
                formula.evaluate(figures, null),
                new Origin.Formula(formula.expression, new Operands(formula.letters, figures), null, source));
    }
}
