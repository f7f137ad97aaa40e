package org.staybolt.checks.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.staybolt.checks.CheckProvider;
import org.staybolt.model.schema.Types;

/** Gathers the providers that bundles publish. */
final class Services {
    final List<CheckProvider> providers = new ArrayList<>();
    final List<String> troubles = new ArrayList<>();

    Services(BundleContext context) {
        Set<Bundle> strangers = new Dropins(context, troubles).start();
        Map<Bundle, List<ServiceReference<CheckProvider>>> published = new TreeMap<>();
        try {
            for (ServiceReference<CheckProvider> reference : context.getServiceReferences(CheckProvider.class, null)) {
                published
                        .computeIfAbsent(reference.getBundle(), bundle -> new ArrayList<>())
                        .add(reference);
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter", e);
        }
        published.forEach((bundle, references) -> admit(context, bundle, references, strangers.contains(bundle)));
    }

    /**
     * A provider that cannot say what it serves may have held the very check that fails. So the whole bundle is left
     * out, and its types are not checked at all.
     */
    private void admit(
            BundleContext context, Bundle bundle, List<ServiceReference<CheckProvider>> references, boolean stranger) {
        List<CheckProvider> own = new ArrayList<>();
        try {
            for (ServiceReference<CheckProvider> reference : references) {
                CheckProvider provider = Optional.ofNullable(context.getService(reference))
                        .orElseThrow(() ->
                                new IllegalStateException(reference.getProperty("component.name") + " cannot be made"));
                EPackage family = provider.type().getEPackage();
                if (stranger) {
                    Types.verify(family);
                }
                own.add(provider);
            }
            providers.addAll(own);
        } catch (Exception | Error e) {
            troubles.add("the bundle " + bundle.getSymbolicName() + " is left out: " + e);
        }
    }
}
