package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Types;

/** The rules of every type, each gathered from the providers when it is first needed. */
public final class Rulebooks {
    private static final List<Basis> BOOKS =
            List.of(Basis.THEORY, Basis.REDTENBACHER, Basis.GRASHOF, Basis.HOLZMUELLER, Basis.BURG, Basis.WIEBE);

    private record Served(EClass type, CheckProvider provider) {}

    private final List<Served> providers = new ArrayList<>();
    private final Types types;
    private final Map<EClass, Rulebook> books = new ConcurrentHashMap<>();

    public Rulebooks(Collection<CheckProvider> given) {
        given.forEach(provider -> providers.add(new Served(provider.type(), provider)));
        // Services arrive in no fixed order. Rules for a supertype come before those for its subtypes, and rule sets
        // last.
        providers.sort(Comparator.<Served, Boolean>comparing(
                        served -> served.provider().supplements())
                .thenComparingInt(served -> served.type().getEAllSuperTypes().size())
                .thenComparing(served -> served.provider().getClass().getName()));
        types = new Types(
                providers.stream().map(served -> served.type().getEPackage()).toList());
    }

    public Types types() {
        return types;
    }

    public Rulebook of(EClass type) {
        Rulebook known = books.get(type);
        return known == null ? books.computeIfAbsent(type, this::gather) : known;
    }

    private Rulebook gather(EClass type) {
        List<Served> serving = providers.stream()
                .filter(served -> served.type().isSuperTypeOf(type))
                .toList();
        boolean core = type.getEPackage() == ModelPackage.eINSTANCE;
        if (!core
                && ModelPackage.Literals.PART.isSuperTypeOf(type)
                && serving.stream()
                        .noneMatch(served ->
                                served.type() == type && !served.provider().supplements())) {
            return new Rulebook(type, type, List.of(), "no installed bundle checks the type " + Types.id(type));
        }
        try {
            return new Rulebook(
                    type, type, serving.stream().map(Served::provider).toList(), "");
        } catch (Exception | Error e) {
            return new Rulebook(
                    type,
                    ModelPackage.Literals.ELEMENT.isSuperTypeOf(type)
                            ? ModelPackage.Literals.ELEMENT
                            : ModelPackage.Literals.SECTION,
                    List.of(),
                    "a provider for " + Types.id(type) + " failed: " + e);
        }
    }

    /** Whether {@code rules} may hold this word. */
    boolean isBasis(String id) {
        return basisIds().anyMatch(id::equals);
    }

    public Set<String> bases() {
        return basisIds().collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A type's rules are gathered only when the stream gets that far. */
    private Stream<String> basisIds() {
        return Stream.concat(
                        BOOKS.stream(),
                        types.all().stream()
                                .flatMap(type -> of(type).checks.stream())
                                .map(check -> check.source.basis()))
                .map(Basis::id);
    }

    /** The id of the basis that a word of {@code rules} names. */
    static String id(String word) {
        return word.toLowerCase(Locale.ROOT).replace("ü", "ue");
    }
}
