package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Bench.assertContains;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.staybolt.checks.engine.Session;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Sketch;
import org.staybolt.drawing.Drawing;
import org.staybolt.drawing.Look;
import org.staybolt.drawing.Palette;
import org.staybolt.drawing.ResultPage;
import org.staybolt.drawing.Surface;
import org.staybolt.drawing.Viewport;
import org.staybolt.model.Group;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.quantity.UnitSystem;

/** Drawings and pages, painted on a surface that only takes notes. */
class DrawingTest {
    private static final Look LOOK = new Look(Palette.LIGHT, new Surface.Face(13, false, false), UnitSystem.TECHNICAL);

    private static final class Notes implements Surface {
        final List<String> texts = new ArrayList<>();
        final java.awt.geom.Rectangle2D.Double extent = new java.awt.geom.Rectangle2D.Double(100, 100, 0, 0);

        @Override
        public void fill(double[] points, int colour) {
            for (int i = 0; i < points.length; i += 2) {
                assertTrue(Double.isFinite(points[i] + points[i + 1]));
                extent.add(points[i], points[i + 1]);
            }
        }

        @Override
        public void line(Stroke stroke, boolean closed, double... points) {
            fill(points, 0);
        }

        @Override
        public void text(String text, double x, double baseline, Face face, int colour) {
            texts.add(text);
            fill(new double[] {x, baseline, x + width(text, face), baseline}, 0);
        }

        @Override
        public double width(String text, Face face) {
            return 0.55 * face.size() * text.length();
        }
    }

    @Test
    void everyPartHasASketchThatFitsAndAPageThatDoesToo() {
        for (Path example : Bench.machines()) {
            Session session = Bench.CHECKER.open(Bench.read(Bench.text(example)));
            Map<EObject, PartResult> parts = session.check(() -> false).parts();
            parts.forEach((element, part) -> {
                Drawing drawing = new Drawing(session.sketch(element), parts.values(), LOOK, false);
                assertTrue(!drawing.isEmpty() || element instanceof Group, part.path());
                Notes notes = new Notes();
                if (!drawing.isEmpty()) {
                    drawing.paint(notes, drawing.fit(notes, 10, 10, 580, 380), "");
                }
                assertTrue(
                        new java.awt.geom.Rectangle2D.Double(0, 0, 600, 400).contains(notes.extent)
                                || drawing.isEmpty(),
                        part.path() + notes.extent);
                ResultPage.of(part, LOOK, notes, 600).paint(notes, 0, Double.MAX_VALUE);
                assertTrue(notes.extent.getMaxX() < 606, part.path() + notes.extent);
            });
        }
    }

    @Test
    void theElevationIsToScaleNamesFailuresAndCanBeClicked() {
        MachineFile file = Bench.read(Bench.text(Bench.EXAMPLE).replace("\"5 at\"", "\"10 at\""));
        Session session = Bench.CHECKER.open(file);
        Sketch sketch = session.elevation(file.machine());
        Sketch.Shape wheel = sketch.shapes().stream()
                .filter(shape -> shape.part().equals("engine.driving"))
                .findFirst()
                .orElseThrow();
        assertArrayEquals(
                new double[] {1.8, 0.9, 0.9},
                new double[] {wheel.points()[0], wheel.points()[1], wheel.radius()},
                1e-12);

        Drawing drawing = new Drawing(sketch, session.check(() -> false).parts().values(), LOOK, true);
        Notes notes = new Notes();
        Viewport view = new Viewport(0, 0, 500);
        drawing.paint(notes, view, "");
        assertContains(notes.texts.toString(), "wheelbase 380 cm", "✕ 181 %");
        assertEquals(Optional.of("engine.driving.crankAxle"), drawing.partAt(notes, view, 900, -450));
        assertEquals(Optional.empty(), drawing.partAt(notes, view, -5000, 0));
    }
}
