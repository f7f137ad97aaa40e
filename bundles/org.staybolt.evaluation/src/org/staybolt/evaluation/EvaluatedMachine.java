package org.staybolt.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Types;

/** A machine with its results and sketches, from which reports and drawings are made. Use it from one thread. */
public final class EvaluatedMachine {
    private final MachineFile file;
    private final Checker checker;
    private final BooleanSupplier cancelled;
    private @Nullable Session session;
    private Session.@Nullable Results results;
    private final Map<EObject, Sketch> sketches = new IdentityHashMap<>();
    private final Map<EObject, Scene> scenes = new IdentityHashMap<>();
    private final Set<Problem> drawingProblems = new LinkedHashSet<>();

    /** The check is made when a result is first asked for. That throws a {@link CancellationException} if it is cancelled. */
    public EvaluatedMachine(Checker checker, MachineFile file, BooleanSupplier cancelled) {
        this.file = file;
        this.cancelled = cancelled;
        this.checker = checker;
    }

    private Session session() {
        Session open = session;
        if (open == null) {
            open = checker.open(file);
            session = open;
        }
        return open;
    }

    private Session.Results results() {
        Session.Results known = results;
        if (known == null) {
            known = session().check(cancelled);
            results = known;
        }
        return known;
    }

    public Glossary glossary(EObject part) {
        return new Glossary(checker, Types.id(part.eClass()));
    }

    public MachineFile file() {
        return file;
    }

    /** Gives the results, with a warning for each sketch that has been asked for and could not be drawn. */
    public MachineResult result() {
        if (drawingProblems.isEmpty()) {
            return results().machine();
        }
        Set<Problem> unknown = new LinkedHashSet<>(drawingProblems);
        results().machine().problems().forEach(unknown::remove);
        return results().machine().withWarnings(List.copyOf(unknown));
    }

    public PartResult resultOf(EObject part) {
        return Objects.requireNonNull(results().parts().get(part));
    }

    public Collection<PartResult> partResults() {
        return results().parts().values();
    }

    /** Lists the machine's parts in tree order. */
    public List<EObject> parts() {
        List<EObject> parts = new ArrayList<>();
        file.machine().eAllContents().forEachRemaining(parts::add);
        parts.removeIf(element -> !results().parts().containsKey(element));
        return parts;
    }

    /** Gives an input or value, even one that results do not list. */
    public Optional<Figure> figure(EObject element, String name) {
        results();
        return session().figure(element, name);
    }

    public Sketch sketch(EObject part) {
        return sketches.computeIfAbsent(part, key -> noted(session().sketch(key)));
    }

    public Scene scene(EObject top) {
        results();
        Scene scene = scenes.computeIfAbsent(top, session()::scene);
        drawingProblems.addAll(scene.problems());
        return scene;
    }

    public List<MassRow> masses(EObject top) {
        return session().masses(top, scene(top));
    }

    public Sketch elevation(EObject top, OrthographicView aspect) {
        return noted(session().elevation(top, scene(top), aspect));
    }

    private Sketch noted(Sketch sketch) {
        drawingProblems.addAll(sketch.problems());
        return sketch;
    }
}
