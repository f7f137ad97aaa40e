package org.staybolt.evaluation.providers;

import org.staybolt.checks.CheckProvider;

/**
 * A provider, and where it comes from.
 *
 * @param bundle the name by which messages refer to its bundle or jar
 */
public record LoadedProvider(CheckProvider provider, Origin origin, String bundle) {
    /** This is the advice for an extension whose classes cannot be linked with those of the product. */
    public static final String REBUILD = "rebuild it against this release of Staybolt";

    /** Says who has supplied a provider. */
    public enum Origin {
        /** It is part of the product, whose build has verified its sheets. */
        PRODUCT,
        /** It lies in a dropins folder. */
        DROP_IN,
        OTHER
    }

    public LoadedProvider(CheckProvider provider) {
        this(provider, Origin.OTHER, RuleSetProvider.definingClass(provider).getName());
    }

    public boolean droppedIn() {
        return origin == Origin.DROP_IN;
    }
}
