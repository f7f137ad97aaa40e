package org.staybolt.evaluation;

import org.staybolt.checks.CheckProvider;

/**
 * A provider, and where it comes from.
 *
 * @param older whether it was built against a release in which letters were not private and roles were not declared
 * @param droppedIn whether it comes from a dropins folder
 */
public record LoadedProvider(CheckProvider provider, boolean older, boolean droppedIn) {
    public LoadedProvider(CheckProvider provider) {
        this(provider, false, false);
    }
}
