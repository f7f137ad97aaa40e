package org.staybolt.evaluation.sketches;

import java.util.List;
import java.util.Optional;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.results.Problem;

/** An element of a machine, as far as drawing needs it. */
public interface Drawable {
    /** The two drawings that a provider can make. */
    enum Kind {
        SKETCH,
        ELEVATION
    }

    /** Returns the path of the part that it is, or is in. */
    String partPath();

    boolean isPart();

    String name();

    List<Drawable> children();

    /** Has each of its providers draw. It throws whatever they throw. */
    void draw(Kind kind, Pen pen);

    /** Returns the element that a provider has handed to its pen. */
    Drawable of(Subject other);

    /** Returns the warning for a drawing that has thrown. There is none if it only lacks a size, which its checks report. */
    Optional<Problem> problemFor(Kind kind, Throwable thrown);

    /** Returns the solid and the place of a part. */
    PartShape shaped();

    /** Tells whether it offers figures to the parts inside it. */
    boolean isOfferer();

    /** Returns the reader of what the parts around it offer. */
    Sizes sizes();
}
