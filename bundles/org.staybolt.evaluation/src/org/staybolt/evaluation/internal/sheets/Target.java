package org.staybolt.evaluation.internal.sheets;

import java.util.Optional;
import java.util.function.Function;
import org.staybolt.checks.Subject;

/** Says what a name on a sheet stands for. */
public sealed interface Target {
    /** An input, value, step or limit of the part itself. */
    record Own(FigureSlot slot) implements Target {}

    /** The number of a member while a series is worked out, and otherwise another target. */
    record Counter(Target otherwise) implements Target {}

    /** A property of the material that an input names. */
    record Property(String input, String property) implements Target {}

    /** Stands for a name in the part that a link or an input leads to, and says why it is absent if that leads nowhere. */
    record Linked(Function<Subject, Optional<Subject>> link, AbsentFigure unlinked, String name) implements Target {}

    /** A name in the parent, or in a child. */
    record InRelative(String relative, String name) implements Target {}

    /** A name that the type does not have. */
    record Undeclared(String name) implements Target {}
}
