package org.staybolt.mechanics.torsion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.RectangleTorsion;
import org.staybolt.mechanics.geometry.Overlay;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Polygons;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.mechanics.geometry.Shapes;

/** Against closed forms (Timoshenko and Goodier, Theory of Elasticity, ch. 10) and bounds from finite elements. */
class TorsionTest {
    private static final double PROMISED = 1e-3;

    private static void assertTorsion(double constant, double peak, Region region) {
        Torsion torsion = Torsion.of(region);
        assertEquals(1, torsion.constant() / constant, PROMISED / 4, "constant");
        if (peak > 0) {
            assertEquals(1, torsion.modulus() * peak / constant, PROMISED / 2, "peak");
        }
    }

    private static Region polygon(double... xy) {
        return Polygons.through(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    private static Region cut(Region whole, Region hole, double x) {
        return Overlay.of(List.of(
                new Overlay.Layer(whole, false), new Overlay.Layer(hole.moved(Point.RIGHT, new Point(x, 0)), true)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-3, 1, 1e3})
    void sectionsWithSharpCornersMeetTheirFiniteElementBoundsAtAnyScale(double unit) {
        Map.of(
                        2858521, Shapes.rectangle(100, 50),
                        895467, Shapes.iSection(140, 400, 16, 16, 0),
                        689561, Shapes.tSection(100, 180, 20, 20, 0),
                        3126267, Shapes.hollowBox(100, 60, 10, 0),
                        457985, Shapes.angle(100, 100, 20, 0),
                        949584, Shapes.channel(100, 200, 20, 20, 0))
                .forEach((constant, region) -> assertTorsion(
                        constant * Math.pow(unit, 4),
                        0,
                        region.moved(Point.toward(0.3).times(unit), new Point(900 * unit, 0))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 4, 30, 1000})
    void rectanglesAndEllipses(double ratio) {
        assertTorsion(
                RectangleTorsion.stiffnessFactor(ratio) * ratio,
                RectangleTorsion.stressFactor(ratio),
                Shapes.rectangle(ratio, 1));
        double squares = ratio * ratio + 1;
        assertTorsion(
                Math.PI * Math.pow(ratio, 3) / squares, 2 * ratio * ratio / squares, Shapes.ellipse(2 * ratio, 2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 0.9, 0.995})
    void anEllipseWithALikeHole(double share) {
        Region ring = Region.of(
                Shapes.ellipse(4, 2).loops().findFirst().orElseThrow(),
                Shapes.ellipse(4 * share, 2 * share)
                        .loops()
                        .findFirst()
                        .orElseThrow()
                        .reversed());
        assertTorsion(Math.PI * 8 / 5 * (1 - Math.pow(share, 4)), 8.0 / 5, ring);
    }

    @Test
    void triangleAndHalfCircle() {
        assertTorsion(Math.sqrt(3) / 80, Math.sqrt(3) / 4, Shapes.regularPolygon(3, 1));
        assertTorsion(Math.PI / 2 - 4 / Math.PI, 8 / (3 * Math.PI), Shapes.halfEllipse(2, 1, 0, 0));
        assertTorsion(0.0260897, 0, polygon(0, 0, 1, 0, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.2, 0.6})
    void webersShaftWithARoundKeyway(double groove) {
        double angle = Math.acos(groove / 2);
        double constant = (Math.sin(4 * angle) + 8 * Math.sin(2 * angle) + 12 * angle) / 12
                - groove * groove * (Math.sin(2 * angle) + 2 * angle)
                + 8.0 / 3 * Math.pow(groove, 3) * Math.sin(angle)
                - Math.pow(groove, 4) * angle / 2;
        assertTorsion(constant, 2 - groove, cut(Shapes.ellipse(2, 2), Shapes.ellipse(2 * groove, 2 * groove), 1));
    }

    @Test
    void aPolygonOfManySidesIsNearlyACircle() {
        Region region = Shapes.regularPolygon(720, 2 * Math.sin(Math.PI / 720));
        assertTorsion(Math.PI / 2, 0, region);
        assertEquals(Math.PI / 2, Torsion.of(region).modulus(), 0.005);
    }

    @Test
    void piecesThatAreNotJoinedTwistAlone() {
        double square = RectangleTorsion.stiffnessFactor(1);
        assertTorsion(
                2 * square, RectangleTorsion.stressFactor(1), cut(Shapes.rectangle(3, 1), Shapes.rectangle(1, 2), 0));
    }

    @Test
    void aSharpInnerCornerHasNoPeakAndAFilletHas() {
        assertThrows(
                ImpossibleInput.class,
                () -> Torsion.of(Shapes.angle(100, 100, 10, 0)).modulus());
        Torsion rounded = Torsion.of(Shapes.angle(100, 100, 10, 10));
        // Huth's finite differences give about 1.5 times the stress in the legs for a fillet as large as the thickness.
        assertEquals(1.55, rounded.constant() / rounded.modulus() / 10, 0.1);
    }

    @Test
    void theFieldInAnEllipseIsSaintVenants() {
        Torsion torsion = Torsion.of(Shapes.ellipse(4, 2));
        for (Point at : List.of(new Point(0.5, 0.3), new Point(-1.9, 0.1), new Point(0, 1))) {
            assertEquals(Math.hypot(at.x() / 4, at.y()) / Math.PI, torsion.stressAt(0, at), 1e-3);
        }
    }

    /** No closed form is known for these, so a solution that is held to a far finer tolerance stands in. */
    @Test
    void refinementStopsOnlyWhenRandomShapesAreWithinThePromise() {
        Random random = new Random(7);
        for (int i = 0; i < Integer.getInteger("shapes", 10); i++) {
            Region region = randomShape(random, i % 5);
            Torsion fine = new Torsion(region, 0.03);
            assertTorsion(fine.constant(), region.hasSharpInnerCorner() ? 0 : fine.constant() / fine.modulus(), region);
        }
    }

    private static Region randomShape(Random random, int kind) {
        double wall = 0.3 * Math.pow(0.01, random.nextDouble());
        double fillet = wall * random.nextDouble(0.05, 0.6);
        return switch (kind) {
            case 0 ->
                Shapes.iSection(
                        1,
                        random.nextDouble(1, 3),
                        wall,
                        wall * random.nextDouble(0.4, 1),
                        random.nextBoolean() ? 0 : fillet);
            case 1 -> Shapes.hollowBox(1, random.nextDouble(1, 3), wall, random.nextBoolean() ? 0 : fillet);
            case 2 ->
                Shapes.channel(
                        1,
                        random.nextDouble(1, 3),
                        wall,
                        wall * random.nextDouble(0.4, 1),
                        random.nextBoolean() ? 0 : fillet);
            case 3 -> cut(Shapes.rectangle(2, 1), Shapes.ellipse(0.9 - wall, 1 - 2 * wall), random.nextDouble(0.5));
            default ->
                Polygons.through(IntStream.range(0, 7)
                        .mapToObj(i ->
                                Point.toward(0.9 * i + random.nextDouble(0.6)).times(random.nextDouble(0.2, 1)))
                        .toList());
        };
    }

    /** A shift of a millionth spoils the mirror, so the same section is solved with all its unknowns. */
    @Test
    void aMirrorLineChangesNothing() {
        Function<Double, Region> twoHoles =
                shift -> cut(cut(Shapes.rectangle(4, 2), Shapes.ellipse(1, 1.2), 1 + shift), Shapes.ellipse(1, 1.2), -1)
                        .moved(Point.toward(0.4), Point.ORIGIN);
        Function<Double, Region> threeHoles = shift -> cut(
                cut(cut(Shapes.rectangle(6, 2), Shapes.ellipse(1, 1), 1.5 + shift), Shapes.ellipse(1, 1), -1.5),
                Shapes.rectangle(1, 0.5).moved(Point.RIGHT, new Point(0, 0.3)),
                0);
        Function<Double, Region> arrow = shift -> polygon(0, 0, 2, -1, shift, 3, -2, -1);
        for (Function<Double, Region> shape : List.of(twoHoles, threeHoles, arrow)) {
            assertTorsion(Torsion.of(shape.apply(1e-6)).constant(), 0, shape.apply(0.0));
        }
    }
}
