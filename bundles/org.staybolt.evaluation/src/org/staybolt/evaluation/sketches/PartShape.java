package org.staybolt.evaluation.sketches;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.solids.Placement;

/**
 * One part's solid and place, as its providers describe them.
 *
 * @param bodies in its own coordinates
 * @param placement takes those to the coordinates of the enclosing part
 * @param lack why it has no solid, or no mass; else empty
 * @param problem set if a provider threw
 */
public record PartShape(
        List<Body> bodies,
        Placement placement,
        Set<Trait> traits,
        List<Suggestion> suggestions,
        String lack,
        Optional<Problem> problem) {
    /** A further fact that a drawing must know of a part. */
    public enum Trait {
        /** Neither the user nor a provider gives it a place. */
        LOOSE,
        PAIRED,
        HOLLOW,
        /** It has no solid, since that would have too many pieces. */
        TOO_LARGE
    }
}
