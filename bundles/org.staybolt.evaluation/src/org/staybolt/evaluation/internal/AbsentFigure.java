package org.staybolt.evaluation.internal;

/** A figure that does not exist, through no fault of the input. */
final class AbsentFigure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** One that needs no remark. */
    static final AbsentFigure PLAIN = new AbsentFigure("");

    /** Empty if the absence needs no remark. */
    final String reason;

    /** The input that could supply it, or empty. */
    final String input;

    /** Set if it is only not known yet. What needs it is then a gap, and must not take it as left out. */
    final boolean unknown;

    AbsentFigure(String reason) {
        this(reason, "");
    }

    AbsentFigure(String reason, String input) {
        this(reason, input, false);
    }

    AbsentFigure(String reason, String input, boolean unknown) {
        super(reason, null, false, false);
        this.input = input;
        this.unknown = unknown;
        this.reason = reason;
    }
}
