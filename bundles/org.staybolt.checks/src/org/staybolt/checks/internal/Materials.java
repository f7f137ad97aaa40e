package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.results.Figure;
import org.staybolt.checks.results.Origin;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.library.Library;
import org.staybolt.model.library.LibraryFigure;
import org.staybolt.model.library.LibraryMaterial;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Spelling;

/** Finds a part's material and its properties, in the file first and then in the library. */
final class Materials {
    /**
     * A material as one part sees it.
     *
     * @param namedBy the part whose input names it
     * @param own the file's material and its bases, nearest first
     * @param library the built-in material at the end of that chain
     */
    record Chain(
            String name,
            Node namedBy,
            List<Node> own,
            @Nullable LibraryMaterial library) {}

    private static final int MOST_BASES = 50;

    private final Evaluation evaluation;
    private final Map<String, Map<String, Optional<Figure>>> listed = new HashMap<>();

    Materials(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    /** The material that an input names, or else that of the part or its surroundings. */
    Chain of(Node user, String input) {
        String text = user.typed(input);
        if (text != null) {
            return chain(user, input, text.strip());
        }
        for (Node around = user; around != null && around.element instanceof Part; around = around.parent) {
            String inherited = around.typed("material");
            if (inherited != null) {
                user.requireSound();
                return chain(around, "material", inherited.strip());
            }
            around.requireSound();
        }
        throw new Absent("material is missing, and no enclosing part gives it", "material");
    }

    private Chain chain(Node namedBy, String input, String name) {
        List<Node> own = new ArrayList<>();
        Node asker = namedBy;
        String wanted = name;
        while (true) {
            Node material = evaluation.root.material(wanted);
            // A material based on its own name changes the built-in one that it hides.
            if (material == null || material == asker) {
                return new Chain(name, namedBy, own, builtIn(asker, own.isEmpty() ? input : "base", wanted));
            }
            if (own.contains(material)) {
                throw cycle(own.subList(own.indexOf(material), own.size()));
            }
            if (own.size() == MOST_BASES) {
                throw Fault.inInput(own.get(0), "base", "a chain of bases may be at most " + MOST_BASES + " long");
            }
            own.add(material);
            String base = material.typed("base");
            if (base == null) {
                return new Chain(name, namedBy, own, null);
            }
            asker = material;
            wanted = base.strip();
        }
    }

    private static Fault cycle(List<Node> loop) {
        List<Node> ordered = new ArrayList<>(loop);
        Collections.rotate(
                ordered, -ordered.indexOf(Collections.min(ordered, Comparator.comparingInt(node -> node.place))));
        String names = ordered.stream().map(node -> node.name).collect(Collectors.joining(" → "));
        return Fault.inInput(ordered.get(0), "base", "cycle: " + names + " → " + ordered.get(0).name);
    }

    private LibraryMaterial builtIn(Node asker, String input, String name) {
        return Library.named(name).orElseThrow(() -> {
            List<String> names = new ArrayList<>(evaluation.root.materialNames());
            names.addAll(Library.names());
            String hint = Spelling.hint(name, names);
            return Fault.inInput(
                    asker,
                    input,
                    "unknown material" + (hint.isEmpty() ? "; 'staybolt materials' lists the built-in ones" : hint));
        });
    }

    String kind(Node user, String input) {
        Chain chain = of(user, input);
        for (Node material : chain.own()) {
            String kind = Inputs.choice(material, Objects.requireNonNull(material.rules.input("kind")));
            if (kind != null) {
                return kind;
            }
        }
        LibraryMaterial library = chain.library();
        if (library == null) {
            throw new Absent("material '" + chain.name() + "' has no kind");
        }
        return library.kind();
    }

    /** @return an {@link Outcome} */
    Object property(Node user, String input, String property) {
        return property(of(user, input), property);
    }

    /** A property of one of the file's materials, or of its bases. */
    Figure ownProperty(Node material, String property) {
        return Outcome.figure(property(chain(evaluation.root, "", material.name), property));
    }

    private Object property(Chain chain, String property) {
        for (Node material : chain.own()) {
            Figure figure = material.typed(property) == null ? null : evaluation.named(material, property);
            if (figure != null) {
                return figure;
            }
            material.requireSound();
        }
        LibraryMaterial library = chain.library();
        Optional<Figure> figure = library == null
                ? Optional.empty()
                : listed.computeIfAbsent(library.name(), name -> new HashMap<>())
                        .computeIfAbsent(
                                property,
                                key -> library.figure(key)
                                        .map(row -> listed(library.name() + "." + key, library, row)));
        return figure.isPresent()
                ? figure.get()
                : new Absent("material '" + chain.name() + "' has no " + property, "material");
    }

    private static Figure listed(String name, LibraryMaterial material, LibraryFigure row) {
        String label =
                ModelPackage.Literals.MATERIAL.getEStructuralFeature(row.property()) instanceof EAttribute attribute
                        ? Input.of(attribute).label()
                        : row.property();
        Optional<Measure> measure = row.value().dimension().measure();
        return new Figure(
                Figure.Owner.NONE,
                new Figure.Title(name, row.property(), label, measure.isPresent() ? measure.get() : null),
                row.value(),
                new Origin.Listed(material.name(), row.source()));
    }
}
