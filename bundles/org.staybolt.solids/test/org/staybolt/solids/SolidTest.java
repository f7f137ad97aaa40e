package org.staybolt.solids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertClose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.staybolt.solids.internal.Instance;
import org.staybolt.solids.internal.Mesh;
import org.staybolt.solids.internal.Pieces;

class SolidTest {
    private static final double PI = Math.PI;

    private static void assertAt(double x, double y, double z, Vector point) {
        assertEquals(0, point.minus(new Vector(x, y, z)).length(), 1e-9, point::toString);
    }

    @Test
    void volumesAndCentroidsMeetTheClosedForms() {
        Solid cone = Contour.polygon(0, 0, 0, 2, 3, 0).revolved();
        assertClose(PI * 4 * 3 / 3, cone.volume(), 1e-12);
        assertAt(0.75, 0, 0, cone.centroid());
        Solid hemisphere = Contour.curved(0, 0, 0, 2, 0, PI / 2, 0, 2, 0).revolved();
        assertClose(2 * PI * 8 / 3, hemisphere.volume(), 1e-12);
        assertAt(3.0 / 8 * 2, 0, 0, hemisphere.centroid());
        assertClose(2 * PI * PI * 5, Contour.circle(2).moved(0, 5).revolved().volume(), 1e-12);
        Solid quarter = Contour.rectangle(0, 0, 1, 3).revolved(0, PI / 2);
        assertAt(0.5, 4 / PI, 4 / PI, quarter.centroid());
        assertEquals(3, quarter.reach(new Vector(0, 1, 1).unit()), 1e-12);
        assertEquals(0, quarter.reach(new Vector(0, -1, 0)), 1e-12);
    }

    @Test
    void aContourKeepsItsCoordinatesInTheirOrderAlongEveryAxis() {
        Contour square = Contour.rectangle(1, 3, 2, 4);
        assertAt(6, 1.5, 3.5, square.extruded(Axis.X, 7, 5).centroid());
        assertAt(1.5, 6, 3.5, square.extruded(Axis.Y, 5, 7).centroid());
        assertAt(1.5, 3.5, 6, square.extruded(Axis.Z, 5, 7).centroid());
    }

    @Test
    void holesAndNotchesAreTakenAway() {
        Contour plate = Contour.rectangle(0, 0, 10, 4);
        assertClose(
                40 - 2 * PI,
                plate.minus(List.of(
                                Contour.circle(2).moved(2, 2), Contour.circle(2).moved(6, 2)))
                        .area(),
                1e-12);
        assertClose(
                40 - PI / 2, plate.minus(List.of(Contour.circle(2).moved(5, 0))).area(), 1e-6);
        assertClose(40, plate.minus(List.of(Contour.circle(2).moved(50, 0))).area(), 1e-6);
    }

    @Test
    void aSweptBarEndsWhereItsBendsLeadIt() {
        Solid bar = Contour.rectangle(-0.1, -0.1, 0.1, 0.3)
                .swept()
                .straight(1)
                .bend(2, PI / 2)
                .bend(1, -PI / 2)
                .straight(1)
                .solid();
        assertClose(0.08 * (2 + PI / 2 * (1.9 + 1.1)), bar.volume(), 1e-12);
        assertEquals(5, bar.reach(Vector.X), 1e-12);
        assertEquals(3.3, bar.reach(Vector.Z), 1e-12);
        assertClose(
                PI / 4 * 5 * 3 * PI,
                Contour.circle(1).swept().bend(5, 3 * PI).solid().volume(),
                1e-12);
    }

    @Test
    void aCoilIsAsLongAsItsHelixAndKeepsItsSectionTheRightWayUp() {
        assertClose(
                PI / 4 * Math.hypot(2 * PI * 5 * 6, 12),
                Contour.circle(1).coiled(5, 5, 12, 6).volume(),
                1e-3);
        Solid coil = Contour.rectangle(0, 0, 1, 0.5).coiled(10, 10, 3, 3);
        assertEquals(11, coil.reach(Vector.X), 0.02);
        assertEquals(3.5, coil.reach(Vector.Z), 0.02);
    }

    @Test
    void sizesThatMakeNoShapeAreRefused() {
        assertThrows(ImpossibleShape.class, () -> Contour.polygon(0, 0, 1, 1, 1, 0, 0, 1));
        assertThrows(ImpossibleShape.class, () -> Contour.circle(Double.NaN));
        assertThrows(ImpossibleShape.class, () -> Contour.ring(1, 2));
        assertThrows(ImpossibleShape.class, () -> Contour.circle(1).revolved());
        assertThrows(ImpossibleShape.class, () -> Contour.circle(1).extruded(Axis.X, 1, 1));
        assertThrows(
                ImpossibleShape.class,
                () -> Contour.circle(1).extruded(Axis.X, 0, 1).repeated(Integer.MAX_VALUE, Placement.NONE));
    }

    private static Solid anyPiece(Random random) {
        Contour shape = Contour.curved(
                        0, 0, 0, 2, 0, random.nextDouble(-0.5, 2), 2, random.nextDouble(1, 2), 0, 0, 1, 0)
                .minus(List.of(Contour.ellipse(0.6, 0.3).moved(1, 0.5)))
                .moved(random.nextDouble(), random.nextInt(2));
        Solid piece = switch (random.nextInt(3)) {
            case 0 -> shape.extruded(Axis.values()[random.nextInt(3)], 0.3, random.nextDouble(1, 3));
            case 1 -> shape.revolved();
            default -> shape.revolved(0.4, random.nextDouble(1, 6));
        };
        return piece.turned(Axis.Y, random.nextDouble(6))
                .turned(Axis.Z, random.nextDouble(6))
                .moved(1, 2, 3);
    }

    /** Gauss's theorem over the triangles is independent of the moments that the volume comes from. */
    @Test
    void theTrianglesAreClosedAndHoldTheVolumeAlsoInAMirror() {
        Random random = new Random(1883);
        for (int round = 0; round < 40; round++) {
            Solid solid = anyPiece(random);
            Instance piece = Pieces.of(solid.mirrored()).get(0);
            Mesh mesh = Mesh.of(piece.primitive(), 1e-5);
            double volume = 0;
            Vector moment = Vector.ZERO;
            Map<List<Vector>, Integer> edges = new HashMap<>();
            for (int i = 0; i < mesh.triangles().length; i += 3) {
                List<Vector> at = IntStream.range(i, i + 3)
                        .mapToObj(k -> piece.placement().point(mesh.point(mesh.triangles()[k])))
                        .toList();
                double share = at.get(0).dot(at.get(1).cross(at.get(2))) / 6;
                volume += share;
                moment = moment.plus(at.get(0).plus(at.get(1)).plus(at.get(2)).times(share / 4));
                IntStream.range(0, 3)
                        .forEach(k -> edges.merge(List.of(at.get(k), at.get((k + 1) % 3)), 1, Integer::sum));
            }
            edges.forEach((edge, count) -> assertEquals(count, edges.get(List.of(edge.get(1), edge.get(0)))));
            assertClose(solid.volume(), volume, 3e-3);
            Vector centre = solid.centroid();
            assertEquals(
                    0,
                    moment.times(1 / volume)
                            .minus(new Vector(centre.x(), -centre.y(), centre.z()))
                            .length(),
                    5e-3);
        }
    }
}
