package org.staybolt.evaluation.internal.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Role;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.evaluation.providers.RuleSetProvider;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.materials.library.Library;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;
import org.staybolt.units.messages.Spelling;

/** The rules of every type, each gathered from the providers and verified when it is first needed. */
public final class Rulebooks {
    private record Served(EClass type, LoadedProvider loaded) {
        CheckProvider provider() {
            return loaded.provider();
        }
    }

    /** These say why each extension that could not be loaded is missing. */
    public final List<String> leftOut;

    private final List<Served> providers = new ArrayList<>();
    private final Types types;
    private final List<EClass> allTypes;
    private final Library library;
    private final Map<EClass, Rulebook> gathered = new ConcurrentHashMap<>();
    private final Map<EClass, Rulebook> verified = new ConcurrentHashMap<>();

    public Rulebooks(Collection<LoadedProvider> given, Library library, List<String> leftOut) {
        this.library = library;
        this.leftOut = List.copyOf(leftOut);
        given.forEach(loaded -> providers.add(new Served(loaded.provider().type(), loaded)));
        // Services arrive in no fixed order. Rules for a supertype come before those for its subtypes, and rule sets
        // last.
        providers.sort(Comparator.<Served, Boolean>comparing(
                        served -> served.provider().supplements())
                .thenComparingInt(served -> served.type().getEAllSuperTypes().size())
                .thenComparing(served ->
                        RuleSetProvider.definingClass(served.provider()).getName()));
        types = new Types(
                providers.stream().map(served -> served.type().getEPackage()).toList());
        allTypes = types.all();
    }

    public Types types() {
        return types;
    }

    List<EClass> allTypes() {
        return allTypes;
    }

    public Library library() {
        return library;
    }

    public Rulebook of(EClass type) {
        Rulebook known = verified.get(type);
        return known == null ? verified.computeIfAbsent(type, this::verify) : known;
    }

    /** Gives a type's rules for looking names up, and never for checking a part. */
    Rulebook unverified(EClass type) {
        return gathered.computeIfAbsent(type, this::gather);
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
            return new Rulebook(type, type, List.of(), CheckMessage.TYPE_NOT_CHECKED.with(Types.id(type)));
        }
        try {
            return new Rulebook(type, type, serving.stream().map(Served::loaded).toList(), null);
        } catch (Exception | Error e) {
            Message failure = CheckMessage.PROVIDER_FAILED.with(Types.id(type), e.toString());
            FailureLog.record(failure, e);
            return new Rulebook(
                    type,
                    ModelPackage.Literals.ELEMENT.isSuperTypeOf(type)
                            ? ModelPackage.Literals.ELEMENT
                            : ModelPackage.Literals.SECTION,
                    List.of(),
                    failure);
        }
    }

    private Rulebook verify(EClass type) {
        Rulebook book = unverified(type);
        for (RuleSheet sheet : book.sheets) {
            List<String> mistakes = sheet.needsVerifying ? SheetVerifier.mistakes(sheet, this) : List.of();
            if (!mistakes.isEmpty()) {
                Message message = CheckMessage.PROVIDER_MISTAKE.with(
                        RuleSetProvider.definingClass(sheet.provider).getName(), String.join("; ", mistakes));
                return new Rulebook(type, type, List.of(), message);
            }
        }
        return book;
    }

    /** Refuses a name that no built-in role and no installed type offers, since a misspelt one would else only be absent. */
    public void requireOffered(String name) {
        if (builtInRoles().noneMatch(role -> role.offers().contains(name))
                && allTypes.stream().allMatch(type -> unverified(type).names.offerOf(name) == null)) {
            throw new IllegalArgumentException("no installed type offers " + name
                    + Spelling.hint(
                            name,
                            builtInRoles()
                                    .flatMap(role -> role.offers().stream())
                                    .toList()));
        }
    }

    /** Returns the constants of {@link Role}, which hold even where the family that plays them is not installed. */
    static Stream<Role> builtInRoles() {
        return Stream.of(Role.class.getFields()).map(field -> {
            try {
                return (Role) Objects.requireNonNull(field.get(null));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Tells whether {@code rules} may hold this word. */
    public boolean isBasis(String id) {
        return allBases().map(Basis::id).anyMatch(id::equals);
    }

    public Set<String> bases() {
        return allBases().map(Basis::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A type's rules are gathered only when the stream gets that far. */
    public Stream<Basis> allBases() {
        Stream<Basis> announced = Stream.concat(
                Stream.of(Basis.THEORY), providers.stream().flatMap(served -> served.provider().bases().stream()));
        return Stream.concat(
                announced,
                allTypes.stream()
                        .flatMap(type -> unverified(type).checks.stream())
                        .map(check -> check.source.basis()));
    }

    /** Gives the id of the basis that a word of {@code rules} names. An umlaut may be typed for the two letters that spell it. */
    public static String id(String word) {
        return word.toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue");
    }
}
