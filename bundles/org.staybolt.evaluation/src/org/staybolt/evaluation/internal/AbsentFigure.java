package org.staybolt.evaluation.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.solids.ImpossibleShape;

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

    /** Set if it is absent because shared work found that the sizes make no solid. */
    final @Nullable ImpossibleShape shape;

    AbsentFigure(ImpossibleShape shape) {
        this(String.valueOf(shape.getMessage()), "", false, shape);
    }

    AbsentFigure(String reason) {
        this(reason, "");
    }

    AbsentFigure(String reason, String input) {
        this(reason, input, false);
    }

    AbsentFigure(String reason, String input, boolean unknown) {
        this(reason, input, unknown, null);
    }

    private AbsentFigure(String reason, String input, boolean unknown, @Nullable ImpossibleShape shape) {
        super(reason, null, false, false);
        this.shape = shape;
        this.input = input;
        this.unknown = unknown;
        this.reason = reason;
    }
}
