package org.staybolt.evaluation.internal.sheets;

import java.util.Locale;
import java.util.stream.Stream;

/** The gaps that lie in one input. Each is named by one of these words, a hyphen and the input. */
public enum InputGap {
    LOW,
    HIGH,
    FEET,
    OLD,
    UNUSED,
    WHICH;

    public String id(String input) {
        return name().toLowerCase(Locale.ROOT) + "-" + input;
    }

    public static boolean isOne(String id) {
        return Stream.of(values()).anyMatch(kind -> id.startsWith(kind.id("")));
    }
}
