package org.staybolt.solids;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.solids.internal.Shadow;

/** Compares the shadow of a ring that is seen from the side with areas that are worked out by hand. */
class ShadowTest {
    /** Corners are moved to a grid, which changes these areas by less than this. */
    private static final double ON_THE_GRID = 2e-3;

    private static List<Point> sideView(Contour profile) {
        List<Shadow> shadows = Shadow.of(Pieces.of(profile.revolved()).get(0).primitive(), Placement.NONE, 0);
        assertEquals(1, shadows.size());
        assertEquals(1, shadows.get(0).rings().size());
        return shadows.get(0).rings().get(0).points();
    }

    private static double area(List<Point> corners) {
        return IntStream.range(0, corners.size())
                .mapToDouble(i -> corners.get(i).cross(corners.get((i + 1) % corners.size())) / 2)
                .sum();
    }

    @Test
    void aLipHidesTheGrooveUnderIt() {
        // The lip at the radius 5 reaches from x = 0 to 3, over a hub of the radius 2 that goes on to x = 4.
        List<Point> outline = sideView(Contour.polygon(0, 1, 4, 1, 4, 2, 1, 2, 1, 4, 3, 4, 3, 5, 0, 5));
        assertEquals(2 * (3 * 5 + 1 * 2), area(outline), ON_THE_GRID);
        assertEquals(8, outline.size());
    }

    @Test
    void aConeEndsInOnePointAndABallIsADisc() {
        List<Point> cone = sideView(Contour.polygon(0, 0, 3, 0, 0, 2));
        assertEquals(6, area(cone), ON_THE_GRID);
        assertEquals(3, cone.size());
        assertEquals(36 * Math.sin(Math.PI / 36), area(sideView(Contour.curved(-1, 0, 0, 1, 0, Math.PI))), ON_THE_GRID);
    }

    /** The shadow of a rectangle that is turned in its plane lies under its two upper sides. */
    @Property(seed = "24", tries = 100)
    void aSlantingProfileCoversWhatLiesUnderItsUpperSides(@ForAll long seed) {
        Random random = new Random(seed);
        double angle = random.nextDouble(0.01, 1.56);
        double width = random.nextDouble(0.1, 2);
        double height = random.nextDouble(0.1, 2);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double under = width * cos * (3 + height * cos + width * sin / 2)
                + height * sin * (3 + width * sin + height * cos / 2);
        assertEquals(
                2 * under,
                area(sideView(
                        Contour.rectangle(0, 0, width, height).turned(angle).moved(1, 3))),
                ON_THE_GRID);
    }
}
