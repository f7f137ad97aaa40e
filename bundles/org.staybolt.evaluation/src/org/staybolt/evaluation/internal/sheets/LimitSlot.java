package org.staybolt.evaluation.internal.sheets;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.materials.limits.StressKind;

/** The limit in force on one kind of stress in one of a part's materials. */
public final class LimitSlot extends FigureSlot {
    /**
     * Says what the limit is asked for.
     *
     * @param input the input that names the material
     * @param letter stands for the limit in the working
     * @param duty null for the part's own
     */
    public record Request(
            String input,
            StressKind kind,
            String letter,
            @Nullable Duty duty) {}

    public final Request request;

    LimitSlot(Request request) {
        super(UNNUMBERED);
        this.request = request;
    }

    @Override
    public String name() {
        return request.letter();
    }
}
