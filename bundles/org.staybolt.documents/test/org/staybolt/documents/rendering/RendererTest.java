package org.staybolt.documents.rendering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.acceptance.Weighed;
import org.staybolt.api.Cut;
import org.staybolt.documents.layout.Palette;
import org.staybolt.documents.layout.Picture;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Vector;

class RendererTest {
    /** A thin rod inside a tube, which passes. */
    private static final String NESTED =
            "<part type='boilers:Barrel' name='tube' material='iron' diameter='1 m' thickness='10 cm' pressure='1 bar' length='2 m' x='0 m' z='0 m'>"
                    + TestMachines.SEAMLESS + "</part>"
                    + "<part type='members:Tie' name='rod' material='iron' force='%s' length='1 m' x='0.5 m' z='0 m'><section type='sb:Circle' diameter='20 cm'/></part>";

    private Renderer renderer;
    private RenderSettings settings;

    /** From the left, at 100 pixels to the metre, with the middle of the tube at (150, 100). */
    private Picture shoot(String force, Optional<Cut> cut, Predicate<String> shown) {
        Weighed machine = Weighed.of(NESTED.formatted(force));
        renderer = new Renderer(new MeshedScene(machine.scene("")));
        settings = new RenderSettings(
                new Camera(0, 0, new Vector(1, 0, 0), 100),
                cut,
                new Colouring(machine.machine().partResults(), false),
                Palette.LIGHT,
                shown,
                path -> false);
        return renderer.render(settings, 300, 200, false);
    }

    private static int redness(Picture picture, int x, int y) {
        int colour = picture.pixels()[y * picture.width() + x];
        return (colour >> 16) - (colour & 0xFF);
    }

    @Test
    void aPictureIsToScaleAndShowsTheNearestPart() {
        Picture picture = shoot("1 kN", Optional.empty(), path -> true);
        assertEquals(
                200 * 120,
                IntStream.of(picture.pixels())
                        .filter(colour -> colour != Palette.LIGHT.paper())
                        .count());
        assertEquals(Optional.of("tube"), renderer.partAt(150, 100));
        assertEquals(Optional.empty(), renderer.partAt(20, 100));
        assertTrue(redness(picture, 150, 100) < 0);
    }

    @Test
    void aFailingPartShowsThroughAndCanBePicked() {
        assertTrue(redness(shoot("100 MN", Optional.empty(), path -> true), 150, 100) > 0);
        assertEquals(Optional.of("rod"), renderer.partAt(150, 100));
    }

    @Test
    void hidingOrCuttingShowsWhatIsInsideAndACutFaceIsFlat() {
        shoot("1 kN", Optional.empty(), "rod"::equals);
        assertEquals(Optional.of("rod"), renderer.partAt(150, 100));
        Picture picture = shoot("1 kN", Optional.of(new Cut(Axis.Y, OptionalDouble.of(-0.01))), path -> true);
        assertEquals(Optional.of("rod"), renderer.partAt(150, 100));
        assertEquals(Optional.of("tube"), renderer.partAt(150, 70));
        assertEquals(
                1,
                IntStream.of(43, 47, 153, 157)
                        .map(y -> picture.pixels()[y * 300 + 150])
                        .distinct()
                        .count());
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Camera camera = new Camera(0.5, 0.3, new Vector(1, 2, 3), 100);
        assertEquals(
                0,
                camera.zoomed(3, 40, -25)
                        .panned(-40, 25)
                        .target()
                        .minus(camera.panned(-40, 25).target())
                        .length(),
                1e-12);
    }

    /** The rod is hidden in the tube, so it is tried only now and then; once the tube is gone it must come. */
    @Test
    void whatComesIntoSightWhileTurningIsSoonDrawn() {
        int[] exact =
                shoot("1 kN", Optional.empty(), path -> !path.equals("tube")).pixels();
        shoot("1 kN", Optional.empty(), path -> true);
        RenderSettings without = new RenderSettings(
                settings.camera(),
                settings.cut(),
                settings.colouring(),
                settings.palette(),
                path -> !path.equals("tube"),
                settings.selected());
        for (int turn = 1; turn < Renderer.TURNS; turn++) {
            renderer.turned(without, 300, 200);
        }
        assertArrayEquals(exact, renderer.turned(without, 300, 200).pixels());
        assertEquals(Optional.of("rod"), renderer.partAt(150, 100));
    }

    @Test
    void aPictureInStripsHasTheSamePixelsAsOneThatIsDrawnWhole() {
        shoot("100 MN", Optional.of(new Cut(Axis.Y, OptionalDouble.of(-0.01))), path -> true);
        RenderSettings oblique = new RenderSettings(
                settings.camera().orbited(0.5, 0.3),
                settings.cut(),
                settings.colouring(),
                settings.palette(),
                settings.shown(),
                settings.selected());
        for (int height : new int[] {20, 48, 49, 175}) {
            assertArrayEquals(
                    renderer.render(oblique, 230, height, true).pixels(),
                    renderer.renderInStrips(oblique, 230, height));
        }
    }
}
