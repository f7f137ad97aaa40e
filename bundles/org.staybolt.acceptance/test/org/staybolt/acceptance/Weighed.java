package org.staybolt.acceptance;

import java.util.List;
import java.util.Optional;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.solids.Solid;
import org.staybolt.solids.internal.Pieces;

/** A small machine whose solids and masses a test looks at. */
public record Weighed(EvaluatedMachine machine) {
    public static Weighed of(String body) {
        return of(TestMachines.CHECKER, TestMachines.read(TestMachines.machine("", body)));
    }

    public static Weighed of(Checker checker, MachineFile file) {
        return new Weighed(new EvaluatedMachine(checker, file, () -> false));
    }

    public Optional<Figure> figure(String path, String name) {
        return machine.figure(
                path.isEmpty()
                        ? machine.file().machine()
                        : Tree.find(machine.file().machine(), path).orElseThrow(),
                name);
    }

    public double value(String path, String name) {
        return figure(path, name)
                .orElseThrow(() -> new AssertionError(path + " has no " + name + ": "
                        + scene(path).shaped().lack() + machine.result().problems()))
                .value();
    }

    public Scene scene(String path) {
        return machine.scene(machine.file().machine())
                .all()
                .filter(part -> part.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    /** All of a part's pieces of one name. */
    public Solid solid(String path, String name) {
        return Solid.of(scene(path).bodies().stream()
                .filter(body -> body.name().equals(name))
                .map(Body::solid)
                .toList());
    }

    public int count(String path, String name) {
        return Pieces.of(solid(path, name)).size();
    }

    public List<String> gaps() {
        return TestMachines.gaps(machine.result());
    }
}
