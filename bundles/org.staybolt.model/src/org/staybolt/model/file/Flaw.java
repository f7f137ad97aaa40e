package org.staybolt.model.file;

import org.staybolt.units.messages.Message;

/**
 * Describes something in an element's XML that has no place in the model. It is reported, and kept when the file is saved.
 *
 * @param hidesChild whether it is a child element, which the model therefore lacks
 */
public record Flaw(int line, Message message, boolean hidesChild) {
    Flaw(int line, Message message) {
        this(line, message, false);
    }
}
