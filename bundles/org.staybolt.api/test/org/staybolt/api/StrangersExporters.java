package org.staybolt.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.staybolt.solids.Vector;

/** Two exporters that use the public packages alone. */
final class StrangersExporters {
    private StrangersExporters() {}

    private abstract static class TextExporter implements Exporter {
        @Override
        public String id() {
            return getClass().getSimpleName();
        }

        @Override
        public String label() {
            return id();
        }

        @Override
        public String ending() {
            return "txt";
        }

        @Override
        public byte[] export(Export export) throws IOException {
            List<String> lines = new ArrayList<>();
            write(export, lines);
            return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
        }

        abstract void write(Export export, List<String> lines) throws IOException;
    }

    /** Writes the text form of STL, in metres. */
    static final class TextStl extends TextExporter {
        @Override
        void write(Export export, List<String> lines) throws IOException {
            lines.add("solid");
            for (MeshedPiece piece : export.pieces()) {
                export.progress();
                for (int i = 0; i < piece.triangles().length; i += 3) {
                    lines.addAll(List.of("facet normal 0 0 0", "outer loop"));
                    for (int k = i; k < i + 3; k++) {
                        Vector corner = piece.corner(piece.triangles()[k]);
                        lines.add("vertex " + corner.x() + " " + corner.y() + " " + corner.z());
                    }
                    lines.addAll(List.of("endloop", "endfacet"));
                }
            }
            lines.add("endsolid");
        }
    }

    /** Lists the circles and the dimensions of the chosen part's drawings. */
    static final class ListedDrawings extends TextExporter {
        @Override
        void write(Export export, List<String> lines) throws IOException {
            lines.add(export.title() + " of " + export.provenance().fileName() + " in " + export.units()
                    + " units, made of "
                    + export.part().orElseThrow().settings().get("material"));
            for (LineDrawing drawing : export.drawings()) {
                drawing.shapes().stream()
                        .filter(shape -> shape.radius() > 0)
                        .forEach(
                                shape -> lines.add("circle of " + shape.part() + ", radius " + (float) shape.radius()));
                drawing.dimensions().forEach(dimension -> lines.add("dimension " + dimension.text()));
            }
        }
    }
}
