package org.staybolt.extensions;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.LoadedProvider;

/**
 * The services of one kind that one bundle publishes.
 *
 * @param older whether the bundle was built against a release before version 1.2 of the provider API
 * @param services each is made when it is asked for, which may throw
 */
record Contribution<T>(String bundle, LoadedProvider.Origin origin, boolean older, List<Supplier<T>> services) {
    private static final Pattern IMPORT = Pattern.compile(
            "(?:^|,)\\s*org\\.staybolt\\.checks\\s*;[^,]*?version\\s*=\\s*\"?[\\[(]?\\s*(\\d+)\\.(\\d+)");

    /** A bundle says which API it was built for by the range in which it imports that package. */
    static boolean isOlder(@Nullable String importPackage) {
        Matcher range = IMPORT.matcher(Objects.toString(importPackage, ""));
        return !range.find() || Integer.parseInt(range.group(1)) == 1 && Integer.parseInt(range.group(2)) < 2;
    }

    boolean droppedIn() {
        return origin == LoadedProvider.Origin.DROP_IN;
    }

    /** For a bundle that is not in a dropins folder. */
    static LoadedProvider.Origin originOf(@Nullable String vendor) {
        return "Staybolt".equals(vendor) ? LoadedProvider.Origin.PRODUCT : LoadedProvider.Origin.OTHER;
    }
}
