package org.staybolt.evaluation;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.MarkedCells;
import org.staybolt.evaluation.internal.parts.ResultCollector;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.results.PartFindings;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Sketch;

/**
 * A check that lives on while a machine is edited. It is made on the thread that owns the model, and may then be used
 * from any.
 */
public final class Session {
    /** The result of the whole machine, and that of each part by its element. */
    public record Results(MachineResult machine, Map<EObject, PartResult> parts) {}

    private final ResultCollector results;
    private int size;
    private boolean abandoned;
    private @Nullable String shown;

    Session(ResultCollector results, @Nullable String shown) {
        this.results = results;
        this.shown = shown;
    }

    /**
     * Shows one load case alone, from the next check on.
     *
     * @param loadCase empty for the machine as typed; null, or a name that no case has, for the worst of all
     */
    public synchronized void show(@Nullable String loadCase) {
        shown = loadCase;
    }

    /**
     * Lets a check return before providers' slow work is done. A part that waits for such work is incomplete, and shows no earlier result
     * in place of the missing one.
     *
     * @param whenSolved is called on another thread when a solution is ready; it should ask for a new check
     */
    public synchronized void solveInBackground(Runnable whenSolved) {
        results.solveInBackground(whenSolved);
    }

    /** Checks the machine with no load case applied. */
    public synchronized PartResult asTyped() {
        return results.asTyped(() -> false);
    }

    /** Takes the new text of an input, and forgets only what depended on the old. */
    public synchronized void set(EObject element, String input, @Nullable String text) {
        results.set(element, input, text);
    }

    /**
     * Follows changes of the tree and of names. It reads the model, so call it on the thread that owns that.
     *
     * @param changes each a parent, and its child that has come, gone or been renamed
     * @return false if a new session is needed, and this one is of no more use
     */
    public synchronized boolean restructure(List<Map.Entry<EObject, EObject>> changes) {
        abandoned = !results.restructure(changes);
        return !abandoned;
    }

    /**
     * Does some work with no edit in between its calls, as a scene and its elevation need.
     *
     * @throws CancellationException if a change of the tree has ended this session
     */
    public synchronized <T> T undisturbed(Function<Session, T> work) {
        if (abandoned) {
            throw new CancellationException();
        }
        return work.apply(this);
    }

    /** @throws CancellationException if cancelled; what was done by then is kept */
    public synchronized Results check(BooleanSupplier cancelled) {
        if (abandoned) {
            throw new CancellationException();
        }
        Map<EObject, PartResult> parts = new IdentityHashMap<>(size);
        MachineResult machine = results.collect(shown, cancelled, parts::put);
        size = parts.size();
        return new Results(machine, Collections.unmodifiableMap(parts));
    }

    /**
     * Checks only the parts at some paths, and works out no more than they need. What it finds, a full check finds too; but a full check
     * may find more in the same parts.
     *
     * @param loadCases tests the name of each case, which is empty for the machine as typed
     */
    public synchronized List<PartFindings> checkParts(Set<String> paths, Predicate<String> loadCases) {
        return results.checkParts(paths, shown, loadCases);
    }

    /** Gives the part's dimensioned sketch, or nothing if its type has none or a size is lacking. */
    public synchronized Sketch sketch(EObject part) {
        return results.shapes().sketch(part);
    }

    /** Gives the spreadsheet from which this input of a part chooses its cells, or nothing if there is none. */
    public synchronized Optional<MarkedCells> table(EObject part, String input) {
        return results.shapes().table(part, input);
    }

    /** Gives the solids of a machine, an assembly or a part. */
    public synchronized Scene scene(EObject top) {
        return results.shapes().scene(top);
    }

    public synchronized List<MassRow> masses(EObject top, Scene scene) {
        return results.shapes().masses(top, scene);
    }

    /** Gives one view of that scene. */
    public synchronized Sketch elevation(EObject top, Scene scene, OrthographicView aspect) {
        return results.shapes().elevation(top, scene, aspect);
    }

    public synchronized Optional<Figure> figure(EObject element, String name) {
        return results.figure(element, name);
    }
}
