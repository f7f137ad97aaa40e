package org.staybolt.rules.internal;

import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;

/** The rules of one set for one type of part. A set has a component of this class for each type that it rates. */
public abstract class Rating implements CheckProvider {
    private final EClass type;
    private final RuleSet set;
    private final BiConsumer<RuleSet, Sheet> rules;

    protected Rating(EClass type, RuleSet set, BiConsumer<RuleSet, Sheet> rules) {
        this.type = type;
        this.set = set;
        this.rules = rules;
    }

    @Override
    public final EClass type() {
        return type;
    }

    @Override
    public final boolean supplements() {
        return true;
    }

    @Override
    public final void define(Sheet sheet) {
        rules.accept(set, sheet);
    }
}
