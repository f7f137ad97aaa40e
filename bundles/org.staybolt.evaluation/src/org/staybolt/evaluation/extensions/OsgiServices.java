package org.staybolt.evaluation.extensions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.RuleSet;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.limits.LimitProvider;

/** The services that running bundles publish, with those of the dropins folders. */
final class OsgiServices implements ServiceSource {
    private static final String OWN = "org.staybolt.";
    /** This bundle is started last, since most commands write no file. */
    private static final String FORMATS = OWN + "formats";

    private final BundleContext context;
    private final Set<Bundle> dropins;

    /** @param problems told of each jar that is left out */
    OsgiServices(BundleContext context, List<String> problems) {
        this.context = context;
        dropins = new Dropins(context, problems).start();
    }

    @Override
    public <T> List<Contribution<T>> find(Class<T> type) {
        Map<Bundle, List<Supplier<T>>> published = new TreeMap<>();
        try {
            startOwnBundles(!List.of(CheckProvider.class, RuleSet.class, MaterialProvider.class, LimitProvider.class)
                    .contains(type));
            context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.comparing(OsgiServices::name))
                    .forEach(reference -> published
                            .computeIfAbsent(reference.getBundle(), bundle -> new ArrayList<>())
                            .add(() -> make(reference)));
        } catch (InvalidSyntaxException | BundleException e) {
            throw new IllegalStateException("the installation is damaged: " + e.getMessage(), e);
        }
        List<Contribution<T>> found = new ArrayList<>();
        for (Map.Entry<Bundle, List<Supplier<T>>> entry : published.entrySet()) {
            Bundle bundle = entry.getKey();
            Dictionary<String, String> headers = bundle.getHeaders("");
            found.add(new Contribution<>(
                    bundle.getSymbolicName(),
                    dropins.contains(bundle)
                            ? LoadedProvider.Origin.DROP_IN
                            : Contribution.originOf(headers.get("Bundle-Vendor")),
                    entry.getValue()));
        }
        found.sort(Comparator.comparing(Contribution::origin));
        return found;
    }

    private static String name(ServiceReference<?> reference) {
        return String.valueOf(reference.getProperty("component.name"));
    }

    private <T> T make(ServiceReference<T> reference) {
        return Optional.ofNullable(context.getService(reference))
                .orElseThrow(() -> new IllegalArgumentException(name(reference)
                        + " cannot be made; if the bundle was built for another release, " + LoadedProvider.REBUILD));
    }

    /** The product's bundles have no activation policy, or the framework would read all their components before the workbench could start. */
    private synchronized void startOwnBundles(boolean withFormats) throws BundleException {
        for (Bundle bundle : context.getBundles()) {
            String name = String.valueOf(bundle.getSymbolicName());
            if (name.startsWith(OWN)
                    && (withFormats || !name.equals(FORMATS))
                    && bundle.getState() == Bundle.RESOLVED
                    && bundle.getHeaders("").get("Service-Component") != null
                    && !dropins.contains(bundle)) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }
}
