package org.staybolt.formats.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.api.MeshedPiece;
import org.staybolt.solids.Vector;

/** Writes binary STL in millimetres, with a closed surface for each piece. */
@Component
public final class StlExporter implements Exporter {
    private static final int HEADER = 80;
    private static final int TRIANGLE = 50;
    private static final int MOST_TRIANGLES = 10_000_000;

    @Override
    public String id() {
        return "stl";
    }

    @Override
    public String label() {
        return "3D mesh as STL";
    }

    @Override
    public String ending() {
        return "stl";
    }

    @Override
    public boolean takesPart() {
        return true;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        List<MeshedPiece> pieces = export.pieces();
        long count =
                pieces.stream().mapToLong(piece -> piece.triangles().length / 3).sum();
        if (count > MOST_TRIANGLES) {
            throw new IOException("it would have more than " + MOST_TRIANGLES
                    + " triangles; export one part, or use glTF, which holds like pieces once");
        }
        ByteBuffer file =
                ByteBuffer.allocate(HEADER + 4 + TRIANGLE * (int) count).order(ByteOrder.LITTLE_ENDIAN);
        file.put("Staybolt, in millimetres".getBytes(StandardCharsets.US_ASCII))
                .position(HEADER)
                .putInt((int) count);
        for (MeshedPiece piece : pieces) {
            export.progress();
            write(piece, file);
        }
        return file.array();
    }

    private static void write(MeshedPiece piece, ByteBuffer file) {
        for (int i = 0; i < piece.triangles().length; i += 3) {
            List<Vector> corners = IntStream.range(i, i + 3)
                    .mapToObj(k -> piece.corner(piece.triangles()[k]).times(1000))
                    .toList();
            Vector normal =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
            Stream.concat(Stream.of(normal.length() > 0 ? normal.unit() : normal), corners.stream())
                    .forEach(vector -> file.putFloat((float) vector.x())
                            .putFloat((float) vector.y())
                            .putFloat((float) vector.z()));
            file.putShort((short) 0);
        }
    }
}
