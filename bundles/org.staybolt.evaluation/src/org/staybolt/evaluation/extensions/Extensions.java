package org.staybolt.evaluation.extensions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.RuleSet;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.evaluation.providers.RuleSetProvider;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.library.ContributedMaterials;
import org.staybolt.materials.library.Library;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.materials.limits.LimitProvider;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;

/** All that the installed bundles contribute. It may be shared between threads. */
public final class Extensions {
    private static final class Installed {
        static final List<String> PROBLEMS = new CopyOnWriteArrayList<>();
        static final ServiceSource SOURCE = Optional.ofNullable(FrameworkUtil.getBundle(Extensions.class))
                .<ServiceSource>map(bundle -> new OsgiServices(bundle.getBundleContext(), PROBLEMS))
                .orElseGet(() -> new ClassPathServices(Extensions.class.getClassLoader()));
        static final Extensions ALL = new Extensions(SOURCE, PROBLEMS);
    }

    private final ServiceSource source;
    private final List<String> problems;
    private final Set<String> leftOut = ConcurrentHashMap.newKeySet();
    private final Checker checker;

    private Extensions(ServiceSource source, List<String> problems) {
        this.source = source;
        this.problems = problems;
        Map<String, List<LoadedProvider>> providers =
                admit(CheckProvider.class, (contribution, provider) -> List.of(loaded(contribution, provider)));
        Map<String, List<LoadedProvider>> ruleSets = admit(
                RuleSet.class,
                (contribution, set) -> RuleSetProvider.of(set).stream()
                        .map(provider -> loaded(contribution, provider))
                        .toList());
        List<String> taken = new ArrayList<>(Library.BUILT_IN.names());
        Map<String, List<LibraryMaterial>> materials = admit(MaterialProvider.class, (contribution, provider) -> {
            List<LibraryMaterial> own = ContributedMaterials.of(provider, taken);
            own.forEach(material -> taken.add(material.name()));
            return own;
        });
        List<LimitProvider> limitProviders = new ArrayList<>();
        Map<String, List<LimitProvider>> limits = admit(LimitProvider.class, (contribution, provider) -> {
            if (!limitProviders.isEmpty()) {
                throw new IllegalArgumentException("another bundle sets the limits on stresses already");
            }
            limitProviders.add(provider);
            return List.of(provider);
        });
        List<LoadedProvider> admitted = new ArrayList<>(kept(providers));
        admitted.addAll(kept(ruleSets));
        checker = new Checker(admitted, kept(limits).stream().findFirst(), new Library(kept(materials)), problems);
        for (LoadedProvider provider : admitted) {
            if (provider.droppedIn()) {
                verify(provider);
            }
        }
    }

    /** They are loaded on first use: from the running framework if there is one, and else from the class path. */
    public static Extensions installed() {
        return Installed.ALL;
    }

    public static Extensions onClassPath(ClassLoader loader) {
        return new Extensions(new ClassPathServices(loader), new CopyOnWriteArrayList<>());
    }

    private static LoadedProvider loaded(Contribution<?> contribution, CheckProvider provider) {
        if (contribution.origin() != LoadedProvider.Origin.PRODUCT) {
            Types.verify(provider.type().getEPackage());
        }
        // These are asked again when the rules are gathered, where a throw could not be put down to one bundle.
        provider.supplements();
        provider.bases().forEach(Objects::requireNonNull);
        return new LoadedProvider(provider, contribution.origin(), contribution.bundle());
    }

    /** A service that cannot be made may have held the very check that fails. So its whole bundle is left out. */
    private <T, R> Map<String, List<R>> admit(Class<T> type, BiFunction<Contribution<T>, T, List<R>> reading) {
        Map<String, List<R>> byBundle = new LinkedHashMap<>();
        for (Contribution<T> contribution : source.find(type)) {
            try {
                for (Supplier<T> service :
                        leftOut.contains(contribution.bundle()) ? List.<Supplier<T>>of() : contribution.services()) {
                    byBundle.computeIfAbsent(contribution.bundle(), bundle -> new ArrayList<>())
                            .addAll(reading.apply(contribution, service.get()));
                }
            } catch (Exception | Error e) {
                leftOut.add(contribution.bundle());
                report("the bundle " + contribution.bundle() + " is left out", e);
            }
        }
        return byBundle;
    }

    private void report(String what, Throwable thrown) {
        problems.add(what + ": " + cause(thrown));
        FailureLog.record(what, thrown);
    }

    private static String cause(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof IncompatibleClassChangeError || cause instanceof NoClassDefFoundError) {
                return "it does not fit (" + cause + "); " + LoadedProvider.REBUILD;
            }
        }
        return String.valueOf(thrown instanceof IllegalArgumentException ? thrown.getMessage() : thrown);
    }

    private <R> List<R> kept(Map<String, List<R>> byBundle) {
        return byBundle.entrySet().stream()
                .filter(entry -> !leftOut.contains(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    /** A mistake is told at once, and not only when a part of its type is checked. */
    private void verify(LoadedProvider loaded) {
        checker.types().all().stream()
                .filter(loaded.provider().type()::isSuperTypeOf)
                .flatMap(type -> checker.mistakes(type).stream())
                .map(Message::toString)
                .filter(mistake -> !problems.contains(mistake))
                .forEach(problems::add);
    }

    public Checker checker() {
        return checker;
    }

    /** Says what has been left out so far, and why. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /**
     * Services that no result depends on, such as exporters. One that fails is left out alone.
     *
     * @param id gives the word by which users choose one; a second service with the same word is left out
     */
    public <T> List<T> services(Class<T> type, List<T> first, Function<T, String> id) {
        Map<String, T> found = new LinkedHashMap<>();
        first.forEach(service -> found.put(id.apply(service), service));
        for (Contribution<T> contribution : source.find(type)) {
            for (Supplier<T> maker :
                    leftOut.contains(contribution.bundle()) ? List.<Supplier<T>>of() : contribution.services()) {
                try {
                    T service = maker.get();
                    if (found.putIfAbsent(id.apply(service), service) != null) {
                        throw new IllegalArgumentException("another has the id '" + id.apply(service) + "' already");
                    }
                } catch (Exception | Error e) {
                    report("one " + type.getSimpleName() + " of " + contribution.bundle() + " is left out", e);
                }
            }
        }
        return List.copyOf(found.values());
    }
}
