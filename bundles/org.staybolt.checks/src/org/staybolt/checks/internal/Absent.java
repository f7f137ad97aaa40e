package org.staybolt.checks.internal;

/** A figure that does not exist, through no fault of the input. */
final class Absent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Empty if the absence needs no remark. */
    final String reason;

    Absent(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }
}
