package org.staybolt.formats.mesh;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.api.internal.Meshes;
import org.staybolt.documents.rendering.Colouring;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Mesh;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.solids.internal.Primitive;

/** Puts one glTF file together. Like pieces share a mesh. */
final class GlbWriter {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int CORNERS = 34_962;
    private static final int INDICES = 34_963;

    /** In glTF, y is upward. */
    private static final Placement UPRIGHT = new Placement(Vector.ZERO, Vector.X, Vector.Z.times(-1), Vector.Y);

    private final Scene scene;
    private final Colouring colouring;
    private final Meshes meshes;
    private final ByteArrayOutputStream binary = new ByteArrayOutputStream();

    /** This holds the entries of each of the file's arrays, as maps, lists, numbers and texts. */
    private final Map<String, List<Object>> arrays = new TreeMap<>();

    private final Map<Integer, Integer> materials = new HashMap<>();
    private final Map<List<Object>, Integer> written = new HashMap<>();

    GlbWriter(Scene scene, Colouring colouring) {
        this.scene = scene;
        this.colouring = colouring;
        meshes = new Meshes(scene);
    }

    private int add(String array, Map<String, Object> entry) {
        List<Object> entries = arrays.computeIfAbsent(array, key -> new ArrayList<>());
        entries.add(entry);
        return entries.size() - 1;
    }

    byte[] write(String title, String maker) throws IOException {
        add(
                "scenes",
                Map.of(
                        "nodes",
                        List.of(add(
                                "nodes",
                                Map.of("name", title, "matrix", matrix(UPRIGHT), "children", children(scene))))));
        add("buffers", Map.of("byteLength", binary.size()));
        Map<String, Object> all = new HashMap<>(arrays);
        all.put("asset", Map.of("version", "2.0", "generator", maker));
        all.put("scene", 0);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            value(all, json);
        }
        text.writeBytes(" ".repeat(Math.floorMod(-text.size(), 4)).getBytes(StandardCharsets.US_ASCII));
        int length = 28 + text.size() + binary.size();
        return buffer(length)
                .putInt(MAGIC)
                .putInt(2)
                .putInt(length)
                .putInt(text.size())
                .putInt(JSON_CHUNK)
                .put(text.toByteArray())
                .putInt(binary.size())
                .putInt(BINARY_CHUNK)
                .put(binary.toByteArray())
                .array();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void value(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (String name :
                    fields.keySet().stream().map(String::valueOf).sorted().toList()) {
                json.writeFieldName(name);
                value(fields.get(name), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    private List<Integer> children(Scene part) {
        List<Integer> nodes = new ArrayList<>();
        for (Body body : part.given()) {
            int colour = colouring.of(part.path(), body);
            Pieces.of(body.solid())
                    .forEach(piece -> nodes.add(add(
                            "nodes",
                            Map.of(
                                    "name",
                                    body.name(),
                                    "matrix",
                                    matrix(piece.placement()),
                                    "mesh",
                                    mesh(piece.primitive(), body.name(), colour)))));
        }
        part.parts().stream()
                .filter(Scene::hasGiven)
                .forEach(inner -> nodes.add(add("nodes", Map.of("name", inner.name(), "children", children(inner)))));
        return nodes;
    }

    private static List<Double> matrix(Placement placement) {
        List<Double> columns = new ArrayList<>();
        Stream.of(placement.x(), placement.y(), placement.z(), placement.origin())
                .forEach(column -> Collections.addAll(
                        columns, column.x(), column.y(), column.z(), columns.size() == 12 ? 1.0 : 0.0));
        return columns;
    }

    private int mesh(Primitive primitive, String name, int colour) {
        return written.computeIfAbsent(List.of(primitive, name, colour), key -> {
            Mesh mesh = meshes.of(primitive);
            ByteBuffer indices = buffer(4 * mesh.triangles().length);
            indices.asIntBuffer().put(mesh.triangles());
            int triangles = add(
                    "accessors",
                    Map.of(
                            "bufferView",
                            view(indices, INDICES),
                            "componentType",
                            UNSIGNED_INT,
                            "count",
                            mesh.triangles().length,
                            "type",
                            "SCALAR"));
            return add(
                    "meshes",
                    Map.of(
                            "name",
                            name,
                            "primitives",
                            List.of(Map.of(
                                    "attributes",
                                    Map.of("POSITION", vectors(mesh.points()), "NORMAL", vectors(mesh.normals())),
                                    "indices",
                                    triangles,
                                    "material",
                                    material(colour)))));
        });
    }

    private int view(ByteBuffer bytes, int target) {
        int offset = binary.size();
        binary.writeBytes(bytes.array());
        return add(
                "bufferViews",
                Map.of("buffer", 0, "byteOffset", offset, "byteLength", bytes.capacity(), "target", target));
    }

    private int vectors(float[] numbers) {
        ByteBuffer bytes = buffer(4 * numbers.length);
        bytes.asFloatBuffer().put(numbers);
        List<DoubleSummaryStatistics> spans = IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.range(0, numbers.length / 3)
                        .mapToDouble(i -> numbers[3 * i + axis])
                        .summaryStatistics())
                .toList();
        return add(
                "accessors",
                Map.of(
                        "bufferView",
                        view(bytes, CORNERS),
                        "componentType",
                        FLOAT,
                        "count",
                        numbers.length / 3,
                        "type",
                        "VEC3",
                        "min",
                        spans.stream().map(DoubleSummaryStatistics::getMin).toList(),
                        "max",
                        spans.stream().map(DoubleSummaryStatistics::getMax).toList()));
    }

    /** The format wants its colours linear, without a screen's gamma. */
    private int material(int colour) {
        return materials.computeIfAbsent(
                colour,
                key -> add(
                        "materials",
                        Map.of(
                                "pbrMetallicRoughness",
                                Map.of(
                                        "metallicFactor",
                                        0.2,
                                        "roughnessFactor",
                                        0.6,
                                        "baseColorFactor",
                                        DoubleStream.concat(
                                                        IntStream.of(16, 8, 0)
                                                                .mapToDouble(shift -> Math.pow(
                                                                        (colour >> shift & 0xFF) / 255.0, 2.2)),
                                                        DoubleStream.of(1))
                                                .boxed()
                                                .toList()))));
    }
}
