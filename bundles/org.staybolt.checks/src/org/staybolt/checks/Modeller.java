package org.staybolt.checks;

import java.util.function.Function;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/**
 * A provider describes the solid of a part with this, in the part's own coordinates. If any size that it reads is only suggested, the
 * whole part is drawn faintly, has no mass, and is not exported.
 *
 * <p>Clients do not implement this interface.
 */
public interface Modeller extends Sizes {
    /** Adds a body of the part's material. The name is that of one of its pieces, such as {@code rivet}. */
    default void add(String name, Solid solid) {
        add(name, solid, "material");
    }

    /** Adds a body of the material that another input names. */
    default void add(String name, Solid solid, MaterialInput material) {
        add(name, solid, material.id());
    }

    /** Works like {@link #add(String, Solid, MaterialInput)}, but a wrong name is found only when the call is made. */
    void add(String name, Solid solid, String materialInput);

    /** Adds something that only helps the eye, such as a chimney. It is made only for a drawing, is drawn faintly, and has no mass. */
    void scenery(Function<Sizes, Solid> solid);

    /** Reads sizes that only arrange the pieces to the left and right, as the gauge does a pair of wheels. A guess there affects no mass. */
    Sizes layout();

    /** Shows the part's result on metal that belongs to another part, as a welded seam does. It too is made only for a drawing. */
    void mark(Function<Sizes, Solid> solid);

    /** Adds a piece whose mass is known. What is added to the result is not weighed again, and a size that it lacks affects nothing else. */
    Modeller weighing(double mass, Vector centre);

    /** Some of its metal belongs to a part that the file does not have. What is added is still weighed, but the mass counts as incomplete. */
    void lacks(String cause);

    /** The part stands for two, unless the user says otherwise. The second is its mirror image in the enclosing part's plane y = 0. */
    void paired();

    /** The part encloses others, so an elevation shows it behind them. */
    void hollow();

    /** Gives the outline of a section, with its centroid at the origin. One that has no outline gets a suggested square. */
    Contour section(Subject section);
}
