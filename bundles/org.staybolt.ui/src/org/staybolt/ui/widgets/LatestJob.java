package org.staybolt.ui.widgets;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** Works in the background, and hands over only the answer to the latest question. */
public final class LatestJob<T> {
    private final Control home;
    private final Consumer<T> receiver;
    private final Job job;
    private volatile @Nullable Function<Runnable, T> asked;

    /** @param receiver is told on the thread of the display, as long as {@code home} lives */
    public LatestJob(String name, Control home, Consumer<T> receiver) {
        this.home = home;
        this.receiver = receiver;
        job = Job.createSystem(name, this::run);
        home.addDisposeListener(event -> cancel());
    }

    /** @param work is given a step to run often, which throws a {@link CancellationException} once the question is stale */
    public void ask(Function<Runnable, T> work) {
        asked = work;
        job.schedule();
    }

    public void cancel() {
        asked = null;
    }

    private void run(IProgressMonitor monitor) {
        Function<Runnable, T> work = asked;
        if (work == null) {
            return;
        }
        try {
            T answer = work.apply(() -> {
                if (work != asked) {
                    throw new CancellationException();
                }
            });
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (work == asked && !home.isDisposed()) {
                    receiver.accept(answer);
                }
            });
        } catch (CancellationException overtaken) {
            throw new OperationCanceledException();
        }
    }
}
