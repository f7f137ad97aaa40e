package org.staybolt.mechanics;

/** An input that a solver cannot work with. The message is for the user. */
public class ImpossibleInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ImpossibleInput(String message) {
        super(message);
    }

    /** In words for the user. */
    public String cause() {
        return String.valueOf(getMessage());
    }
}
