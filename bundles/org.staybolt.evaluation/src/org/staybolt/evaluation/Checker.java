package org.staybolt.evaluation;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.internal.ResultCollector;
import org.staybolt.evaluation.internal.Rulebooks;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.materials.library.Library;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;

/** Checks machines with a fixed set of providers. It may be shared between threads. */
public final class Checker {
    /** A value that a type reports. */
    public record ValueInfo(String name, String label, Measure measure) {}

    /** A check that a type may have. */
    public record CheckInfo(String id, String label, Source source) {}

    private final Rulebooks rulebooks;

    /** The one load case that results show; null for the worst of all. */
    private final @Nullable String shown;

    private final Predicate<String> weighed;
    private final Supplier<LocalDate> today;

    /** With the built-in materials alone. */
    public Checker(Collection<CheckProvider> providers) {
        this(providers.stream().map(LoadedProvider::new).toList(), Library.BUILT_IN);
    }

    public Checker(Collection<LoadedProvider> providers, Library library) {
        this(providers, library, List.of());
    }

    /** @param leftOut why each extension that could not be loaded is missing; every result warns of it */
    public Checker(Collection<LoadedProvider> providers, Library library, List<String> leftOut) {
        this(new Rulebooks(providers, library, leftOut), null, path -> false, LocalDate::now);
    }

    private Checker(Rulebooks rulebooks, @Nullable String shown, Predicate<String> weighed, Supplier<LocalDate> today) {
        this.today = today;
        this.weighed = weighed;
        this.rulebooks = rulebooks;
        this.shown = shown;
    }

    /** A checker that shows and judges one load case alone. The empty name stands for the machine as typed. */
    public Checker showing(String loadCase) {
        return new Checker(rulebooks, loadCase, weighed, today);
    }

    /** A checker whose results list the masses of the parts at some paths among their values. */
    public Checker weighing(Predicate<String> paths) {
        return new Checker(rulebooks, shown, paths, today);
    }

    /** A checker that takes another day for today, to which surveys age. */
    public Checker on(LocalDate day) {
        return new Checker(rulebooks, shown, weighed, () -> day);
    }

    public LocalDate today() {
        return today.get();
    }

    public Library library() {
        return rulebooks.library();
    }

    /** Verifies the sheets of a type now, and gives what is wrong with them. */
    public List<Message> mistakes(EClass type) {
        return rulebooks.of(type).problems();
    }

    /** The codes of the warnings that its providers declare. */
    public List<String> warningCodes(EClass type) {
        return rulebooks.of(type).warningCodes();
    }

    public Types types() {
        return rulebooks.types();
    }

    public MachineResult check(MachineFile file) {
        return check(file, () -> false);
    }

    /** @throws CancellationException if cancelled */
    public MachineResult check(MachineFile file, BooleanSupplier cancelled) {
        return new ResultCollector(file, rulebooks, false, weighed, today())
                .collect(shown, cancelled, (element, result) -> {});
    }

    public Session open(MachineFile file) {
        return new Session(new ResultCollector(file, rulebooks, true, weighed, today()), shown);
    }

    /** The words that {@code rules} may hold. */
    public Set<String> bases() {
        return rulebooks.bases();
    }

    /** The same, each with the name by which it is cited. */
    public List<Basis> ruleSets() {
        return rulebooks
                .allBases()
                .filter(basis -> !basis.isTheory())
                .distinct()
                .toList();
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

    /** The ways in which its parts can fail that nothing covers, as one list for each provider, that of the type itself first. */
    public List<List<String>> notChecked(EClass type) {
        return rulebooks.of(type).notChecked();
    }
}
