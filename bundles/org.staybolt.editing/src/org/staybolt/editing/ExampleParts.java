package org.staybolt.editing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.Sketch;
import org.staybolt.model.Section;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/** Finds a sound part of a type, whose sketch can stand as the key to the form of a part that has no sizes yet. */
public final class ExampleParts {
    /** Holds the sketch and the inputs of one example part. */
    public record Example(Sketch sketch, List<Figure> inputs) {}

    private final Checker checker;
    private final List<Callable<MachineFile>> sources = new ArrayList<>();
    private final Map<List<EClass>, Optional<Example>> found = new HashMap<>();

    /**
     * Looks in the built-in examples first, and then in the given machines.
     *
     * @param machines each reads one machine; one that cannot be read is passed over
     */
    public ExampleParts(Checker checker, List<Callable<MachineFile>> machines) {
        this.checker = checker;
        sources.add(this::builtIn);
        sources.addAll(machines);
    }

    /** Reads the machine with the types that no example file has. */
    private MachineFile builtIn() throws IOException, UnreadableFile {
        try (InputStream in = Objects.requireNonNull(ExampleParts.class.getResourceAsStream("example-parts.machine"))) {
            return MachineFile.read(in.readAllBytes(), checker.types());
        }
    }

    /** Returns the type of a part, followed by that of its section if it has one. */
    public static List<EClass> kindOf(EObject part) {
        return Stream.concat(Stream.of(part), section(part).stream())
                .map(EObject::eClass)
                .toList();
    }

    private static Optional<EObject> section(EObject part) {
        return part.eContents().stream().filter(Section.class::isInstance).findFirst();
    }

    /**
     * Finds an example with the same type of section if that makes a sound part, and otherwise one with any section.
     */
    public synchronized Optional<Example> of(List<EClass> kind) {
        Optional<Example> known = found.get(kind);
        if (known == null) {
            known = Optional.empty();
            for (int i = 0; i < sources.size() && known.isEmpty(); i++) {
                known = read(sources.get(i)).flatMap(file -> in(file, kind));
            }
            known = known.or(() -> kind.size() > 1 ? of(kind.subList(0, 1)) : Optional.empty());
            found.put(kind, known);
        }
        return known;
    }

    private static Optional<MachineFile> read(Callable<MachineFile> source) {
        try {
            return Optional.of(source.call());
        } catch (Exception e) {
            FailureLog.record("a machine with example parts cannot be read", e);
            return Optional.empty();
        }
    }

    private static Optional<EObject> first(MachineFile file, EClass type) {
        for (Iterator<EObject> all = file.machine().eAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            if (element.eClass() == type) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    private Optional<Example> in(MachineFile file, List<EClass> kind) {
        return first(file, kind.get(0)).flatMap(part -> {
            section(part)
                    .filter(own -> kind.size() > 1 && own.eClass() != kind.get(1))
                    .ifPresent(own -> read(this::builtIn)
                            .flatMap(others -> first(others, kind.get(1)))
                            .ifPresent(other -> EcoreUtil.replace(own, other)));
            Session session = checker.open(file);
            Optional<PartResult> result =
                    Optional.ofNullable(session.check(() -> false).parts().get(part));
            Sketch sketch = session.sketch(part);
            return result.filter(any -> !sketch.marks().isEmpty()).map(sound -> new Example(sketch, sound.inputs()));
        });
    }
}
