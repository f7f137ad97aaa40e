package org.staybolt.mechanics.bars;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Point;

/**
 * Solves a thin elliptical ring under pressure from inside, with or without a tie along its upright axis. One quarter is solved as a {@link
 * BentBar}, from the crown to the side.  *
 *
 * @param tieForce is the whole pull in the tie
 */
public record OvalRing(BentBar quarter, double tieForce) {
    private static final int PIECES = 8;

    /**
     * @param pressure is per length of the axis
     * @param tieStiffness is E·A of the tie; zero if there is none
     */
    public static OvalRing solve(
            double width, double height, double rigidity, double stiffness, double pressure, double tieStiffness) {
        Curve whole = Curve.Arc.upright(Point.ORIGIN, width / 2, height / 2, Math.PI / 2, 0);
        // The pieces grow shorter toward the side, where a flat oval bends sharply.
        IntToDoubleFunction place = i -> 1 - Math.pow(1 - (double) i / PIECES, 3);
        List<Curve> axis = IntStream.range(0, PIECES)
                .mapToObj(i -> whole.part(place.applyAsDouble(i), place.applyAsDouble(i + 1)))
                .toList();
        BiFunction<Double, Double, BentBar> loaded = (inside, tie) -> new BentBar(
                axis,
                rigidity,
                stiffness,
                new BentBar.Loads(-inside, new Point(0, (tie - inside * width) / 2), 0, true));
        double tie = 0;
        if (tieStiffness > 0) {
            double free = new OvalRing(loaded.apply(pressure, 0.0), 0).heightGrowth();
            double perTieForce = new OvalRing(loaded.apply(0.0, 1.0), 1).heightGrowth();
            tie = free / (height / tieStiffness - perTieForce);
        }
        return new OvalRing(loaded.apply(pressure, tie), tie);
    }

    public double heightGrowth() {
        return -2 * quarter.endDisplacement().y();
    }

    public double widthGrowth() {
        return 2 * quarter.endDisplacement().x();
    }
}
