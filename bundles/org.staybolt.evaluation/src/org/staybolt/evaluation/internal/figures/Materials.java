package org.staybolt.evaluation.internal.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.materials.library.Library;
import org.staybolt.materials.library.LibraryFigure;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;

/** Finds a part's material and its properties, in the file first and then in the library. */
public final class Materials {
    /**
     * A material as one part sees it.
     *
     * @param namedBy the part whose input names it
     * @param own the file's material and its bases, nearest first
     * @param library the built-in material at the end of that chain
     */
    public record Chain(
            String name,
            Node namedBy,
            List<Node> own,
            @Nullable LibraryMaterial library) {
        /** Tells whether the file gives this property, and not the library. */
        boolean isTyped(String property) {
            for (Node material : own) {
                if (material.typed(property) != null) {
                    return true;
                }
            }
            return false;
        }

        /** Gives the nearest of the file's materials that gives a property, or else the first of them. */
        Node giverOf(String property) {
            return own.stream()
                    .filter(material -> material.typed(property) != null)
                    .findFirst()
                    .orElse(own.get(0));
        }
    }

    /** A property that a material takes from its base falls in proportion where the material gives less of the properties listed for it here. */
    private static final Map<String, List<String>> FOLLOWS = Map.of(
            "elasticLimit", List.of("tensileStrength"),
            "compressiveStrength", List.of("tensileStrength"),
            "allowableStress", List.of("tensileStrength", "elasticLimit"),
            "allowableShear", List.of("tensileStrength", "elasticLimit", "allowableStress"),
            "allowableCompression",
                    List.of("tensileStrength", "elasticLimit", "compressiveStrength", "allowableStress"));

    private static final Source IN_PROPORTION =
            Basis.THEORY.at("Staybolt's own rule that a base's figures follow a lower strength");

    private static final int MOST_BASES = 50;

    private final Evaluation evaluation;
    private final Map<String, Map<String, Optional<Figure>>> listed = new HashMap<>();

    Materials(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    /** Gives the material that an input names, or else that of the part or its surroundings. */
    public Chain of(Node user, String input) {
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
        throw new AbsentFigure("material is missing, and no enclosing part gives it", "material");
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
                throw InputFault.inInput(own.get(0), "base", CheckMessage.MATERIAL_CHAIN_TOO_LONG.with(MOST_BASES));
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

    private static InputFault cycle(List<Node> loop) {
        List<Node> ordered = new ArrayList<>(loop);
        Collections.rotate(ordered, -ordered.indexOf(Collections.min(ordered, Comparator.comparingInt(Node::place))));
        String names = ordered.stream().map(node -> node.name).collect(Collectors.joining(" → "));
        return InputFault.inInput(ordered.get(0), "base", CheckMessage.CYCLE.with(names + " → " + ordered.get(0).name));
    }

    private LibraryMaterial builtIn(Node asker, String input, String name) {
        return evaluation.library.named(name).orElseThrow(() -> {
            List<String> names = new ArrayList<>(evaluation.root.materialNames());
            names.addAll(evaluation.library.names());
            String hint = Library.hint(name, names);
            return InputFault.inInput(
                    asker,
                    input,
                    CheckMessage.UNKNOWN_MATERIAL.with(
                            (hint.isEmpty() ? "; the material library lists the built-in ones" : hint)));
        });
    }

    public String kind(Node user, String input) {
        Chain chain = of(user, input);
        String kind = kind(chain);
        if (kind.isEmpty()) {
            throw new AbsentFigure("material '" + chain.name() + "' has no kind");
        }
        return kind;
    }

    /** Gives its kind, or an empty text if it has none. */
    public static String kind(Chain chain) {
        return choice(chain, "kind", LibraryMaterial::kind);
    }

    /** Gives its temper, or an empty text if it has none. */
    static String temper(Chain chain) {
        return choice(chain, "temper", LibraryMaterial::temper);
    }

    /** Gives the option of a choice, or an empty text if neither the material nor a base gives it. */
    private static String choice(Chain chain, String input, Function<LibraryMaterial, String> listed) {
        for (Node material : chain.own()) {
            String option = Inputs.choice(material, Objects.requireNonNull(material.rules.input(input)));
            if (option != null) {
                return option;
            }
        }
        LibraryMaterial library = chain.library();
        return library == null ? "" : listed.apply(library);
    }

    public Outcome<Figure> property(Node user, String input, String property) {
        return property(of(user, input), property);
    }

    /** Gives one of the file's materials, with its bases. */
    public Chain of(Node material) {
        return chain(evaluation.root, "", material.name);
    }

    public Outcome<Figure> property(Chain chain, String property) {
        return chain.own().isEmpty() ? listed(chain, property) : new Lookup(chain).at(0, property);
    }

    private record Key(int level, String property) {}

    /** Works a property out level by level, from a material down through its bases. */
    private final class Lookup {
        private final Chain chain;
        private final Map<Key, Outcome<Figure>> known = new HashMap<>();

        Lookup(Chain chain) {
            this.chain = chain;
        }

        Outcome<Figure> at(int level, String property) {
            if (level == chain.own().size()) {
                return listed(chain, property);
            }
            Node material = chain.own().get(level);
            Figure typed = typed(material, property);
            if (typed != null) {
                return Outcome.of(new MaterialDoubts(evaluation, chain).ofProperty(property, typed));
            }
            material.requireSound();
            Key key = new Key(level, property);
            Outcome<Figure> outcome = known.get(key);
            if (outcome == null) {
                outcome = at(level + 1, property);
                outcome = outcome instanceof Outcome.Known<Figure> inherited
                        ? Outcome.of(lowered(level, property, inherited.value()))
                        : outcome;
                known.put(key, outcome);
            }
            return outcome;
        }

        /** Lowers an inherited property by the least share that the material gives of what that property follows. It is never raised. */
        private Figure lowered(int level, String property, Figure inherited) {
            Node material = chain.own().get(level);
            Figure least = inherited;
            for (String leader : FOLLOWS.getOrDefault(property, List.of())) {
                Figure own = typed(material, leader);
                Figure base = own == null ? null : at(level + 1, leader).unlessLacking();
                if (own != null && base != null && inherited.value() * (own.value() / base.value()) < least.value()) {
                    least = new Derivation(material.owner)
                            .given("f_base", inherited)
                            .given("s_own", own)
                            .given("s_base", base)
                            .figure(
                                    new Figure.Title(property, property, label(property), Measure.STRESS),
                                    IN_PROPORTION,
                                    "f_base * s_own / s_base");
                }
            }
            return least;
        }
    }

    private @Nullable Figure typed(Node material, String property) {
        return material.typed(property) == null ? null : evaluation.named(material, property);
    }

    /** Gives a property of the library's material at the end of a chain. */
    Outcome<Figure> listed(Chain chain, String property) {
        LibraryMaterial library = chain.library();
        Optional<Figure> figure = library == null
                ? Optional.empty()
                : listed.computeIfAbsent(library.name(), name -> new HashMap<>())
                        .computeIfAbsent(
                                property,
                                key -> library.figure(key)
                                        .map(row -> listed(library.name() + "." + key, library, row)));
        return figure.isPresent() ? Outcome.of(figure.get()) : Outcome.absent(lack(chain, property, ""));
    }

    static AbsentFigure lack(Chain chain, String property, String advice) {
        return new AbsentFigure("material '" + chain.name() + "' has no " + property + advice, "material");
    }

    static String label(String property) {
        return ModelPackage.Literals.MATERIAL.getEStructuralFeature(property) instanceof EAttribute attribute
                ? Input.of(attribute).label()
                : property;
    }

    private static Figure listed(String name, LibraryMaterial material, LibraryFigure row) {
        Optional<Measure> measure = row.value().dimension().measure();
        return new Figure(
                Figure.Owner.NONE,
                new Figure.Title(
                        name, row.property(), label(row.property()), measure.isPresent() ? measure.get() : null),
                row.value(),
                new Origin.Listed(material.name(), row.source()));
    }
}
