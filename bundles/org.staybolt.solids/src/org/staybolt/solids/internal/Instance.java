package org.staybolt.solids.internal;

import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** A primitive at its place. */
public record Instance(Primitive primitive, Placement placement) {
    Instance then(Placement next) {
        return new Instance(primitive, placement.then(next));
    }

    /** A primitive is its own mirror image, end for end. So its image is the same primitive, begun from its far end. */
    Instance mirrored() {
        Placement far = primitive.station(1).then(placement);
        return new Instance(
                primitive,
                new Placement(
                        image(far.origin()),
                        image(far.x()),
                        image(far.y()),
                        image(far.z()).times(-1)));
    }

    private static Vector image(Vector vector) {
        return new Vector(vector.x(), -vector.y(), vector.z());
    }

    public double reach(Vector direction) {
        return placement.origin().dot(direction) + primitive.reach(placement.seen(direction));
    }
}
