package org.staybolt.checks.engine;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EClass;
import org.osgi.framework.BundleContext;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Source;
import org.staybolt.checks.internal.Results;
import org.staybolt.checks.internal.Rulebooks;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;

/** Checks machines with a fixed set of providers. It may be shared between threads. */
public final class Checker {
    /** A value that a type reports. */
    public record ValueInfo(String name, String label, Measure measure) {}

    /** A check that a type may have. */
    public record CheckInfo(String id, String label, Source source) {}

    private final Rulebooks rulebooks;
    private final List<String> troubles;

    public Checker(Collection<CheckProvider> providers) {
        this(providers, List.of());
    }

    private Checker(Collection<CheckProvider> providers, List<String> troubles) {
        rulebooks = new Rulebooks(providers);
        this.troubles = List.copyOf(troubles);
    }

    /** A checker with the providers that are published as services now, and those in the dropins folders. */
    public static Checker fromServices(BundleContext context) {
        Services services = new Services(context);
        return new Checker(services.providers, services.troubles);
    }

    /** Why a bundle was left out, for each that was. */
    public List<String> troubles() {
        return troubles;
    }

    public Types types() {
        return rulebooks.types();
    }

    public MachineResult check(MachineFile file) {
        return check(file, () -> false);
    }

    /** @throws CancellationException if cancelled */
    public MachineResult check(MachineFile file, BooleanSupplier cancelled) {
        return new Results(file, rulebooks, false).collect(cancelled, (element, result) -> {});
    }

    public Session open(MachineFile file) {
        return new Session(new Results(file, rulebooks, true));
    }

    /** The words that {@code rules} may hold. */
    public Set<String> bases() {
        return rulebooks.bases();
    }

    public List<ValueInfo> values(EClass type) {
        return rulebooks.of(type).valueInfos();
    }

    /** The names of the gaps that its providers declare. */
    public List<String> gaps(EClass type) {
        return rulebooks.of(type).gapIds();
    }

    public List<CheckInfo> checks(EClass type) {
        return rulebooks.of(type).checkInfos();
    }
}
