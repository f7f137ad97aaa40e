package org.staybolt.ui.editor.form;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.staybolt.documents.layout.Palette;
import org.staybolt.documents.layout.Surface;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.readers.dxf.DxfDrawing;
import org.staybolt.ui.widgets.Theme;

/**
 * Holds a drawing's layers, and the section that is read from them.  *
 *
 * @param reading is empty if it is refused
 */
record DrawnLayers(List<DxfDrawing.Layer> layers, Optional<DxfDrawing.Reading> reading) {
    static final DrawnLayers NONE = new DrawnLayers(List.of(), Optional.empty());
    private static final int MARGIN = 8;

    /** Reads what it can of a drawing. The check tells of any fault, beside the field. */
    static DrawnLayers of(Path file, String list, String outline) {
        List<DxfDrawing.Layer> layers = List.of();
        try {
            DxfDrawing drawing = new DxfDrawing(MachineFile.bytesOf(file));
            layers = drawing.layers();
            return new DrawnLayers(layers, Optional.of(drawing.read(list, outline)));
        } catch (UnreadableFile | ImpossibleInput e) {
            return new DrawnLayers(layers, Optional.empty());
        }
    }

    /** The metal is filled, and all else that the drawing shows is faint. */
    void paint(Surface surface, double width, double height) {
        List<double[]> lines = layers.stream()
                .filter(layer -> !layer.hidden())
                .flatMap(layer -> layer.lines().stream())
                .toList();
        List<DxfDrawing.Edge> edges = reading.map(DxfDrawing.Reading::edges).orElse(List.of());
        UnaryOperator<double[]> fit = fitting(
                edges.isEmpty()
                        ? lines
                        : edges.stream().map(DxfDrawing.Edge::points).toList(),
                edges.isEmpty() ? 1 : 0.8,
                width,
                height);
        Palette palette = Theme.palette();
        edges.forEach(
                edge -> surface.fill(fit.apply(edge.points()), edge.hole() ? palette.paper() : palette.scenery()));
        lines.forEach(line -> surface.line(Surface.Stroke.solid(palette.faint(), 0.6), false, fit.apply(line)));
        edges.forEach(
                edge -> surface.line(Surface.Stroke.solid(palette.accent(), 1.8), true, fit.apply(edge.points())));
    }

    private static UnaryOperator<double[]> fitting(List<double[]> lines, double share, double width, double height) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        lines.forEach(line -> IntStream.range(0, line.length).forEach(i -> (i % 2 == 0 ? xs : ys).accept(line[i])));
        double scale = share
                * Math.min(
                        (width - 2 * MARGIN) / (xs.getMax() - xs.getMin()),
                        (height - 2 * MARGIN) / (ys.getMax() - ys.getMin()));
        return line -> IntStream.range(0, line.length)
                .mapToDouble(i -> i % 2 == 0
                        ? width / 2 + scale * (line[i] - (xs.getMin() + xs.getMax()) / 2)
                        : height / 2 - scale * (line[i] - (ys.getMin() + ys.getMax()) / 2))
                .toArray();
    }
}
