package org.staybolt.acceptance;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.materials.library.Library;

/** A provider from another bundle, written in a test. */
public record Stranger(EClass type, Consumer<Sheet> rules) implements CheckProvider {
    public Stranger(String type, Consumer<Sheet> rules) {
        this(TestMachines.CHECKER.types().named(type).get(0), rules);
    }

    @Override
    public void define(Sheet sheet) {
        rules.accept(sheet);
    }

    /** The product with this provider dropped in. */
    public Checker installed() {
        return TestMachines.checker(
                Stream.concat(
                                TestMachines.PROVIDERS.stream().map(LoadedProvider::new),
                                Stream.of(new LoadedProvider(this, LoadedProvider.Origin.DROP_IN, "stranger")))
                        .toList(),
                Library.BUILT_IN);
    }
}
