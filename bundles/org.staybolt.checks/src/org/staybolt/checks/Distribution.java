package org.staybolt.checks;

import java.util.Comparator;
import java.util.List;
import org.staybolt.solids.Vector;
import org.staybolt.units.Measure;

/** A quantity that varies along a line or over a surface, in SI. It never changes. See {@link ValueRule#peakOf}. */
public sealed interface Distribution {
    /** Lists the quantity at each point. */
    List<Double> values();

    /** Gives the value of the largest magnitude, with its sign. */
    default double peak() {
        return values().stream().max(Comparator.comparingDouble(Math::abs)).orElseThrow();
    }

    /**
     * A curve, which runs straight from each point to the next.
     *
     * @param along the kind of quantity that the places are, such as a length or a speed
     * @param places these never fall; two equal ones make a jump
     */
    record Curve(Measure along, List<Double> places, List<Double> values) implements Distribution {
        public Curve {
            places = finite(places, values.size());
            values = finite(values, places.size());
            for (int i = 1; i < places.size(); i++) {
                require(places.get(i - 1) <= places.get(i), "the places of a curve must not fall");
            }
        }
    }

    /**
     * A field over triangles, which is linear in each.
     *
     * @param points in the part's own coordinates
     * @param triangles the numbers of three points for each, counted from 0
     */
    record Field(List<Vector> points, List<Integer> triangles, List<Double> values) implements Distribution {
        public Field {
            points = List.copyOf(points);
            triangles = List.copyOf(triangles);
            values = finite(values, points.size());
            int count = points.size();
            require(
                    triangles.size() % 3 == 0 && triangles.stream().allMatch(corner -> corner >= 0 && corner < count),
                    "each triangle of a field must name three of its points");
        }
    }

    /** A value that is not a number could hide the peak, so it is refused. */
    private static List<Double> finite(List<Double> numbers, int count) {
        require(count > 0 && numbers.size() == count, "a distribution needs points, and one value for each");
        require(numbers.stream().allMatch(Double::isFinite), "a distribution holds a number that is not finite");
        return List.copyOf(numbers);
    }

    private static void require(boolean holds, String mistake) {
        if (!holds) {
            throw new IllegalArgumentException(mistake);
        }
    }
}
