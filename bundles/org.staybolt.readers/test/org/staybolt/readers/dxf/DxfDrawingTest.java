package org.staybolt.readers.dxf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.readers.dxf.Sample.PLATE;
import static org.staybolt.readers.dxf.Sample.area;
import static org.staybolt.readers.dxf.Sample.drawing;
import static org.staybolt.readers.dxf.Sample.lines;
import static org.staybolt.readers.dxf.Sample.plate;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/** Against areas that follow from the figures by hand. */
class DxfDrawingTest {
    private static final String LAYERS =
            "LTYPE 2 CHAIN 49 5 49 -1; LAYER 2 OLD 70 1; LAYER 2 OFF 62 -7; LAYER 2 AUX 6 CHAIN";
    private static final String HOLE = "CIRCLE 8 %s 10 25 20 50 40 10";
    private static final String BLOCKS = "BLOCK 2 PLATE 10 10 20 20; " + PLATE
            + "; ENDBLK; BLOCK 2 DISC; CIRCLE 10 0 20 0 40 1; ENDBLK; BLOCK 2 WORDS; TEXT 1 x; ENDBLK; BLOCK 2 TURNED; INSERT 2 DISC 10 0 20 0 41 2 50 30; ENDBLK; BLOCK 2 SELF; INSERT 2 SELF 10 0 20 0; ENDBLK; BLOCK 2 LINKED 70 4; ENDBLK; BLOCK 2 HALF; LWPOLYLINE 70 1 10 0 20 -10 42 1 10 0 20 10; ENDBLK";
    private static final String ARCH =
            "SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 30 20 60 10 60 20 0; LINE 10 0 20 0 11 60 21 0";

    private static DxfDrawing.Reading read(String entities, String layers) {
        return read(entities, layers, "");
    }

    private static DxfDrawing.Reading read(String entities, String layers, String outline) {
        return drawing(LAYERS, BLOCKS, entities).read(layers, outline);
    }

    /** For the plate with holes in it, which could as well be a border. */
    private static void assertPlate(double expected, String entities) {
        assertEquals(expected, area(read(entities, "", "50 x 100")), 3e-5 * expected, entities);
    }

    private static void assertArea(double expected, String entities) {
        assertEquals(expected, area(read(entities, "")), 3e-5 * expected, entities);
    }

    private static void assertRefused(String cause, String entities) {
        String message =
                assertThrows(ImpossibleInput.class, () -> read(entities, "")).cause();
        assertTrue(message.contains(cause), message);
    }

    private static String warnings(String entities, String layers) {
        DxfDrawing.Reading reading = read(entities, layers);
        return reading.warnings() + " " + reading.doubts();
    }

    @Test
    void aBorderOrAPitchCircleIsNoMetal() {
        assertArea(5000, plate(50, 100, "8 PART") + "; " + plate(300, 300, "8 FRAME"));
        assertArea(5000, PLATE + "; " + plate(300, 300, "8 Title_Block"));
        assertTrue(warnings(PLATE + "; " + plate(300, 300, "8 Border"), "").contains("all on 'Border'"));
        for (String broken : List.of("AUX", "0 6 CENTER2", "Mittellinien")) {
            assertArea(5000, PLATE + "; " + HOLE.formatted(broken));
        }
        assertArea(5000, plate(50, 100, "6 CHAIN"));
        assertRefused("not clear", plate(50, 100, "6 CHAIN") + "; " + plate(250, 170, "8 Border"));
    }

    @Test
    void layersThatNoNameSettlesAreListed() {
        assertRefused("'0', 'FRAME'", plate(50, 100, "8 FRAME") + "; " + HOLE.formatted("0"));
        assertRefused("'0', 'centre-hole'", PLATE + "; " + HOLE.formatted("centre-hole"));
        assertArea(5000 - 100 * Math.PI, plate(50, 100, "8 FRAME") + "; " + HOLE.formatted("HOLES"));
        String two = PLATE + "; " + HOLE.formatted("B");
        assertEquals(5000 - 100 * Math.PI, area(read(two, "0, b", "50x100")), 1e-3);
        assertTrue(warnings(two, "0").contains("'B' is not read, and has what could be a hole"));
        assertTrue(assertThrows(ImpossibleInput.class, () -> read(two, "0, C"))
                .cause()
                .contains("no layer 'C'"));
    }

    @Test
    void whatTheDrawingDoesNotShowIsNotRead() {
        for (String unseen : List.of("8 OLD", "8 OFF", "60 1", "67 1")) {
            assertArea(5000, PLATE + "; " + plate(200, 200, unseen));
        }
        assertArea(
                5000,
                PLATE
                        + "; INSERT 8 OLD 2 DISC 10 9 20 9; INSERT 8 OFF 2 DISC 10 20 20 20; INSERT 60 1 2 DISC 10 30 20 30");
        assertTrue(warnings(plate(50, 100, "8 OFF"), "OFF").contains("read only because it is named"));
    }

    @Test
    void aLineThatIsLeftOutDoesNotWidenTheTolerance() {
        assertArea(
                4880,
                lines("", 0, 0, 50, 0, 50, 40, 48, 40, 48, 100, 0, 100, 0, 0) + "; " + lines("", 30000, 0, 30100, 0));
        assertPlate(
                4999,
                lines("", 0, 0, 50, 0, 50, 100, 0, 100, 0, 0) + "; " + lines("", 20, 20, 21, 20, 21, 21, 20, 21, 20, 20)
                        + "; " + lines("", -1e4, 50, 1e4, 50) + "; " + lines("", 0, 0, -1e6, -1e6));
        assertRefused("apart", PLATE + "; CIRCLE 10 1e6 20 0 40 1");
    }

    @Test
    void sloppyDrawingIsReadOnlyWhereItIsPlain() {
        assertArea(5000, PLATE + "; ARC 10 25 20 50 40 10 50 30 51 30.00001");
        assertPlate(5000 - 100 * Math.PI, PLATE + "; ARC 10 25 20 50 40 10 50 30 51 390");
        assertArea(5000, PLATE + " 10 1e-6 20 -1e-6");
        assertArea(5000, PLATE + "; " + lines("", 25, -9, 25, 50, 25, 109));
        assertRefused("plane", lines("", 0, 0, 50, 0) + "; " + lines(" 30 0 31 70", 50, 0, 50, 70));
        assertRefused(
                "open",
                PLATE + "; "
                        + Stream.of(
                                        lines("", 9.9, 10, 30.1, 10),
                                        lines("", 30, 9.9, 30, 30.1),
                                        lines("", 9.9, 30, 30.1, 30),
                                        lines("", 10, 9.9, 10, 30.1))
                                .collect(Collectors.joining("; ")));
    }

    @Test
    void aBlockIsScaledTurnedMirroredAndRepeated() {
        Region placed = read("INSERT 2 PLATE 10 7 20 3 41 2 42 -1 50 90", "").region();
        assertArrayEquals(
                new double[] {87, 83, 100, 100},
                new double[] {
                    placed.reach(Point.RIGHT),
                    placed.reach(Point.UP),
                    placed.extent(Point.RIGHT),
                    placed.extent(Point.UP)
                },
                1e-9);
        assertEquals(-15, -read("INSERT 2 HALF 10 5 20 0 230 -1", "").region().reach(Point.RIGHT.times(-1)), 1e-6);
        assertPlate(
                5000 - 6 * Math.PI,
                PLATE + "; INSERT 2 DISC 10 10 20 10 70 2 71 3 44 20 45 20; INSERT 2 WORDS 10 0 20 0");
        assertArea(2 * 15 * Math.PI, "INSERT 2 TURNED 10 0 20 0 41 -3 42 5 50 20");
        assertRefused("not in this file", PLATE + "; INSERT 2 LINKED 10 0 20 0");
        assertRefused("blocks deep", "INSERT 2 SELF 10 0 20 0");
        assertRefused("at most 20000", "INSERT 2 WORDS 10 0 20 0 70 30000 71 30000");
    }

    @Test
    void blocksWithinBlocksCannotMultiplyWithoutEnd() {
        String blocks = IntStream.range(0, 15)
                        .mapToObj(i ->
                                "BLOCK 2 B" + i + ("; INSERT 2 B" + (i + 1) + " 10 0 20 0").repeat(9) + "; ENDBLK; ")
                        .collect(Collectors.joining())
                + "BLOCK 2 B15; ENDBLK";
        assertTrue(assertThrows(ImpossibleInput.class, () -> drawing("", blocks, "INSERT 2 B0 10 0 20 0"))
                .cause()
                .contains("at most 20000"));
    }

    @Test
    void aSplineIsFollowedWithoutCorners() {
        // A parabola fills two thirds of its box; the weights make a quarter of a circle.
        assertArea(2.0 / 3 * 60 * 30, ARCH);
        assertArea(
                25 * Math.PI,
                "SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 10 20 0 10 10 20 10 10 0 20 10; "
                        + lines("", 0, 10, 0, 0, 10, 0));
        // The periodic cubic through a square's corners has the tangents (±3/4)(1, 1), and so adds 21/160 of the square
        // at each side.
        String fitted = "SPLINE 70 1 71 3 11 0 21 0 11 40 21 0 11 40 21 40 11 0 21 40";
        assertArea(1600 * (1 + 4 * 21.0 / 160), fitted);
        assertFalse(read(
                        plate(90, 90, "") + "; "
                                + fitted.replace("11 0", "11 20")
                                        .replace("21 0", "21 20")
                                        .replace("11 40", "11 70"),
                        "",
                        "90 x 90")
                .region()
                .hasSharpInnerCorner());
        assertRefused("do not fit", "SPLINE 71 3 40 0 40 1 10 0 20 0 10 1 20 1");
    }

    @Test
    void binaryFormsAndCodePagesAreRead() {
        for (boolean old : new boolean[] {false, true}) {
            assertEquals(
                    5000,
                    area(new DxfDrawing(Sample.binary(Sample.text("", BLOCKS, "INSERT 2 PLATE 10 0 20 0"), old))
                            .read("", "")),
                    1e-6);
        }
        for (String name : List.of("Контур", "\\U+041A\\U+043Eнтур")) {
            assertEquals(5000, area(read(plate(50, 100, "8 " + name) + "; " + plate(200, 200, ""), "контур")), 1e-6);
        }
    }

    @Test
    void aDamagedDrawingIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(12);
        String[] whole = Sample.text(
                        LAYERS,
                        BLOCKS,
                        plate(500, 500, "") + "; INSERT 2 TURNED 10 200 20 200 41 9 42 5 70 2 44 99; "
                                + ARCH.replace(" 20 0", " 20 -90")
                                        .replace("21 0", "21 -90")
                                        .replace("20 60", "20 -30")
                                + "; SPLINE 70 1 11 20 21 20 11 60 21 20 11 50 21 70")
                .split("\r\n");
        List<String> odd = List.of("0", "-1", "1", "1e15", "-1e15", "1e-300", "16", "SELF", "INSERT", "", "60", "0.5");
        int read = 0;
        for (int i = 0; i < 600; i++) {
            String[] lines = whole.clone();
            lines[1 + 2 * random.nextInt(lines.length / 2)] = odd.get(random.nextInt(odd.size()));
            byte[] bytes = String.join("\r\n", lines).getBytes(StandardCharsets.UTF_8);
            if (i % 3 == 0) {
                bytes = Sample.binary(String.join("\r\n", whole), false);
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                assertTrue(area(new DxfDrawing(bytes).read("", "500 x 500")) > 0);
                read++;
            } catch (ImpossibleInput refused) {
                assertFalse(refused.cause().contains("NaN"), refused.cause());
            }
        }
        assertTrue(read > 100);
    }

    @Test
    void linesThatEncloseSomethingByCrossingAreNoStraysUnlessTheyAreCentreLines() {
        String grid = PLATE + "; "
                + String.join(
                        "; ",
                        lines("", 5, 10, 45, 10),
                        lines("", 5, 90, 45, 90),
                        lines("", 10, 5, 10, 95),
                        lines("", 40, 5, 40, 95));
        assertRefused("cross without ending", grid);
        assertPlate(5000 - 4 * Math.PI, grid + "; INSERT 2 DISC 10 10 20 10 70 2 71 2 44 30 45 80");
        assertArea(
                5000,
                PLATE + "; "
                        + String.join(
                                "; ", lines("", 5, 50, 45, 50), lines("", 25, 5, 25, 95), lines("", 15, 40, 35, 60)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LWPOLYLINE 70 1 43 0.2 10 0 20 0 10 80 20 0 10 80 20 40 10 0 20 40",
                "LWPOLYLINE 70 1 10 0 20 0 10 80 20 0 41 0.5 10 80 20 40 10 0 20 40",
                "LWPOLYLINE 70 0 43 1 10 0 20 40 10 0 20 0 10 80 20 0",
                "LWPOLYLINE 70 1 43 0.4 10 -10 20 0 42 1 10 10 20 0 42 1",
                "POLYLINE 70 1 40 1 41 1; VERTEX 10 0 20 0; VERTEX 10 80 20 0; VERTEX 10 0 20 40; SEQEND",
                "POLYLINE 70 1; VERTEX 10 0 20 0; VERTEX 10 80 20 0 40 6 41 6; VERTEX 10 0 20 40; SEQEND"
            })
    void aPolylineWithAWidthIsNoEdgeOfSolidMetal(String polyline) {
        assertRefused("has a width", polyline);
        DxfDrawing inBlock = drawing("", "BLOCK 2 WALL; " + polyline + "; ENDBLK", "INSERT 2 WALL 10 0 20 0 41 3 42 3");
        assertTrue(assertThrows(ImpossibleInput.class, () -> inBlock.read("", ""))
                .cause()
                .contains("has a width"));
    }

    @Test
    void aWidthOfZeroOrOnAnotherLayerDoesNoHarmAndATraceIsRefused() {
        assertArea(5000, plate(50, 100, "43 0.0"));
        DxfDrawing.Reading framed = read(PLATE + "; " + plate(300, 300, "8 Border 43 0.7"), "0");
        assertEquals(5000, area(framed), 1e-6);
        assertEquals(List.of(), framed.doubts());
        assertRefused("TRACE", PLATE + "; TRACE 10 0 20 0 11 9 21 0 12 0 22 1 13 9 23 1");
    }

    /** A rectangle about the origin, whose corners have a radius. */
    private static String centred(double width, double height, double radius) {
        StringBuilder outline = new StringBuilder("LWPOLYLINE 70 1");
        for (int corner = 0; corner < 4; corner++) {
            Point centre = new Point(
                    (corner % 3 == 0 ? 1 : -1) * (width / 2 - radius), (corner < 2 ? 1 : -1) * (height / 2 - radius));
            Point from = centre.plus(Point.toward(corner * Math.PI / 2).times(radius));
            Point to = centre.plus(Point.toward((corner + 1) * Math.PI / 2).times(radius));
            outline.append(
                    " 10 %s 20 %s 42 %s 10 %s 20 %s".formatted(from.x(), from.y(), Math.sqrt(2) - 1, to.x(), to.y()));
        }
        return outline.toString();
    }

    @Test
    void aBorderOnThePartsLayerIsRefusedUntilTheOutlineIsChosen() {
        String bar = centred(24, 48, 0);
        for (String border : List.of(
                centred(200, 150, 0),
                centred(48, 96, 0),
                centred(200, 150, 8),
                centred(297, 210, 0) + "; " + centred(277, 190, 0),
                centred(160, 160, 0) + "; " + centred(150, 150, 0),
                centred(200, 200, 0) + "; " + lines("", 20, -95, 95, -95, 95, -60, 20, -60, 20, -95),
                lines("", -90, -70, 10, -70, 10, -40, 90, -40, 90, 70, -90, 70, -90, -70),
                lines("", -90, -120, -80, -120, -80, -40, 90, -40, 90, 120, -90, 120, -90, -120),
                lines("", 0, -90, 90, 0, 0, 90, -90, 0, 0, -90))) {
            String drawn = border + "; " + bar;
            for (String layer : List.of("", "0")) {
                String cause = assertThrows(OutlineChoice.Needed.class, () -> read(drawn, layer), drawn)
                        .cause();
                assertTrue(cause.contains("outline=\"24 x 48\""), cause);
            }
            assertEquals(24 * 48, area(read(drawn, "", "24 × 48")), 1e-6, drawn);
        }
        assertRefused("border", centred(60, 60, 0) + "; CIRCLE 10 0 20 0 40 25");
        assertRefused("border", centred(297, 210, 0) + "; " + centred(260, 180, 0));
    }

    @Test
    void anOutlineInTheMetalThatIsDashedOrOffIsDoubtedAndACentreLineIsNot() {
        assertEquals(1, read(PLATE + "; " + HOLE.formatted("OFF"), "").doubts().size());
        assertEquals(1, read(PLATE + "; " + HOLE.formatted("AUX"), "").doubts().size());
        assertEquals(
                List.of(),
                read(PLATE + "; " + HOLE.formatted("Mittellinien"), "").doubts());
        assertEquals(
                List.of(),
                read(
                                PLATE + "; " + lines(" 6 CENTER2", 25, 0, 25, 100) + "; "
                                        + lines(" 6 CENTER2", 0, 50, 50, 50) + "; "
                                        + lines(" 6 CENTER2", 10, 0, 10, 100) + "; "
                                        + lines(" 6 CENTER2", 0, 20, 50, 20),
                                "")
                        .doubts());
    }

    @Test
    void aChosenOutlineKeepsItsHolesAndOneThatIsNotThereIsRefused() {
        String framed = centred(300, 200, 0) + "; " + centred(60, 40, 0) + "; " + centred(54, 34, 0);
        assertEquals(60 * 40 - 54 * 34, area(read(framed, "", "60 x 40")), 1e-6);
        assertTrue(read(framed, "", "60 x 40").warnings().toString().contains("1 outside the chosen outline"));
        for (String wrong : List.of("40 x 60", "60", "60 x 40;")) {
            assertThrows(OutlineChoice.Needed.class, () -> read(framed, "", wrong), wrong);
        }
    }

    @Test
    void aHollowSectionIsReadWithoutAQuestion() {
        assertArea(120 * 80 - 108 * 68, centred(120, 80, 0) + "; " + centred(108, 68, 0));
        assertArea(200 * 300 - 184 * 250, centred(200, 300, 0) + "; " + centred(184, 250, 0));
        assertArea(1600 - 400 - (4 - Math.PI) * (144 - 4), centred(40, 40, 12) + "; " + centred(20, 20, 2));
        assertArea(
                100 * 50 - 2 * 44 * 42,
                centred(100, 50, 0) + "; " + lines("", 2, -21, 46, -21, 46, 21, 2, 21, 2, -21) + "; "
                        + lines("", -2, -21, -46, -21, -46, 21, -2, 21, -2, -21));
        assertArea(Math.PI * (900 - 25), "CIRCLE 10 0 20 0 40 30; CIRCLE 10 0 20 0 40 5");
    }
}
