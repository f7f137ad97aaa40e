package org.staybolt.checks;

/** Names one option of a choice. It is verified like a {@link Name}. */
public record Option(ChoiceInput choice, String id) {
    @Override
    public String toString() {
        return id;
    }
}
