package org.staybolt.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.acceptance.Weighed;
import org.staybolt.api.internal.ExportJob;
import org.staybolt.api.internal.Exporters;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Tree;
import org.staybolt.solids.Vector;
import org.staybolt.units.quantity.UnitSystem;

/** Holds that a stranger's exporter has all that the built-in ones have. */
class ExportTest {
    private static final String TIE =
            "<part type='members:Tie' name='rod' material='iron' force='1 kN' length='2 m' x='1 m' z='3 m'>"
                    + "<section type='sb:Rectangle' width='40 mm' height='50 mm'/></part>";
    private static final String BOILER = "<part type='boilers:Boiler' name='boiler' pressure='5 at'>"
            + "<part type='boilers:Barrel' name='barrel' material='iron' diameter='1 m' thickness='12 mm' length='2 m'>"
            + TestMachines.SEAMLESS + "</part></part>";

    private final List<String> remarks = new ArrayList<>();

    private ExportJob job(String parts, String chosen) {
        EvaluatedMachine machine = Weighed.of(parts).machine();
        Machine model = machine.file().machine();
        return new ExportJob(
                machine,
                chosen.isEmpty() ? model : Tree.find(model, chosen).orElseThrow(),
                UnitSystem.TECHNICAL,
                new Provenance("a.machine", "00", List.of(), "1.2.3", LocalDate.of(2020, 1, 2)),
                () -> {},
                PictureOptions.USUAL,
                ReportOptions.USUAL,
                remarks::add);
    }

    private List<String> lines(ExportJob job, Exporter exporter) throws IOException {
        return new String(job.run(exporter), StandardCharsets.UTF_8).lines().toList();
    }

    /** A proxy has the interface and nothing else, so any cast of it would throw. */
    @Test
    void everyExporterWorksThroughTheInterfaceAlone() throws IOException {
        ExportJob job = job(BOILER, "");
        Export bare = (Export) Proxy.newProxyInstance(
                Export.class.getClassLoader(), new Class<?>[] {Export.class}, (proxy, method, arguments) -> {
                    try {
                        return method.invoke(job, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        assertTrue(Exporters.all().size() >= 12);
        for (Exporter exporter : Exporters.all()) {
            byte[] written = exporter.export(bare);
            assertTrue(written.length > 100, exporter.id());
            // A PDF file gets a new id each time.
            if (!exporter.ending().equals("pdf")) {
                assertArrayEquals(job.run(exporter), written, exporter.id());
            }
        }
    }

    /** The volume is by Gauss's theorem, from the file that the exporter writes. */
    @Test
    void aStrangerCanWriteTheSolids() throws IOException {
        List<Vector> corners = lines(job(TIE + BOILER, "rod"), new StrangersExporters.TextStl()).stream()
                .filter(line -> line.startsWith("vertex "))
                .map(line -> Stream.of(line.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(xyz -> new Vector(xyz[0], xyz[1], xyz[2]))
                .toList();
        double volume = 0;
        for (int i = 0; i < corners.size(); i += 3) {
            volume += corners.get(i).dot(corners.get(i + 1).cross(corners.get(i + 2))) / 6;
        }
        assertEquals(3 * 12, corners.size());
        assertEquals(0.04 * 0.05 * 2, volume, 1e-8);
        assertEquals(3.025, corners.stream().mapToDouble(Vector::z).max().orElseThrow(), 1e-6);
    }

    @Test
    void aStrangerCanWriteTheDrawingsWithTheInputs() throws IOException {
        List<String> sketch = lines(job(BOILER, "boiler.barrel"), new StrangersExporters.ListedDrawings());
        assertEquals("boiler.barrel of a.machine in technical units, made of iron", sketch.get(0));
        assertTrue(sketch.contains("circle of boiler.barrel, radius 0.512"), sketch::toString);
        assertTrue(
                sketch.stream().anyMatch(line -> line.startsWith("dimension") && line.endsWith(" 100 cm")),
                sketch::toString);

        List<LineDrawing> views = job(TIE + BOILER, "").drawings();
        assertEquals(3, views.size());
        assertTrue(views.get(2).title().endsWith(": end view"));
        assertTrue(views.get(2).shapes().stream()
                .anyMatch(shape -> shape.part().equals("boiler.barrel")
                        && Math.abs(shape.holes().get(0).radius() - 0.5) < 1e-9));
    }

    @Test
    void whatLacksASizeIsRemarkedOnAndNoSolidIsRefused() throws IOException {
        String unsized = TIE.replace("'rod'", "'stay'").replace("length='2 m'", "");
        assertEquals(
                List.of("rod"),
                job(TIE + unsized, "").pieces().stream().map(MeshedPiece::part).toList());
        assertEquals(List.of("stay is left out: length is not given"), remarks);
        assertThrows(IOException.class, () -> job(unsized, "").pieces());
    }
}
