package org.staybolt.documents.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertContains;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Pen;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.Coverage;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.model.Group;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.quantity.UnitSystem;

/** Drawings and pages, painted on a surface that only takes notes. */
class DrawingTest {
    private static final DrawingStyle LOOK =
            new DrawingStyle(Palette.LIGHT, new Surface.Face(13, false, false), UnitSystem.TECHNICAL);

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
        for (Path example : Checkout.machines()) {
            Session session = TestMachines.CHECKER.open(TestMachines.read(example));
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
                ResultPage.of(part, Coverage.NONE, new Glossary(TestMachines.CHECKER, part.type()), LOOK, notes, 600)
                        .paint(notes, 0, Double.MAX_VALUE);
                assertTrue(notes.extent.getMaxX() < 606, part.path() + notes.extent);
            });
        }
    }

    @Test
    void theElevationIsToScaleNamesFailuresAndCanBeClicked() {
        MachineFile file = TestMachines.read(Checkout.text(Checkout.EXAMPLE).replace("\"5 at\"", "\"10 at\""));
        Session session = TestMachines.CHECKER.open(file);
        Sketch sketch = session.elevation(file.machine(), session.scene(file.machine()), OrthographicView.SIDE);
        Sketch.Shape wheel = sketch.shapes().stream()
                .filter(shape -> shape.part().equals("engine.driving") && shape.ink() == Pen.Ink.THIN)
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

    @Test
    void inEveryViewWhatFailsIsDrawnLastAndRodsAndTubesShow() {
        MachineFile file = TestMachines.read(Checkout.text(Checkout.ROOT.resolve("examples/gotthard.machine"))
                .replace("thickness=\"0.1 in\"", "thickness=\"0.01 in\""));
        EvaluatedMachine machine = new EvaluatedMachine(TestMachines.CHECKER, file, () -> false);
        for (OrthographicView aspect : OrthographicView.values()) {
            Drawing drawing = Drawing.elevationOf(machine, file.machine(), aspect, LOOK);
            assertTrue(drawing.shown().containsAll(List.of("engine.third.connectingRod", "engine.first.couplingRod")));
            Sketch.Shape tube = drawing.sketch().shapes().stream()
                    .filter(shape -> shape.part().equals("engine.boiler.tubes"))
                    .findFirst()
                    .orElseThrow();
            double[] at = tube.points();
            double x = tube.radius() > 0 ? at[0] + 0.997 * tube.radius() : (at[0] + at[at.length / 4 * 2]) / 2;
            double y = tube.radius() > 0 ? at[1] : (at[1] + at[at.length / 4 * 2 + 1]) / 2;
            assertEquals(
                    Optional.of("engine.boiler.tubes"),
                    drawing.partAt(new Notes(), new Viewport(0, 0, 1e5), 1e5 * x, -1e5 * y));
        }
    }
}
