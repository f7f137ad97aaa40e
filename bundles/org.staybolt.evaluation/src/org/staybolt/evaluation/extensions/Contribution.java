package org.staybolt.evaluation.extensions;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.providers.LoadedProvider;

/**
 * The services of one kind that one bundle publishes.
 *
 * @param services each is made when it is asked for, which may throw
 */
record Contribution<T>(String bundle, LoadedProvider.Origin origin, List<Supplier<T>> services) {
    boolean droppedIn() {
        return origin == LoadedProvider.Origin.DROP_IN;
    }

    /** Tells who has supplied a bundle that is not in a dropins folder. */
    static LoadedProvider.Origin originOf(@Nullable String vendor) {
        return "Staybolt".equals(vendor) ? LoadedProvider.Origin.PRODUCT : LoadedProvider.Origin.OTHER;
    }
}
