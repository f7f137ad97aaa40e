package org.staybolt.cli.internal;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.quantity.UnitSystem;
import picocli.CommandLine.Option;

/** These options say how results look. */
final class DisplayOptions {
    @Option(
            names = "--units",
            paramLabel = "SYSTEM",
            description = "si, technical, imperial, viennese or prussian. JSON is always in SI.")
    private @Nullable String units;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "WHEN",
            description = "auto (on a terminal), always or never.")
    private String colour = "auto";

    /** Returns the allowed word that matches the given one, in any letter case. */
    static String oneOf(String option, String given, String... allowed) {
        return Arrays.stream(allowed)
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UsageError(
                        option + " must be one of " + String.join(", ", allowed) + ", not '" + given + "'"));
    }

    Optional<UnitSystem> units() {
        String[] ids = Arrays.stream(UnitSystem.values()).map(UnitSystem::id).toArray(String[]::new);
        String given = units;
        return given == null ? Optional.empty() : UnitSystem.named(oneOf("--units", given, ids));
    }

    boolean colour(Console console) {
        String when = oneOf("--colour", colour, "auto", "always", "never");
        return when.equals("always") || when.equals("auto") && console.colour();
    }
}
