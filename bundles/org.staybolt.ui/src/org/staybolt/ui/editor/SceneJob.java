package org.staybolt.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.staybolt.evaluation.Session;

/** Makes something from a machine's solids in the background, and hands over only the answer to the latest question. */
final class SceneJob<T> {
    private final Control home;
    private final Consumer<T> receiver;
    private final Job job = Job.createSystem("Making solids", this::run);
    private volatile @Nullable Supplier<T> asked;
    private List<Object> key = List.of();

    SceneJob(Control home, Consumer<T> receiver) {
        this.home = home;
        this.receiver = receiver;
        home.addDisposeListener(event -> cancel());
    }

    /** Nothing is done while a check is running, or if the same was last asked of the same results. */
    void ask(EditorState editing, Object question, Function<Session, T> work) {
        editing.session().ifPresent(session -> {
            if (key.isEmpty() || key.get(0) != editing.results() || !key.get(1).equals(question)) {
                key = List.of(editing.results(), question);
                asked = () -> work.apply(session);
                job.schedule();
            }
        });
    }

    void cancel() {
        asked = null;
        key = List.of();
    }

    private void run(IProgressMonitor monitor) {
        Supplier<T> work = asked;
        if (work != null) {
            T answer = work.get();
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (work == asked && !home.isDisposed()) {
                    receiver.accept(answer);
                }
            });
        }
    }
}
