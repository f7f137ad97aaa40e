package org.staybolt.units.messages;

import java.util.List;
import java.util.Locale;

/** One kind of message. An enum implements it: the constant's name gives the code, and so must never change. */
public interface MessageTemplate {
    String name();

    /** Gives the wording, with the name of each value in braces. */
    String template();

    /** Gives its code, such as {@code unknown-unit} for {@code UNKNOWN_UNIT}. */
    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** @param values in the order of their names in the template: text, numbers, amounts or other messages */
    default Message with(Object... values) {
        return new Message(code(), template(), List.of(values), "", null);
    }
}
