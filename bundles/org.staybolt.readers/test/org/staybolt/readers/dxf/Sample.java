package org.staybolt.readers.dxf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.staybolt.mechanics.geometry.Loop;

/** Writes small drawings. In the shorthand, a semicolon parts entities and a space parts codes and values. */
final class Sample {
    static final String PLATE = plate(50, 100, "");

    private Sample() {}

    static String plate(double width, double height, String more) {
        return "LWPOLYLINE %3$s70 1 10 0 20 0 10 %1$s 20 0 10 %1$s 20 %2$s 10 0 20 %2$s"
                .formatted(width, height, more.isEmpty() ? "" : more + " ");
    }

    /** A line from each point to the next. */
    static String lines(String more, double... xy) {
        return IntStream.range(0, xy.length / 2 - 1)
                .mapToObj(i -> "LINE%s 10 %s 20 %s 11 %s 21 %s"
                        .formatted(more, xy[2 * i], xy[2 * i + 1], xy[2 * i + 2], xy[2 * i + 3]))
                .collect(Collectors.joining("; "));
    }

    private static String section(String name, String entries) {
        return "0 SECTION 2 " + name + (entries.isEmpty() ? "" : " 0 " + entries.replace("; ", " 0 ")) + " 0 ENDSEC ";
    }

    static String text(String tables, String blocks, String entities) {
        return ("0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251 9 $INSUNITS 70 4 0 ENDSEC " + section("TABLES", tables)
                        + section("BLOCKS", blocks) + section("ENTITIES", entities) + "0 EOF ")
                .replace(" ", "\r\n");
    }

    static DxfDrawing drawing(String tables, String blocks, String entities) {
        return new DxfDrawing(text(tables, blocks, entities).getBytes(Charset.forName("windows-1251")));
    }

    static double area(DxfDrawing.Reading reading) {
        return reading.region().loops().mapToDouble(Loop::area).sum();
    }

    /** The same in binary form, for the codes that these samples use. */
    static byte[] binary(String text, boolean shortCodes) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * text.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
        String[] lines = text.split("\r\n");
        for (int i = 0; i < lines.length; i += 2) {
            short code = Short.parseShort(lines[i]);
            if (shortCodes) {
                bytes.put((byte) code);
            } else {
                bytes.putShort(code);
            }
            if (code < 10) {
                bytes.put((lines[i + 1] + "\0").getBytes(StandardCharsets.UTF_8));
            } else if (code >= 60 && code < 80) {
                bytes.putShort(Short.parseShort(lines[i + 1]));
            } else {
                bytes.putDouble(Double.parseDouble(lines[i + 1]));
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }
}
