package org.staybolt.materials.library;

import java.util.Optional;
import org.staybolt.materials.MaterialTable;
import org.staybolt.materials.limits.AddedMetal;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;

/** Takes down a class of metal that a provider adds, and refuses with an {@link IllegalArgumentException} a law of heat that cannot hold. */
final class MetalDraft implements MaterialTable.MetalEntry {
    private final String kind;
    private final String words;
    private boolean brittle;
    private double hottest = Double.NaN;
    private String strengthKept = "";
    private String source = "";

    MetalDraft(String kind, String words) {
        this.kind = kind;
        this.words = words;
        require(kind.matches("\\p{L}[\\p{L}\\d]*"), "its kind must be one word");
        require(!MaterialVocabulary.KINDS.contains(kind), "that is a kind of material already");
        require(!words.isBlank(), "it needs words that name it");
    }

    private void require(boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException("metal '" + kind + "': " + cause);
        }
    }

    @Override
    public MaterialTable.MetalEntry brittle() {
        brittle = true;
        return this;
    }

    @Override
    public MaterialTable.MetalEntry heat(String temperature, String share, String from) {
        require(!from.isBlank(), "its law of heat needs a source");
        Quantity highest = evaluate(temperature, Optional.empty());
        require(
                highest.dimension().equals(Dimension.of(Measure.TEMPERATURE)),
                "'" + temperature + "' is not a temperature");
        Quantity kept = evaluate(share, Optional.of(highest));
        require(
                kept.dimension().isNone() && kept.value() > 0 && kept.value() <= 1,
                "at " + temperature + ", '" + share + "' must be a number above 0 and at most 1");
        hottest = highest.value();
        strengthKept = share;
        source = from;
        return this;
    }

    private Quantity evaluate(String formula, Optional<Quantity> temperature) {
        try {
            return Expression.parse(formula).evaluate(name -> {
                require(
                        name.text().equals("T") && temperature.isPresent(),
                        "'" + formula + "' may not name " + name.text());
                return temperature.orElseThrow();
            });
        } catch (QuantityException e) {
            throw new IllegalArgumentException(
                    "metal '" + kind + "': " + e.message().about("heat", formula), e);
        }
    }

    AddedMetal finish() {
        return new AddedMetal(kind, words, brittle, hottest, strengthKept, source);
    }
}
