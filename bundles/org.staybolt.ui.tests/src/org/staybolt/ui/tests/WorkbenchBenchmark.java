package org.staybolt.ui.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.staybolt.ui.Opener;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.ProblemMarkers;

/** Times the running workbench. It is no test: only releng/benchmark runs it, after it has made the large machine. */
class WorkbenchBenchmark {
    private static final Path HOME = Path.of(System.getProperty("staybolt.home"));
    private static final int WARMING = 5;
    private static final int RUNS = 25;

    /** The longest that one event has held the display since this was last cleared, in nanoseconds. */
    private long longest;

    @AfterEach
    void tidy() throws Exception {
        Driver.page().closeAllEditors(false);
        Machines.root().delete(true, true, null);
    }

    private double millisecondsUntil(Runnable action, Callable<Boolean> done) throws Exception {
        long start = System.nanoTime();
        action.run();
        longest = Math.max(longest, System.nanoTime() - start);
        while (!done.call()) {
            long before = System.nanoTime();
            if (Display.getCurrent().readAndDispatch()) {
                longest = Math.max(longest, System.nanoTime() - before);
            } else {
                Thread.sleep(1);
            }
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private void pause() throws Exception {
        long end = System.currentTimeMillis() + 250;
        millisecondsUntil(() -> {}, () -> System.currentTimeMillis() > end);
    }

    private static MachineEditor open(byte[] bytes, String path) throws Exception {
        MachineEditor editor =
                Opener.open(Machines.create("shed", "m.machine", bytes)).orElseThrow();
        Driver.select(editor, path);
        Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
        return editor;
    }

    private static String summary(double[] times) {
        double[] warm = Arrays.stream(times).skip(WARMING).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "first %.0f ms, median %.0f ms, slowest %.0f ms",
                times[0],
                warm[warm.length / 2],
                warm[warm.length - 1]);
    }

    @Test
    void saveToMarkers() throws Exception {
        MachineEditor editor =
                open(Files.readAllBytes(HOME.resolve("examples/locomotive.machine")), "engine.boiler.dome");
        double[] times = new double[WARMING + RUNS];
        for (int i = 0; i < times.length; i++) {
            boolean failing = i % 2 == 0;
            Driver.type("thickness", failing ? "3 mm" : "1 cm");
            pause();
            times[i] = millisecondsUntil(
                    () -> Driver.page().saveEditor(editor, false),
                    () -> failing
                            == ProblemMarkers.of(editor.file()).stream()
                                    .anyMatch(marker ->
                                            marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR));
        }
        System.out.println("workbench: save to markers: " + summary(times));
    }

    @Test
    void typingInALargeMachine() throws Exception {
        type(false);
        type(true);
    }

    private void type(boolean flat) throws Exception {
        String shed = Files.readString(HOME.resolve(".build/benchmark/10000.machine"));
        String barrels = IntStream.range(0, 10_000)
                .mapToObj(i -> "<part xsi:type='boilers:Barrel' name='b" + i
                        + "' material='boiler-steel' diameter='1 m' thickness='2 cm' pressure='5 at'/>\n")
                .collect(Collectors.joining("", shed.substring(0, shed.indexOf("<part")), "</sb:Machine>"));
        MachineEditor editor = open(
                (flat ? barrels : shed).getBytes(StandardCharsets.UTF_8), flat ? "b100" : "no100.engine.boiler.barrel");

        double[] times = new double[WARMING + RUNS];
        for (int i = 0; i < times.length; i++) {
            String text = 13 + i + " mm";
            longest = i == WARMING ? 0 : longest;
            times[i] = millisecondsUntil(
                    () -> Driver.field("thickness").setText(text), editor.editing().results::isCurrent);
            pause();
        }
        String machine = "workbench: 10 000 parts " + (flat ? "in one list" : "in engines");
        System.out.println(machine + ": key to results on the page: " + summary(times) + "; longest pause "
                + longest / 1_000_000 + " ms");
        restructure(editor, machine);
        tidy();
    }

    private static boolean isLaidOut() {
        return !Driver.field("name").getParent().getLayoutDeferred();
    }

    /** To new results on the page, and to their being painted. GTK paints the whole window in one event. */
    private double[] millisecondsToResults(MachineEditor editor, Runnable edit) throws Exception {
        Display display = Display.getCurrent();
        boolean[] painted = {false};
        Listener watch = event -> painted[0] = editor.editing().results.isCurrent();
        display.addFilter(SWT.Paint, watch);
        double results = millisecondsUntil(edit, () -> editor.editing().results.isCurrent() && isLaidOut());
        double painting = millisecondsUntil(() -> {}, () -> painted[0]);
        display.removeFilter(SWT.Paint, watch);
        return new double[] {results, results + painting};
    }

    private void restructure(MachineEditor editor, String machine) throws Exception {
        EObject barrel = editor.editing().selection.element().orElseThrow();
        List<String> edits = List.of("renaming", "adding", "deleting");
        double[][] times = new double[edits.size()][WARMING + RUNS];
        double[][] painted = new double[edits.size()][WARMING + RUNS];
        for (int i = 0; i < times[0].length; i++) {
            String name = "shell" + i;
            List<Runnable> steps = List.of(
                    () -> Driver.type("name", name),
                    () -> Commands.run("org.staybolt.ui.duplicate", Map.of()),
                    () -> Commands.run("org.staybolt.ui.delete", Map.of()));
            editor.editing().selection.select(barrel);
            for (int step = 0; step < steps.size(); step++) {
                do {
                    pause();
                } while (!Job.getJobManager().isIdle());
                double[] both = millisecondsToResults(editor, steps.get(step));
                times[step][i] = both[0];
                painted[step][i] = both[1];
            }
        }
        for (int step = 0; step < edits.size(); step++) {
            System.out.println(machine + ": " + edits.get(step) + ": " + summary(times[step]) + "; painted: "
                    + summary(painted[step]));
        }
    }

    /** Each frame is a step of an orbit, from the mouse's event to the picture on the screen. */
    @Test
    void orbiting() throws Exception {
        open(Files.readAllBytes(HOME.resolve("examples/gotthard.machine")), "engine.boiler.dome");
        Driver.page().getWorkbenchWindow().getShell().setBounds(0, 0, 1600, 1000);
        Canvas canvas = ScenePageTest.show();
        Driver.waitUntil("made", () -> Driver.says("engine.boiler.dome: "));
        pause();
        canvas.setBounds(0, 0, 1280, 800);
        int[] painted = {0};
        canvas.addListener(SWT.Paint, event -> painted[0]++);
        canvas.notifyListeners(SWT.MouseDown, new Event());
        double[] times = new double[WARMING + 150];
        for (int i = 0; i < times.length; i++) {
            Event move = new Event();
            move.x = 5 * (i + 1);
            int before = painted[0];
            times[i] = millisecondsUntil(() -> canvas.notifyListeners(SWT.MouseMove, move), () -> painted[0] > before);
        }
        System.out.println("workbench: a frame of " + canvas.getSize().x + " × " + canvas.getSize().y + " in 3D: "
                + summary(times));
    }
}
