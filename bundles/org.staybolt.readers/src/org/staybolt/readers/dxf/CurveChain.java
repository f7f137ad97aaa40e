package org.staybolt.readers.dxf;

import java.util.List;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/** Holds the lines and arcs of one entity, each beginning where the last ends. */
record CurveChain(List<Curve> curves, boolean closed) {
    static final int MOST_CURVES = 5000;

    CurveChain placed(PlaneTransform placement) {
        return new CurveChain(curves.stream().map(placement::curve).toList(), closed);
    }

    /** @param bulge is the tangent of a quarter of the side's angle, anticlockwise */
    static List<Curve> side(Point from, Point to, double bulge) {
        if (Math.abs(bulge) < 1e-7) {
            return List.of(new Curve.Line(from, to));
        }
        Point centre =
                from.plus(to).times(0.5).plus(to.minus(from).turned(Point.UP).times((1 / bulge - bulge) / 4));
        double radius = centre.distance(from);
        double start = Point.RIGHT.angleTo(from.minus(centre));
        return Curve.Arc.upright(centre, radius, radius, start, start + 4 * Math.atan(bulge))
                .pieces();
    }

    /** Refuses an outline that is past the limit. */
    static final class TooManyCurves extends ImpossibleInput {
        private static final long serialVersionUID = 1L;

        TooManyCurves() {
            super("an outline may have at most " + MOST_CURVES + " lines and arcs");
        }
    }
}
