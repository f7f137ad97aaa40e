package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.ui.tests.Driver.page;
import static org.staybolt.ui.tests.Driver.select;
import static org.staybolt.ui.tests.Driver.waitUntil;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.workspace.FileWatcher;
import org.staybolt.workspace.ProblemMarkers;

/** No change to a file is missed, however it is made. */
class FileWatcherTest extends WithAMachine {
    private static final Duration FOREVER = Duration.ofDays(1);

    /** Waits until the watcher has looked at all its files once more. */
    private void awaitLook(FileWatcher watcher) throws Exception {
        for (int look = 0; look < 2; look++) {
            CountDownLatch told = new CountDownLatch(1);
            watcher.watch(told, List.of(new Attachment(folder.resolve("none"), "another stamp", "")), told::countDown);
            assertTrue(told.await(30, TimeUnit.SECONDS));
        }
    }

    private void assertNoticed(FileWatcher watcher, Path file, Executable change) throws Throwable {
        CountDownLatch told = new CountDownLatch(1);
        watcher.watch(file, List.of(FileWatcher.stateOf(file)), told::countDown);
        awaitLook(watcher);
        assertEquals(1, told.getCount(), "nothing has changed yet");
        change.execute();
        assertTrue(told.await(30, TimeUnit.SECONDS));
    }

    private static void rewriteKeepingTheTime(Path file, String text) throws Exception {
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, text), time);
    }

    private void assertAllNoticed(FileWatcher watcher) throws Throwable {
        Path file = folder.resolve("shed/surveys/crown.csv");
        try {
            assertNoticed(
                    watcher,
                    file,
                    () -> Files.writeString(
                            Files.createDirectories(file.getParent()).resolve("crown.csv"), "9.1"));
            assertNoticed(
                    watcher,
                    file,
                    () -> Files.move(
                            Files.writeString(file.resolveSibling("A1B2.tmp"), "9.2"),
                            file,
                            StandardCopyOption.REPLACE_EXISTING));
            assertNoticed(watcher, file, () -> rewriteKeepingTheTime(file, "9.3"));
            assertNoticed(
                    watcher,
                    Files.createSymbolicLink(folder.resolve("link.csv"), file),
                    () -> Files.writeString(file, "9.45"));
            assertNoticed(watcher, file, () -> Files.delete(file));
            assertNoticed(watcher, file.getParent(), () -> Files.writeString(file, "9.5"));
        } finally {
            watcher.stop();
        }
    }

    @Test
    void theSystemsReportsAreEnough() throws Throwable {
        assertAllNoticed(new FileWatcher(FileSystems.getDefault().newWatchService(), FOREVER, Duration.ZERO));
    }

    @Test
    void soIsTheComparisonAtIntervalsAsOnANetworkDrive() throws Throwable {
        assertAllNoticed(new FileWatcher(null, Duration.ofMillis(20), FOREVER));
    }

    @Test
    void theEditorAndTheMarkersFollowADrawingThatComesLaterAndIsReplaced() throws Exception {
        String circle = "0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 %s 0 ENDSEC 0 EOF".replace(' ', '\n');
        MachineEditor editor = open(BOILER.replace("<!-- Measured in the shed. -->", """
            <part xmlns:m="urn:staybolt:members:1" xsi:type="m:Tie" name="rod" material="wrought-iron" length="1 m"
                force="1 tf"><section xsi:type="sb:Outline" file="cad/rod.dxf" unit="mm"/></part>
            """));
        assertEquals(Verdict.INVALID, editor.editing().results.machine().verdict());
        Path drawing = Files.createDirectory(place.resolveSibling("cad")).resolve("rod.dxf");
        Files.writeString(drawing, circle.formatted(20));
        waitUntil(
                "a pass",
                () -> editor.editing().results.machine().verdict() == Verdict.PASS
                        && ProblemMarkers.of(editor.file()).isEmpty());
        rewriteKeepingTheTime(drawing, circle.formatted("05"));
        waitUntil(
                "a fail",
                () -> editor.editing().results.machine().verdict() == Verdict.FAIL
                        && !ProblemMarkers.of(editor.file()).isEmpty());
    }

    @Test
    void aMachineThatIsDeletedAndMadeAgainIsReloadedAndAClosedOneIsMarked() throws Exception {
        MachineEditor editor = open(BOILER);
        select(editor, "boiler.barrel");
        Files.delete(place);
        waitUntil("gone", () -> editor.notice().contains("gone from the disk"));
        Files.writeString(place, BOILER.replace("15 mm", "16 mm"));
        waitUntil("reloaded", () -> Driver.field("thickness").getText().equals("16 mm"));
        assertFalse(editor.isDirty());
        assertEquals("", editor.notice());

        IFile file = editor.file();
        page().closeAllEditors(false);
        waitUntil("no marker", () -> ProblemMarkers.of(file).isEmpty());
        Files.writeString(place, BOILER.replace("15 mm", "3 mm"));
        waitUntil("a marker", () -> !ProblemMarkers.of(file).isEmpty());
    }
}
