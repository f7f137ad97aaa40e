package org.staybolt.readers.dxf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.staybolt.mechanics.ImpossibleInput;

/** Reads the pairs of a DXF file in its binary form, in which the code tells how long the value is. */
final class BinaryPairs implements Supplier<GroupPair> {
    static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0";

    private enum Kind {
        TEXT,
        REAL,
        BYTE,
        SHORT,
        INT,
        LONG,
        CHUNK
    }

    /** Each kind holds from its code up to the next code in the map. */
    private static final NavigableMap<Integer, Kind> KINDS = new TreeMap<>();

    static {
        from(Kind.TEXT, 0, 100, 300, 320, 390, 410, 430, 470, 1005);
        from(Kind.REAL, 10, 110, 210, 460, 1010);
        from(Kind.BYTE, 290);
        from(Kind.SHORT, 60, 170, 270, 370, 400, 1060);
        from(Kind.INT, 90, 420, 440, 1071);
        from(Kind.LONG, 160);
        from(Kind.CHUNK, 310, 1004);
    }

    private final ByteBuffer bytes;
    /** Up to release 12 a code takes one byte. The first code is a zero, and a letter follows it. */
    private final boolean shortCodes;

    BinaryPairs(byte[] file) {
        bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(SENTINEL.length());
        shortCodes = bytes.remaining() > 1 && file[SENTINEL.length() + 1] != 0;
    }

    private static void from(Kind kind, int... codes) {
        IntStream.of(codes).forEach(code -> KINDS.put(code, kind));
    }

    @Override
    public GroupPair get() {
        int at = bytes.position();
        try {
            int code = shortCodes ? Byte.toUnsignedInt(bytes.get()) : 0xFF;
            code = code == 0xFF ? Short.toUnsignedInt(bytes.getShort()) : code;
            if (code > 1071) {
                throw new ImpossibleInput("byte " + at + " should hold a group code, so the drawing is damaged");
            }
            return new GroupPair(code, value(KINDS.floorEntry(code).getValue()), at, true);
        } catch (BufferUnderflowException e) {
            throw new ImpossibleInput("the drawing is cut off after byte " + at);
        }
    }

    private String value(Kind kind) {
        return switch (kind) {
            case TEXT -> text();
            case REAL -> Double.toString(bytes.getDouble());
            case BYTE -> Integer.toString(bytes.get());
            case SHORT -> Integer.toString(bytes.getShort());
            case INT -> Integer.toString(bytes.getInt());
            case LONG -> Long.toString(bytes.getLong());
            case CHUNK -> {
                bytes.get(new byte[Byte.toUnsignedInt(bytes.get())]);
                yield "";
            }
        };
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (byte next = bytes.get(); next != 0; next = bytes.get()) {
            text.append((char) Byte.toUnsignedInt(next));
        }
        return text.toString().strip();
    }
}
