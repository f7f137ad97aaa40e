package org.staybolt.model.assignment;

/** Reports that an edit cannot be made. The message tells the user why. */
public final class EditRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EditRefused(String message) {
        super(message, null, false, false);
    }
}
