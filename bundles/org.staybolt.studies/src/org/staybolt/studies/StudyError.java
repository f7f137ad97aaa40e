package org.staybolt.studies;

/** Says why a study cannot be made, in words for the user. */
public final class StudyError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StudyError(String message) {
        super(message);
    }
}
