package org.staybolt.ui.editor.state;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.staybolt.evaluation.Session;
import org.staybolt.ui.widgets.LatestJob;

/** Makes something from a machine's solids in the background, once for each question and set of results. */
public final class SceneJob<T> {
    private final LatestJob<T> job;
    private List<Object> key = List.of();

    public SceneJob(Control home, Consumer<T> receiver) {
        job = new LatestJob<>("Making solids", home, receiver);
    }

    /**
     * Nothing is done while a check is running.
     *
     * @param work is an edit waits for it, but not for what it returns
     */
    public void ask(EditorState editing, Object question, Function<Session, Supplier<T>> work) {
        editing.results.idleSession().ifPresent(session -> {
            if (key.isEmpty()
                    || key.get(0) != editing.results.byPart()
                    || !key.get(1).equals(question)) {
                key = List.of(editing.results.byPart(), question);
                job.ask(step -> session.undisturbed(work).get());
            }
        });
    }

    public void cancel() {
        job.cancel();
        key = List.of();
    }
}
