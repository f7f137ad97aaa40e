package org.staybolt.model.file;

/**
 * Something in an element's XML that has no place in the model. It is reported, and kept when the file is saved.
 *
 * @param hidesChild whether it is a child element, which the model therefore lacks
 */
public record Flaw(int line, String message, boolean hidesChild) {
    Flaw(int line, String message) {
        this(line, message, false);
    }
}
