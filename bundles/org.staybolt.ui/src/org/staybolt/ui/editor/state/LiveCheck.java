package org.staybolt.ui.editor.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.staybolt.editing.DocumentContent;
import org.staybolt.editing.Edit;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.workspace.Machines;

/** Rechecks a document in the background after each edit, and hands over only results that are still current. */
final class LiveCheck {
    /** Holds a session, and the edits that it has not been told of yet. */
    private record CheckState(Session session, Queue<Edit.Retype> edits) {}

    private record NumberedOutcome(int question, Session.Results outcome) {}

    /** The display may wait this many milliseconds for results, rather than paint the page without them and then again. */
    private static final int PATIENCE = 40;

    private final BlockingQueue<NumberedOutcome> answers = new LinkedBlockingQueue<>();
    private final Control home;
    private final Supplier<Path> place;
    private final Consumer<Session.Results> receiver;
    private final Job job = Job.createSystem("Checking", this::run);
    private volatile @Nullable CheckState work;
    private volatile int asked;
    private int answered;

    /** Names the one load case that the results show, or is null for the worst of all. */
    private volatile @Nullable String shown;

    LiveCheck(Control home, Supplier<Path> place, Consumer<Session.Results> receiver) {
        this.place = place;
        this.home = home;
        this.receiver = receiver;
        job.setPriority(Job.INTERACTIVE);
        home.addDisposeListener(event -> job.cancel());
    }

    void restart(DocumentContent content) {
        if (content instanceof DocumentContent.Model model) {
            Session session = Machines.checker().open(model.file().locatedAt(place.get()));
            Display display = home.getDisplay();
            session.solveInBackground(() -> {
                if (!display.isDisposed()) {
                    display.asyncExec(() -> askAgain(session));
                }
            });
            work = new CheckState(session, new ConcurrentLinkedQueue<>());
            ask();
        } else {
            work = null;
            deliver(
                    ++asked,
                    new Session.Results(MachineResult.of(((DocumentContent.Broken) content).fault()), Map.of()));
        }
    }

    void follow(List<Edit> edits, DocumentContent content) {
        CheckState current = work;
        // A check that is running gives up, and so frees the session.
        asked++;
        if (current == null
                || edits.stream().anyMatch(Edit::isStructural) && !Edit.restructure(current.session(), edits)) {
            restart(content);
        } else {
            edits.stream()
                    .filter(edit -> !edit.isStructural())
                    .forEach(edit -> current.edits().add((Edit.Retype) edit));
            ask();
        }
    }

    void show(@Nullable String loadCase) {
        shown = loadCase;
        if (work != null) {
            ask();
        }
    }

    /** Checks again when a session's slow work has given a solution, unless that session has been replaced. */
    private void askAgain(Session solved) {
        CheckState current = work;
        if (!home.isDisposed() && current != null && current.session() == solved) {
            ask();
        }
    }

    void forgetCase() {
        shown = null;
    }

    /** Schedules a check. Only the display's thread calls this, so the count needs no lock. */
    private void ask() {
        asked++;
        job.schedule();
    }

    boolean isCurrent() {
        return answered == asked;
    }

    Optional<Session> idleSession() {
        CheckState current = work;
        return current != null && isCurrent() ? Optional.of(current.session()) : Optional.empty();
    }

    private void run(IProgressMonitor monitor) {
        int question = asked;
        CheckState current = work;
        if (current == null) {
            return;
        }
        while (!current.edits().isEmpty()) {
            Edit.Retype edit = current.edits().remove();
            current.session().set(edit.element(), edit.attribute().getName(), edit.after());
        }
        current.session().show(shown);
        try {
            deliver(question, current.session().check(() -> monitor.isCanceled() || asked != question));
        } catch (CancellationException overtaken) {
            throw new OperationCanceledException();
        }
    }

    private void deliver(int question, Session.Results outcome) {
        answers.add(new NumberedOutcome(question, outcome));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> handOver(answers.poll()));
    }

    private void handOver(@Nullable NumberedOutcome answer) {
        if (answer != null && !home.isDisposed() && answer.question() == asked) {
            answered = asked;
            receiver.accept(answer.outcome());
        }
    }

    /** Hands the results over before the next painting, if they come soon. A timer goes before that, and an asyncExec after it. */
    void hurry() {
        home.getDisplay().timerExec(0, () -> {
            try {
                if (!isCurrent()) {
                    answers.removeIf(answer -> answer.question() != asked);
                    handOver(answers.poll(PATIENCE, TimeUnit.MILLISECONDS));
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }
}
