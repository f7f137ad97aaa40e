package org.staybolt.evaluation.internal.sheets;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.solids.ImpossibleShape;

/** A figure that does not exist, through no fault of the input. */
public final class AbsentFigure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** This absence needs no remark. */
    public static final AbsentFigure PLAIN = new AbsentFigure("");

    /** This stands for the result of slow work that is still running. */
    public static final AbsentFigure PENDING = new AbsentFigure("it is still being calculated", "", true);

    /** This is empty if the absence needs no remark. */
    public final String reason;

    /** This names the input that could supply it, or is empty. */
    public final String input;

    /** This is set if it is only not known yet. What needs it is then a gap, and must not take it as left out. */
    public final boolean unknown;

    /** This is set if it is absent because shared work found that the sizes make no solid. */
    public final @Nullable ImpossibleShape shape;

    public AbsentFigure(ImpossibleShape shape) {
        this(String.valueOf(shape.getMessage()), "", false, shape);
    }

    public AbsentFigure(String reason) {
        this(reason, "");
    }

    public AbsentFigure(String reason, String input) {
        this(reason, input, false);
    }

    public AbsentFigure(String reason, String input, boolean unknown) {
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
