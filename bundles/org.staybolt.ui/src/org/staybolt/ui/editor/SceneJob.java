package org.staybolt.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.staybolt.evaluation.Session;
import org.staybolt.ui.widgets.LatestJob;

/** Makes something from a machine's solids in the background, once for each question and set of results. */
final class SceneJob<T> {
    private final LatestJob<T> job;
    private List<Object> key = List.of();

    SceneJob(Control home, Consumer<T> receiver) {
        job = new LatestJob<>("Making solids", home, receiver);
    }

    /**
     * Nothing is done while a check is running.
     *
     * @param work an edit waits for it, but not for what it returns
     */
    void ask(EditorState editing, Object question, Function<Session, Supplier<T>> work) {
        editing.session().ifPresent(session -> {
            if (key.isEmpty() || key.get(0) != editing.results() || !key.get(1).equals(question)) {
                key = List.of(editing.results(), question);
                job.ask(step -> session.undisturbed(work).get());
            }
        });
    }

    void cancel() {
        job.cancel();
        key = List.of();
    }
}
