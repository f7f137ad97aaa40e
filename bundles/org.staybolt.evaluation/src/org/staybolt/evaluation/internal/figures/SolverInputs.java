package org.staybolt.evaluation.internal.figures;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.model.schema.Tree;

/** The figures that a solver read. They are sorted out and named only when the working is looked at. */
public final class SolverInputs extends AbstractList<Origin.Operand> {
    private record Read(Figure.Owner reader, String name, Figure figure) {}

    /** Each is a read, or the reads of shared work. */
    private final List<Object> log = new ArrayList<>(4);

    private volatile @Nullable List<Origin.Operand> operands;

    public void note(Node node, String name, Figure figure) {
        note(node.owner, name, figure);
    }

    public void note(Figure.Owner reader, String name, Figure figure) {
        log.add(new Read(reader, name, figure));
    }

    void include(SolverInputs shared) {
        if (log.isEmpty() || log.get(log.size() - 1) != shared) {
            log.add(shared);
        }
    }

    private void gather(Map<List<Object>, Origin.Operand> into, Set<SolverInputs> seen) {
        for (Object entry : log) {
            if (entry instanceof Read read) {
                into.putIfAbsent(
                        List.of(read.reader(), read.name()),
                        new Origin.Operand(Tree.join(read.reader().name(), read.name()), read.figure()));
            } else if (entry instanceof SolverInputs shared && seen.add(shared)) {
                shared.gather(into, seen);
            }
        }
    }

    private List<Origin.Operand> operands() {
        List<Origin.Operand> known = operands;
        if (known == null) {
            Map<List<Object>, Origin.Operand> all = new LinkedHashMap<>();
            gather(all, Collections.newSetFromMap(new IdentityHashMap<>()));
            known = List.copyOf(all.values());
            operands = known;
        }
        return known;
    }

    @Override
    public Origin.Operand get(int index) {
        return operands().get(index);
    }

    @Override
    public int size() {
        return operands().size();
    }
}
