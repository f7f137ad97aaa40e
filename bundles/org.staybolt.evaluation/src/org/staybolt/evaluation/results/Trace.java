package org.staybolt.evaluation.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts a part's working in the order in which a person would do it. One trace lists nothing twice for one load case. */
public final class Trace {
    /**
     * A stretch of working.
     *
     * @param givens the inputs, material properties and other parts' values that it starts from
     * @param steps the figures that it works out, each after those that it needs
     */
    public record Passage(List<Origin.Operand> givens, List<Figure> steps) {}

    private record Visit(Origin.Operand operand, boolean done) {}

    private final String part;
    private final Map<String, Set<Figure>> listed = new HashMap<>();

    public Trace(PartResult part) {
        this.part = part.path();
    }

    public Passage of(CheckResult check) {
        return of(List.of(check.demand(), check.limit()), check.loadCase());
    }

    /** Lists what the part's values need beyond what has been listed. */
    public Passage ofValues(PartResult result) {
        return ofFigures(result.values());
    }

    /** Lists what some of the part's figures need beyond what has been listed. */
    public Passage ofFigures(List<Figure> figures) {
        return of(
                figures.stream()
                        .map(value -> new Origin.Operand(value.letter(), value))
                        .toList(),
                "");
    }

    private Passage of(List<Origin.Operand> wanted, String loadCase) {
        Set<Figure> seen = listed.computeIfAbsent(loadCase, name -> Collections.newSetFromMap(new IdentityHashMap<>()));
        Passage passage = new Passage(new ArrayList<>(), new ArrayList<>());
        Deque<Visit> open = new ArrayDeque<>();
        push(wanted, open);
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            Figure figure = ownSource(visit.operand().figure());
            if (visit.done()) {
                passage.steps().add(figure);
            } else if (seen.add(figure)) {
                if (isWorkedHere(figure)) {
                    open.push(new Visit(visit.operand(), true));
                    push(figure.origin().operands(), open);
                } else {
                    passage.givens().add(new Origin.Operand(visit.operand().letter(), figure));
                }
            }
        }
        return passage;
    }

    private static void push(List<Origin.Operand> operands, Deque<Visit> open) {
        for (int i = operands.size() - 1; i >= 0; i--) {
            open.push(new Visit(operands.get(i), false));
        }
    }

    /** A figure that only repeats one worked out in this part is shown as that one. */
    private Figure ownSource(Figure figure) {
        Figure source = figure;
        while (source.origin() instanceof Origin.Taken taken) {
            source = taken.from();
        }
        return isWorkedHere(source) ? source : figure;
    }

    private boolean isWorkedHere(Figure figure) {
        return figure.part().equals(part)
                && (figure.origin() instanceof Origin.Formula || figure.origin() instanceof Origin.Solved);
    }
}
