package org.staybolt.model.assignment;

/** An edit that is not made. The message tells the user why. */
public final class EditRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EditRefused(String message) {
        super(message, null, false, false);
    }
}
