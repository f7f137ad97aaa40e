package org.staybolt.evaluation.internal.sheets;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;

/**
 * Holds the one namespace of a type. Its inputs, values, shared steps and offers all stand here, so a name means one figure to every
 * reader. They differ only in who may read them.
 */
public final class Namespace {
    /** Works out a figure that may rest on suggested sizes, with the letters of its sheet. */
    public record Offer(RuleSheet sheet, ToDoubleBiFunction<Subject, Sizes> figure) {}

    /** Holds what one name stands for. An input that is no quantity only takes up its name. */
    private static final class Entry {
        boolean taken;
        boolean forUsers;

        @Nullable
        FigureSlot slot;

        @Nullable
        Offer offer;
    }

    private static final Entry NOTHING = new Entry();

    private final Map<String, Entry> entries = new HashMap<>();
    private boolean hasOffers;

    /**
     * Enters an input, a value or a shared step.
     *
     * @throws IllegalArgumentException if another has this name
     */
    void declare(String name, @Nullable FigureSlot slot, boolean forUsers) {
        Entry entry = entries.computeIfAbsent(name, key -> new Entry());
        if (entry.taken) {
            throw new IllegalArgumentException("the name " + name + " is used twice");
        }
        entry.taken = true;
        entry.slot = slot;
        entry.forUsers = forUsers;
    }

    /** Enters an offer, which replaces any earlier one of this name. */
    void offer(String name, Offer offer) {
        entries.computeIfAbsent(name, key -> new Entry()).offer = offer;
        hasOffers = true;
    }

    /** Returns the figure that a provider's checks read under a name. */
    @Nullable
    public FigureSlot forProviders(String name) {
        return entries.getOrDefault(name, NOTHING).slot;
    }

    /** Returns the figure that a user's expression reads, or an input inherits, under a name. That is never a shared step. */
    @Nullable
    public FigureSlot forUsers(String name) {
        Entry entry = entries.getOrDefault(name, NOTHING);
        return entry.forUsers ? entry.slot : null;
    }

    @Nullable
    public Offer offerOf(String name) {
        return entries.getOrDefault(name, NOTHING).offer;
    }

    /** Tells whether an input of any kind, a value or a shared step has this name. */
    public boolean declares(String name) {
        return entries.getOrDefault(name, NOTHING).taken;
    }

    public boolean hasOffers() {
        return hasOffers;
    }

    Set<String> all() {
        return entries.keySet();
    }
}
