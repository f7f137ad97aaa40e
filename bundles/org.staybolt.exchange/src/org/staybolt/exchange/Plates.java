package org.staybolt.exchange;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Sketch;
import org.staybolt.documents.Checked;
import org.staybolt.documents.Fonts;
import org.staybolt.documents.SvgSurface;
import org.staybolt.drawing.Caption;
import org.staybolt.drawing.Drawing;
import org.staybolt.drawing.Look;
import org.staybolt.drawing.Palette;
import org.staybolt.drawing.Surface;
import org.staybolt.drawing.Surface.Face;
import org.staybolt.drawing.Viewport;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.UnitSystem;

/** The drawings that stand for a machine or a part, as an SVG or DXF file. */
public final class Plates {
    private static final double POINTS_A_METRE = 72 / 0.0254;
    private static final double WIDTH = 0.297 * POINTS_A_METRE;
    private static final double HEIGHT = 0.21 * POINTS_A_METRE;
    private static final double MARGIN = 28;
    private static final Face FACE = new Face(10, false, false);

    private static final int MOST_LINES = 24;
    private static final double LINE = 1.3 * FACE.size();

    /**
     * @param coloured whether it needs the legend
     * @param caption its lines, which stand under the title
     */
    private record Plate(String title, Drawing drawing, boolean coloured, List<Caption.Line> caption) {
        double top() {
            return 2 * MARGIN + LINE * caption.size();
        }

        Viewport fit() {
            return drawing.fit(Fonts.MEASURE, MARGIN, top(), WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN - top());
        }

        void writeCaption(Surface surface, double down, Palette palette) {
            for (int i = 0; i < caption.size(); i++) {
                surface.text(
                        caption.get(i).text(),
                        MARGIN,
                        down + 1.9 * MARGIN + LINE * i,
                        FACE,
                        caption.get(i).tone().colour(palette));
            }
        }
    }

    private final Look look;
    private final List<Plate> plates = new ArrayList<>();

    /** A part's sketch, or else the elevation, or else the sketches of all the parts in it. */
    public Plates(Checked machine, EObject top, UnitSystem units) {
        look = new Look(Palette.LIGHT, FACE, units);
        PartResult whole = machine.resultOf(top);
        String title = top.eContainer() == null ? Tree.name(top) : Tree.path(top);
        add(title, machine.sketch(top, look), false, whole);
        if (plates.isEmpty()) {
            add(title, machine.elevation(top, look), true, whole);
        }
        if (plates.isEmpty()) {
            machine.parts().stream()
                    .filter(part -> EcoreUtil.isAncestor(top, part))
                    .forEach(part -> add(
                            Tree.path(part),
                            machine.sketch(part, look),
                            false,
                            plates.isEmpty() ? whole : machine.resultOf(part)));
        }
    }

    /** @param subject what the caption speaks of: on the first sheet, all that was asked for */
    private void add(String title, Drawing drawing, boolean coloured, PartResult subject) {
        if (!drawing.isEmpty()) {
            plates.add(new Plate(
                    title,
                    drawing,
                    coloured,
                    Caption.of(subject, drawing).stream()
                            .flatMap(Plates::wrapped)
                            .limit(MOST_LINES)
                            .toList()));
        }
    }

    private static Stream<Caption.Line> wrapped(Caption.Line line) {
        List<String> rows = new ArrayList<>(List.of(""));
        for (String item : line.text().split("(?<=, )")) {
            String row = rows.get(rows.size() - 1);
            if (!row.isEmpty() && Fonts.MEASURE.width(row + item, FACE) > WIDTH - 2 * MARGIN) {
                rows.add(item);
            } else {
                rows.set(rows.size() - 1, row + item);
            }
        }
        return rows.stream().map(row -> new Caption.Line(row, line.tone()));
    }

    public boolean isEmpty() {
        return plates.isEmpty();
    }

    /** Each drawing on an A4 sheet, at a standard scale. */
    public byte[] svg() {
        SvgSurface svg = new SvgSurface();
        svg.fill(
                Surface.box(0, 0, WIDTH, HEIGHT * plates.size()), look.palette().paper());
        for (int i = 0; i < plates.size(); i++) {
            Plate plate = plates.get(i);
            double top = i * HEIGHT;
            Viewport fitted = plate.fit();
            double reduction = standard(POINTS_A_METRE / fitted.scale());
            plate.drawing()
                    .paint(
                            svg,
                            fitted.zoomed(
                                            POINTS_A_METRE / reduction / fitted.scale(),
                                            WIDTH / 2,
                                            (HEIGHT - 2 * MARGIN + plate.top()) / 2)
                                    .moved(0, top),
                            "");
            boolean measured = plate.drawing().sketch().marks().stream().anyMatch(Sketch.Span.class::isInstance);
            String scale = reduction >= 1 ? "1:" + Numbers.round(reduction, 3) : Numbers.round(1 / reduction, 3) + ":1";
            svg.text(
                    plate.title() + (measured ? "  (" + scale + ")" : ""),
                    MARGIN,
                    top + 1.3 * MARGIN,
                    FACE.scaled(1.3).inBold(),
                    look.palette().ink());
            plate.writeCaption(svg, top, look.palette());
            look.legend(svg, MARGIN, top + HEIGHT - 1.3 * MARGIN);
            svg.text(
                    plate.coloured()
                            ? "Sizes that are inputs are to scale. The rest is only suggested."
                            : "A section beside a bar has a scale of its own. Sizes that are no inputs are only suggested.",
                    MARGIN,
                    top + HEIGHT - 0.7 * MARGIN,
                    FACE.scaled(0.8),
                    look.palette().faint());
        }
        String size = "xmlns=\"http://www.w3.org/2000/svg\" width=\"297mm\" height=\"" + 210 * plates.size() + "mm\"";
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.element(WIDTH, HEIGHT * plates.size(), size))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static double standard(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 2.5, 4, 5, 10)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10);
    }

    /** In true size, side by side. The first drawing keeps its own origin. */
    public byte[] dxf() {
        DxfWriter dxf = new DxfWriter(look.units() == UnitSystem.IMPERIAL);
        double edge = Double.NaN;
        for (Plate plate : plates) {
            Viewport fitted = plate.fit();
            double shift = Double.isNaN(edge) ? 0 : edge + fitted.x() / fitted.scale();
            plate.drawing()
                    .sketch()
                    .shapes()
                    .forEach(shape -> dxf.shape(shape, shift, plate.drawing().band(shape)));
            Surface notes = dxf.notes(fitted, shift);
            plate.drawing().annotate(notes, fitted);
            notes.text(plate.title(), MARGIN, 1.3 * MARGIN, FACE.scaled(1.3), 0);
            plate.writeCaption(notes, 0, look.palette());
            edge = shift + (WIDTH - fitted.x()) / fitted.scale();
        }
        return dxf.finish();
    }
}
