package org.staybolt.evaluation;

import org.staybolt.checks.CheckProvider;

/**
 * A provider, and where it comes from.
 *
 * @param older whether it was built against a release in which letters were not private and roles were not declared
 */
public record LoadedProvider(CheckProvider provider, Origin origin, boolean older) {
    /** Who has supplied a provider. */
    public enum Origin {
        /** It is part of the product, whose build has verified its sheets. */
        PRODUCT,
        /** It lies in a dropins folder. */
        DROP_IN,
        OTHER
    }

    public LoadedProvider(CheckProvider provider) {
        this(provider, Origin.OTHER, false);
    }

    public boolean droppedIn() {
        return origin == Origin.DROP_IN;
    }
}
