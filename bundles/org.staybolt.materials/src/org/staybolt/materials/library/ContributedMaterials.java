package org.staybolt.materials.library;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.MaterialTable;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.messages.Spelling;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;

/** Takes down a provider's materials, and refuses with an {@link IllegalArgumentException} what a file could not say either. */
public final class ContributedMaterials implements MaterialTable {
    /** Each pair is a property, and one that it must not exceed. */
    private static final List<List<String>> BOUNDS = List.of(
            List.of("allowableStress", "tensileStrength"),
            List.of("allowableStress", "elasticLimit"),
            List.of("allowableShear", "tensileStrength"),
            List.of("allowableCompression", "compressiveStrength"),
            List.of("elasticLimit", "tensileStrength"));

    private final List<Draft> drafts = new ArrayList<>();
    private final Map<String, MetalDraft> metals = new HashMap<>();
    private final Set<String> taken;

    private ContributedMaterials(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** @param taken the names that the library has already */
    public static List<LibraryMaterial> of(MaterialProvider provider, Collection<String> taken) {
        ContributedMaterials table = new ContributedMaterials(taken);
        provider.define(table);
        return table.drafts.stream().map(Draft::finish).toList();
    }

    @Override
    public Entry add(String name, String kind, String description) {
        Draft draft = new Draft(name, kind, description, metals.get(kind));
        draft.require(!name.isBlank() && name.equals(name.strip()), "the name is empty, or has a space at one end");
        draft.require(taken.add(name), "the library has a material of this name already");
        draft.require(
                MaterialVocabulary.KINDS.contains(kind) || metals.containsKey(kind),
                "unknown kind '" + kind + "'" + Spelling.hint(kind, MaterialVocabulary.KINDS));
        drafts.add(draft);
        return draft;
    }

    @Override
    public MetalEntry metal(String kind, String words) {
        MetalDraft draft = new MetalDraft(kind, words);
        if (metals.putIfAbsent(kind, draft) != null) {
            throw new IllegalArgumentException("metal '" + kind + "' is added twice");
        }
        return draft;
    }

    private static final class Draft implements Entry {
        private final @Nullable MetalDraft metal;
        private final String name;
        private final String kind;
        private final String description;
        private final Map<String, LibraryFigure> figures = new LinkedHashMap<>();
        private final List<String> remarks = new ArrayList<>();
        private String temper = "";

        Draft(String name, String kind, String description, @Nullable MetalDraft metal) {
            this.metal = metal;
            this.name = name;
            this.kind = kind;
            this.description = description;
        }

        private IllegalArgumentException mistake(String cause) {
            return new IllegalArgumentException("material '" + name + "': " + cause);
        }

        private void require(boolean holds, String cause) {
            if (!holds) {
                throw mistake(cause);
            }
        }

        @Override
        public Entry figure(String property, String value, String source) {
            Measure measure = MaterialVocabulary.measure(property)
                    .orElseThrow(() -> mistake("a material has no property " + property));
            require(!figures.containsKey(property), property + " is given twice");
            require(!source.isBlank(), property + " needs a source");
            Quantity quantity = evaluate(property, value);
            require(
                    quantity.dimension().equals(Dimension.of(measure)),
                    property + " must be " + measure.noun() + ", but is "
                            + quantity.dimension().noun());
            require(quantity.value() > 0, property + " must be greater than zero");
            figures.put(property, new LibraryFigure(property, value, quantity, source));
            return this;
        }

        private Quantity evaluate(String property, String value) {
            try {
                return Expression.parse(value)
                        .evaluate(used -> Optional.ofNullable(figures.get(used.text()))
                                .orElseThrow(() ->
                                        mistake(property + " names " + used.text() + ", which is not given before it"))
                                .value());
            } catch (QuantityException e) {
                throw mistake(e.message().about(property, value).toString());
            }
        }

        @Override
        public Entry temper(String given) {
            require(
                    kind.equals("copper") && MaterialVocabulary.TEMPERS.contains(given),
                    "only copper has a temper, which is " + String.join(" or ", MaterialVocabulary.TEMPERS));
            temper = given;
            return this;
        }

        @Override
        public Entry remark(String remark) {
            remarks.add(remark);
            return this;
        }

        LibraryMaterial finish() {
            for (List<String> bound : BOUNDS) {
                LibraryFigure lower = figures.get(bound.get(0));
                LibraryFigure upper = figures.get(bound.get(1));
                require(
                        lower == null
                                || upper == null
                                || lower.value().value() <= upper.value().value(),
                        bound.get(0) + " is above " + bound.get(1));
            }
            return new LibraryMaterial(
                    name,
                    kind,
                    temper,
                    description,
                    List.copyOf(figures.values()),
                    List.copyOf(remarks),
                    Optional.ofNullable(metal).map(MetalDraft::finish));
        }
    }
}
