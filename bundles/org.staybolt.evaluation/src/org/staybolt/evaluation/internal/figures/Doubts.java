package org.staybolt.evaluation.internal.figures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.results.Figure;

/** The figures that a gap calls into doubt. Whatever is worked out from one of them rests on that gap. */
public final class Doubts {
    private final Map<Figure, Gap> cast = new WeakHashMap<>();

    /** This holds the gaps under each figure that has been looked at. A figure never changes, and neither do they. */
    private final Map<Figure, List<Gap>> known = new WeakHashMap<>();

    /** Gives a figure to use in place of the given one, which rests on the gap. */
    Figure cast(Figure figure, Gap gap) {
        Figure doubted = figure.reworked(figure.quantity(), figure.origin());
        List<Gap> gaps = new ArrayList<>(under(figure));
        gaps.add(gap);
        cast.put(doubted, gap);
        known.put(doubted, gaps);
        return doubted;
    }

    /** Gives the copy of a figure the same doubts. */
    Figure handOn(Figure figure, Figure copy) {
        Gap gap = cast.get(figure);
        if (gap != null) {
            cast.put(copy, gap);
            known.put(copy, under(figure));
        }
        return copy;
    }

    public boolean isEmpty() {
        return cast.isEmpty();
    }

    /** It needs no recursion, since a chain of references may be longer than the Java stack allows. */
    public List<Gap> under(Figure figure) {
        Deque<Figure> open = new ArrayDeque<>(List.of(figure));
        while (!open.isEmpty()) {
            Figure next = open.getFirst();
            List<Figure> sources = known.containsKey(next) ? List.of() : next.sources();
            int waiting = open.size();
            sources.stream().filter(source -> !known.containsKey(source)).forEach(open::push);
            if (open.size() == waiting) {
                known.putIfAbsent(
                        open.pop(),
                        sources.stream()
                                .flatMap(source -> known.getOrDefault(source, List.of()).stream())
                                .distinct()
                                .toList());
            }
        }
        return known.getOrDefault(figure, List.of());
    }
}
