package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.names.LeafNames.FREE_END;
import static org.staybolt.springs.checks.internal.names.LeafNames.HALF_LENGTH;
import static org.staybolt.springs.checks.internal.names.LeafNames.LENGTH;
import static org.staybolt.springs.checks.internal.names.LeafNames.TAPERED_LENGTH;
import static org.staybolt.springs.checks.internal.names.LeafNames.TAPER_COUNT;
import static org.staybolt.springs.checks.internal.names.LeafNames.TAPER_LEVER;
import static org.staybolt.springs.checks.internal.names.LeafNames.THICKNESS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.BUCKLE_WIDTH;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.ENDS_TAPERED;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.INVERSE_GAMMA;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.LEAF_STEP;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.LEAF_THICKNESS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.LONGEST;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.NUMBER_OF_LEAVES;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.HalfLeaf;
import org.staybolt.springs.SpringsPackage;

/**
 * Holds the sizes of one leaf, whether it has a row of its own or follows from a count.
 *
 * @param half its length outside the buckle, on one side
 * @param taper the length of its taper, zero for a square end; m, s and y are the constants of Redtenbacher's law
 */
record LeafShape(double length, double thickness, double half, double taper, double m, double s, double y) {
    static final Predicate<Subject> COUNTED = spring ->
            spring.children(SpringsPackage.Literals.LEAF_SPRING__LEAVES).isEmpty();

    /** Returns the leaves from the longest to the shortest. */
    static List<LeafShape> of(Subject spring) {
        int count = (int) spring.number(NUMBER_OF_LEAVES);
        return COUNTED.test(spring)
                ? IntStream.range(0, count)
                        .mapToObj(index -> counted(spring, index, count))
                        .toList()
                : spring.children(SpringsPackage.Literals.LEAF_SPRING__LEAVES).stream()
                        .map(leaf -> listed(spring, leaf))
                        .toList();
    }

    private static LeafShape square(double length, double thickness, double half) {
        return new LeafShape(length, thickness, half, 0, 1, 0, 0);
    }

    private static LeafShape listed(Subject spring, Subject leaf) {
        // Asking for the free end also refuses leaves that are out of order.
        return leaf.number(FREE_END) > 0 && spring.is(ENDS_TAPERED)
                ? new LeafShape(
                        leaf.number(LENGTH),
                        leaf.number(THICKNESS),
                        leaf.number(HALF_LENGTH),
                        leaf.number(TAPERED_LENGTH),
                        leaf.number(TAPER_COUNT),
                        leaf.number(TAPER_LEVER),
                        spring.number(INVERSE_GAMMA))
                : square(leaf.number(LENGTH), leaf.number(THICKNESS), leaf.number(HALF_LENGTH));
    }

    /** A counted leaf has the taper that {@link LeafChecks} gives a leaf in a row. */
    private static LeafShape counted(Subject spring, int index, int count) {
        double step = spring.number(LEAF_STEP);
        double length = spring.number(LONGEST) - index * step;
        double thickness = spring.number(LEAF_THICKNESS);
        double half = (length - spring.number(BUCKLE_WIDTH)) / 2;
        double free = index == count - 1 ? half : step / 2;
        if (free <= 0 || !spring.is(ENDS_TAPERED)) {
            return square(length, thickness, half);
        }
        double y = spring.number(INVERSE_GAMMA);
        double m = count - index * y;
        double s = (spring.number(LONGEST) - y * length) / 2;
        return new LeafShape(length, thickness, half, m <= y ? free : Math.min(free, s / (m - y)), m, s, y);
    }

    /** Returns the leaf's thickness at a distance from its tip, within the taper. */
    double thicknessAt(double back) {
        return back == 0 ? 0 : thickness * Math.min(1, Math.cbrt(m * back / (s + y * back)));
    }

    HalfLeaf halfLeaf(double width, double modulus) {
        return new HalfLeaf(
                half, modulus * width * Math.pow(thickness, 3) / 12, width * thickness * thickness / 6, taper, m, s, y);
    }
}
