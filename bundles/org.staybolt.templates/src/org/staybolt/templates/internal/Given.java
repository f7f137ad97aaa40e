package org.staybolt.templates.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.api.Template;

/**
 * One setting, as it was typed or else assumed.
 *
 * @param value in SI
 * @param text for the file
 */
record Given(String name, double value, String text, boolean typed) {
    String note() {
        return typed ? "Given." : Piece.ASSUMED;
    }

    Template.Refusal refusal(String reason) {
        return new Template.Refusal(name, reason);
    }

    /** For a part that holds these and other sizes. */
    static String notes(Given... settings) {
        String typed = Stream.of(settings)
                .filter(Given::typed)
                .map(setting ->
                        "the " + setting.name().replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" and "));
        return typed.isEmpty() ? Piece.ASSUMED : "Given: " + typed + ". Assumed: the rest.";
    }
}
