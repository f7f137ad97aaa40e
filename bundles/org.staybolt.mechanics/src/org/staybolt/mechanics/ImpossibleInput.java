package org.staybolt.mechanics;

/** Refuses an input that a solver cannot work with. The message is for the user. */
public class ImpossibleInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ImpossibleInput(String message) {
        super(message);
    }

    /** Returns the cause in words for the user. */
    public String cause() {
        return String.valueOf(getMessage());
    }
}
