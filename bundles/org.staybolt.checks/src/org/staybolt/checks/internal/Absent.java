package org.staybolt.checks.internal;

/** A figure that does not exist, through no fault of the input. */
final class Absent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** One that needs no remark. */
    static final Absent PLAIN = new Absent("");

    /** Empty if the absence needs no remark. */
    final String reason;

    /** The input that could supply it, or empty. */
    final String input;

    Absent(String reason) {
        this(reason, "");
    }

    Absent(String reason, String input) {
        super(reason, null, false, false);
        this.input = input;
        this.reason = reason;
    }
}
