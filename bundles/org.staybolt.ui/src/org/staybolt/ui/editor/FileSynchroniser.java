package org.staybolt.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.staybolt.editing.Document;
import org.staybolt.editing.DocumentContent;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.ui.widgets.DisplayThread;
import org.staybolt.workspace.FileWatcher;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.Recovery;

/** Keeps a document and its file in step: saves it, notices a change on disk, and keeps a copy of unsaved work. */
final class FileSynchroniser {
    /** Unsaved work is copied this many milliseconds after an edit. */
    private static final int COPY_DELAY = 700;

    private static final String GONE = "The file is gone from the disk. Save to bring it back.";

    IFile file;

    private final Document document;
    private final Banner banner;
    private final Control home;
    private final Runnable changed;
    /** The file held these bytes when it was last read or written. */
    private byte[] known;

    private boolean copyIsStale;
    private int copyDelay = COPY_DELAY;

    /** @param changed is told when the document may have become clean or dirty */
    FileSynchroniser(IFile file, byte[] bytes, Document document, Control home, Banner banner, Runnable changed) {
        this.file = file;
        this.document = document;
        this.home = home;
        this.banner = banner;
        this.changed = changed;
        known = bytes;
        recover();
        document.onChange(edits -> {
            if (!copyIsStale) {
                copyIsStale = true;
                home.getDisplay().timerExec(copyDelay, this::copyUnsavedWork);
            }
        });
        home.addDisposeListener(event -> FileWatcher.shared().forget(this));
        DisplayThread.later(home, this::compareWithDisk).run();
    }

    private void recover() {
        try {
            Recovery.find(file)
                    .filter(unsaved -> !Arrays.equals(unsaved, known))
                    .ifPresent(unsaved -> {
                        document.replace("Recovery", unsaved);
                        banner.show(
                                "Staybolt stopped before this file was saved. Your unsaved work is back.",
                                new Banner.Choice("Keep It", () -> {}),
                                new Banner.Choice("Go Back to the Saved File", () -> load(known)));
                    });
        } catch (IOException e) {
            banner.show(
                    "A copy of unsaved work could not be read: " + e.getMessage(),
                    new Banner.Choice("Close", () -> {}));
        }
    }

    private void copyUnsavedWork() {
        if (copyIsStale && !home.isDisposed()) {
            long start = System.nanoTime();
            updateCopy(document.isDirty());
            // A large machine is copied less often, so that typing is held up for a fiftieth of the time at most.
            copyDelay = (int) Math.max(COPY_DELAY, 50 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        }
    }

    /** @param wanted tells whether there is unsaved work to keep */
    void updateCopy(boolean wanted) {
        copyIsStale = false;
        try {
            if (wanted) {
                Recovery.keep(file, document.content().bytes());
            } else {
                Recovery.drop(file);
            }
        } catch (IOException e) {
            Platform.getLog(FileSynchroniser.class)
                    .error("Could not keep a copy of the unsaved work in " + file.getName(), e);
        }
    }

    private Optional<byte[]> onDisk() {
        try {
            return Optional.of(Files.readAllBytes(Machines.location(file)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Follows a change that another program has made, and watches for the next. */
    private void compareWithDisk() {
        if (file.getLocation() == null) {
            return;
        }
        Path place = Machines.location(file);
        String stamp = Attachment.stampOf(place);
        Optional<byte[]> found = onDisk();
        FileWatcher.shared()
                .watch(
                        this,
                        List.of(new Attachment(
                                place, stamp, found.map(Attachment::hashOf).orElse(""))),
                        DisplayThread.later(home, this::compareWithDisk));
        if (found.isPresent()) {
            take(found.get());
        } else if (!Files.exists(place)) {
            document.markUnsaved();
            changed.run();
            banner.show(GONE);
        }
    }

    private void take(byte[] theirs) {
        boolean differs = !Arrays.equals(theirs, known);
        if (!differs && !banner.message().equals(GONE)) {
            return;
        }
        banner.hide();
        // A file that was gone for a moment, as while a program saves it, has left the document marked as unsaved.
        boolean edited = document.isDirty() && !Arrays.equals(document.content().bytes(), known);
        if (differs && edited) {
            banner.show(
                    "Another program has changed this file, and you have unsaved changes.",
                    new Banner.Choice("Keep Mine", () -> known = theirs),
                    new Banner.Choice("Load Theirs", () -> load(theirs)));
            document.markUnsaved();
        } else if (differs) {
            load(theirs);
        } else if (!edited) {
            document.markSaved();
            changed.run();
        }
    }

    /** It can be undone, so nothing is lost by it. */
    private void load(byte[] bytes) {
        known = bytes;
        document.replace("Reload", bytes);
        document.markSaved();
        changed.run();
    }

    /** Tells whether the file was written. If not, the user has been told why. */
    boolean save(IFile target) {
        if (target.equals(file) && !mayOverwrite()) {
            return false;
        }
        byte[] bytes = document.content().bytes();
        try {
            Machines.save(target, bytes);
        } catch (CoreException e) {
            banner.show("Not saved: " + e.getStatus().getMessage()
                    + ". The file on disk is as it was. Try File > Save As.");
            return false;
        }
        updateCopy(false);
        file = target;
        known = bytes;
        document.markSaved();
        banner.hide();
        changed.run();
        compareWithDisk();
        return true;
    }

    /** The file has been renamed. The copy of unsaved work goes with it. */
    void follow(IFile renamed) {
        updateCopy(false);
        file = renamed;
        updateCopy(document.isDirty());
        compareWithDisk();
    }

    private boolean mayOverwrite() {
        Optional<byte[]> theirs = onDisk().filter(bytes -> !Arrays.equals(bytes, known));
        if (DocumentContent.of(theirs.orElse(known), document.types()) instanceof DocumentContent.Broken broken
                && broken.fault().isNewer()) {
            banner.show("Not saved: a newer Staybolt wrote the file on disk. Try File > Save As.");
            return false;
        }
        return theirs.isEmpty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                home.getShell(),
                                "Save",
                                "Another program has changed " + file.getName()
                                        + ". Replace its version with yours? That version stays in the local history.",
                                SWT.NONE,
                                "Replace",
                                "Cancel")
                        == 0;
    }
}
