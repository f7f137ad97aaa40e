package org.staybolt.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EcorePackage;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/** Loads the families and their checks on another core, while the window is being built. */
public final class Preloading {
    private final FutureTask<Object> ecore = new FutureTask<>(() -> EcorePackage.eINSTANCE);
    private final FutureTask<Checker> families = new FutureTask<>(Preloading::checker);
    private final Thread thread = new Thread(this::load, "Loading");

    /** The menus are built from the extension registry, so the drop-ins are in it when this returns. */
    public Preloading() {
        FailureLog.sendTo(Platform.getLog(Preloading.class)::error);
        Extensions.startDropins();

        thread.setDaemon(true);
        thread.start();
    }

    /** The first use of {@link Machines} opens the workspace, which is thus left to the other core too. */
    private static Checker checker() {
        return Machines.checker();
    }

    private void load() {
        ecore.run();
        families.run();
        Path example = Path.of(System.getProperty("staybolt.home", ""), "examples", "locomotive.machine");
        try {
            // Most of the time of a first check goes into loading its code.
            if (Files.isRegularFile(example)) {
                Machines.checker()
                        .check(MachineFile.read(
                                Files.readAllBytes(example), Machines.checker().types()));
            }
        } catch (IOException | UnreadableFile e) {
            FailureLog.record("the example cannot be read", e);
        }
    }

    /** EMF's packages must not be set up by two threads at once, so call this before the workbench loads its own model. */
    public void awaitEcore() {
        await(ecore);
    }

    /** For the same reason, call this before anything touches a machine. */
    public void awaitFamilies() {
        await(families);
    }

    private static void await(Future<?> work) {
        try {
            work.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException("the part types cannot be loaded", e);
        }
    }

    /** Call this before the framework stops, which would take the bundles from under the thread. */
    public void awaitEnd() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
