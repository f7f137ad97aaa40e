package org.staybolt.evaluation;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.internal.cache.Solutions;
import org.staybolt.evaluation.internal.figures.CheckerSetup;
import org.staybolt.evaluation.internal.parts.ResultCollector;
import org.staybolt.evaluation.internal.sheets.Rulebook;
import org.staybolt.evaluation.internal.sheets.Rulebooks;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.materials.library.Library;
import org.staybolt.materials.limits.LimitProvider;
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

    private final CheckerSetup setup;
    private final Rulebooks rulebooks;

    /** This is the one load case that results show, or null for the worst of all. */
    private final @Nullable String shown;

    private final Predicate<String> weighed;
    private final Supplier<LocalDate> today;

    /**
     * @param limits without these, no part that needs a limit on a stress can be checked
     * @param leftOut why each extension that could not be loaded is missing; every result warns of it
     */
    public Checker(
            Collection<LoadedProvider> providers,
            Optional<LimitProvider> limits,
            Library library,
            List<String> leftOut) {
        this(
                new CheckerSetup(new Rulebooks(providers, library, leftOut), limits, new Solutions()),
                null,
                path -> false,
                LocalDate::now);
    }

    private Checker(CheckerSetup setup, @Nullable String shown, Predicate<String> weighed, Supplier<LocalDate> today) {
        this.setup = setup;
        rulebooks = setup.rulebooks();
        this.shown = shown;
        this.weighed = weighed;
        this.today = today;
    }

    /** Gives a checker that shows and judges one load case alone. The empty name stands for the machine as typed. */
    public Checker showing(String loadCase) {
        return new Checker(setup, loadCase, weighed, today);
    }

    /** Gives a checker whose results list the masses of the parts at some paths among their values. */
    public Checker weighing(Predicate<String> paths) {
        return new Checker(setup, shown, paths, today);
    }

    /** Gives a checker that takes another day for today, to which surveys age. */
    public Checker on(LocalDate day) {
        return new Checker(setup, shown, weighed, () -> day);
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

    /** Lists the codes of the warnings that its providers declare. */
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
        return new ResultCollector(file, setup, false, weighed, today())
                .collect(shown, cancelled, (element, result) -> {});
    }

    public Session open(MachineFile file) {
        return new Session(new ResultCollector(file, setup, true, weighed, today()), shown);
    }

    /** Lists the words that {@code rules} may hold. */
    public Set<String> bases() {
        return rulebooks.bases();
    }

    /** Lists the authors and codes that {@code rules} may name. */
    public List<Basis> ruleSets() {
        return rulebooks
                .allBases()
                .filter(basis -> !basis.isTheory())
                .distinct()
                .toList();
    }

    public List<ValueInfo> values(EClass type) {
        Rulebook book = rulebooks.of(type);
        return Stream.concat(
                        book.reported.stream()
                                .map(slot -> new ValueInfo(
                                        slot.name(), slot.input.label(), Objects.requireNonNull(slot.input.measure()))),
                        Stream.concat(book.values.values().stream(), book.series.stream())
                                .map(value -> new ValueInfo(value.name(), value.label, value.measure)))
                .toList();
    }

    /** Lists the names of the gaps that its providers declare. */
    public List<String> gaps(EClass type) {
        return rulebooks.of(type).gapIds();
    }

    public List<CheckInfo> checks(EClass type) {
        return rulebooks.of(type).checks.stream()
                .map(check -> new CheckInfo(check.id, check.label, check.source))
                .toList();
    }

    /** Lists the ways in which its parts can fail that nothing covers, as one list for each provider, that of the type itself first. */
    public List<List<String>> notChecked(EClass type) {
        return rulebooks.of(type).notChecked();
    }
}
