package org.staybolt.cli.internal;

/** Reports an argument that cannot be followed. The message is for the user. */
final class UsageError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageError(String message) {
        super(message, null, false, false);
    }
}
