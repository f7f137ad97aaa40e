package org.staybolt.templates.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.api.Template;

/**
 * Holds the value of one setting, which was either typed or assumed.
 *
 * @param value the amount in SI
 * @param text the amount as it is written into the file
 */
record SettingValue(String name, double value, String text, boolean typed) {
    String note() {
        return typed ? "Given." : ElementWriter.ASSUMED;
    }

    Template.Refusal refusal(String reason) {
        return new Template.Refusal(name, reason);
    }

    /** Writes the notes of a part that holds these settings among other sizes. */
    static String notes(SettingValue... settings) {
        String typed = Stream.of(settings)
                .filter(SettingValue::typed)
                .map(setting ->
                        "the " + setting.name().replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" and "));
        return typed.isEmpty() ? ElementWriter.ASSUMED : "Given: " + typed + ". Assumed: the rest.";
    }
}
