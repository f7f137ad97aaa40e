package org.staybolt.evaluation.providers;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.RuleSet;
import org.staybolt.checks.Sheet;

/** Presents one sheet of a rule set as a provider that supplements its type. */
public record RuleSetProvider(RuleSet set, EClass type, Consumer<Sheet> rules) implements CheckProvider {
    /** Returns a provider for each sheet. They are sorted, since a map may have no order of its own. */
    public static List<CheckProvider> of(RuleSet set) {
        return set.sheets().entrySet().stream()
                .sorted(Comparator.comparing(sheet -> sheet.getKey().getName()))
                .<CheckProvider>map(sheet -> new RuleSetProvider(set, sheet.getKey(), sheet.getValue()))
                .toList();
    }

    /** Returns the class that holds a provider's rules. Messages name it, and its constants are verified. */
    public static Class<?> definingClass(CheckProvider provider) {
        return provider instanceof RuleSetProvider sheet ? sheet.set.getClass() : provider.getClass();
    }

    @Override
    public void define(Sheet sheet) {
        rules.accept(sheet);
    }

    @Override
    public boolean supplements() {
        return true;
    }
}
