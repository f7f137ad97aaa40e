package org.staybolt.ui.widgets;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.staybolt.model.file.AtomicFile;

/** Does work off the thread of the display. If it lasts, a dialog shows its progress and lets it be cancelled. */
public final class LongWork {
    /** A task may fail with an exception, of which the user is then told. */
    public interface Task<T> {
        /** @param step is to be run often; it throws a {@link CancellationException} once the user has cancelled */
        T run(Runnable step) throws Exception;
    }

    private LongWork() {}

    /**
     * @param steps says about how many there will be, or {@link IProgressMonitor#UNKNOWN}
     * @return empty if it was cancelled or has failed
     */
    public static <T> Optional<T> run(Shell shell, String title, int steps, Task<T> task) {
        List<T> result = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(title, steps);
                try {
                    result.add(task.run(() -> {
                        monitor.worked(1);
                        if (monitor.isCanceled()) {
                            throw new CancellationException();
                        }
                    }));
                } catch (CancellationException e) {
                    throw new InterruptedException();
                } catch (Exception e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            MessageDialog.openError(
                    shell,
                    title,
                    cause instanceof IOException fault
                            ? "It was not written: " + AtomicFile.cause(fault) + "."
                            : String.valueOf(cause.getMessage()).replace("&", "&&"));
        } catch (InterruptedException cancelled) {
            result.clear();
        }
        return result.stream().findFirst();
    }

    /** Adapts a step for work that asks whether it is cancelled. */
    public static BooleanSupplier polling(Runnable step) {
        return () -> {
            step.run();
            return false;
        };
    }
}
