package org.staybolt.evaluation.internal.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.checks.PartProblems;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.model.LoadCase;

/** Takes each rating out of the results while the parts that it is for have an open gap or an error, in whichever load case. */
final class WithheldRatings {
    /** This holds the first cause, in words, for each such part and each part around it. */
    private final Map<Node, String> open = new IdentityHashMap<>();

    private final Map<Node, Map<String, List<Node>>> ratings = new IdentityHashMap<>();

    /** A gap in a load case, or the lack of an extension, may concern any part. */
    private @Nullable String everywhere;

    /** @param part one that has the gap, or rests on it */
    void open(Node part, Gap gap) {
        Node row = gap.about().parent;
        if (everywhere == null
                && (row != null && row.element instanceof LoadCase || gap.id().equals(PartProblems.EXTENSION))) {
            everywhere = gap.words() + " is open";
        }
        block(part, gap.words() + " is open");
    }

    void faulty(Node part, InputFault fault) {
        block(part, fault.place() + " has an error");
    }

    private void block(Node part, String cause) {
        Node around = part;
        while (around != null && open.putIfAbsent(around, cause) == null) {
            around = around.parent;
        }
    }

    void rated(Node part, Map<String, List<Node>> own) {
        if (!own.isEmpty()) {
            ratings.computeIfAbsent(part, key -> new LinkedHashMap<>()).putAll(own);
        }
    }

    /** Says what withholds a value, unless it is no rating or may be given. */
    Optional<String> cause(Node part, String value) {
        return ratings.getOrDefault(part, Map.of()).getOrDefault(value, List.of()).stream()
                .flatMap(rated -> Stream.of(Optional.ofNullable(open.get(rated)), Optional.ofNullable(everywhere)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** @param result of the whole machine */
    PartResult from(Node root, PartResult result) {
        Set<Node> touched = Collections.newSetFromMap(new IdentityHashMap<>());
        ratings.forEach((part, own) -> {
            Node around =
                    own.keySet().stream().anyMatch(value -> cause(part, value).isPresent()) ? part : null;
            while (around != null && touched.add(around)) {
                around = around.parent;
            }
        });
        return from(root, result, touched);
    }

    private PartResult from(Node part, PartResult result, Set<Node> touched) {
        if (!touched.contains(part)) {
            return result;
        }
        List<PartResult> parts = new ArrayList<>(result.parts().size());
        for (Node child : part.children()) {
            if (child.part == child) {
                parts.add(from(child, result.parts().get(parts.size()), touched));
            }
        }
        List<Figure> values = new ArrayList<>();
        Map<String, List<String>> absent = new LinkedHashMap<>();
        for (Figure value : result.values()) {
            cause(part, value.name())
                    .ifPresentOrElse(
                            cause -> absent.computeIfAbsent(cause, key -> new ArrayList<>())
                                    .add(value.name()),
                            () -> values.add(value));
        }
        List<String> notes = new ArrayList<>(result.notes());
        absent.forEach((cause, names) -> notes.add(PartEvaluation.absence(names, "no rating is given while " + cause)));
        return result.with(List.copyOf(values), List.copyOf(notes), List.copyOf(parts));
    }
}
