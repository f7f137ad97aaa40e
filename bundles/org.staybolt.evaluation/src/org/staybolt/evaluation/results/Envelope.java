package org.staybolt.evaluation.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the results of a part in several load cases. Each check keeps its worst case; the values are those of the first. */
public final class Envelope {
    private final List<String> names;

    private Envelope(List<String> names) {
        this.names = names;
    }

    public static PartResult of(List<CaseResult> cases) {
        return new Envelope(cases.stream().map(CaseResult::name).toList())
                .join(cases.stream().map(CaseResult::root).toArray(PartResult[]::new));
    }

    private PartResult join(PartResult[] results) {
        PartResult first = results[0];
        if (names.get(0).isEmpty() && areOne(results)) {
            return first;
        }
        List<PartResult> parts = new ArrayList<>(first.parts().size());
        for (int place = 0; place < first.parts().size(); place++) {
            PartResult[] inner = new PartResult[results.length];
            for (int i = 0; i < inner.length; i++) {
                inner[i] = results[i].parts().get(place);
            }
            parts.add(join(inner));
        }
        Verdict own = Verdict.PASS;
        Verdict whole = Verdict.PASS;
        Map<String, Acceptance> accepted = new LinkedHashMap<>();
        for (PartResult result : results) {
            own = own.worse(result.ownVerdict());
            whole = whole.worse(result.verdict());
            result.accepted().forEach(gap -> accepted.putIfAbsent(gap.gap() + " " + gap.reason(), gap));
        }
        return new PartResult(
                first.path(),
                first.name(),
                first.type(),
                first.line(),
                own,
                whole,
                first.settings(),
                first.inputs(),
                first.values(),
                checks(results),
                first.notes(),
                problems(results),
                List.copyOf(accepted.values()),
                List.copyOf(parts));
    }

    /** A part that no case reaches has the very same result in all. */
    private static boolean areOne(PartResult[] results) {
        for (PartResult result : results) {
            if (result != results[0]) {
                return false;
            }
        }
        return true;
    }

    private List<CheckResult> checks(PartResult[] results) {
        Map<List<Object>, CheckResult> worst = new LinkedHashMap<>();
        for (int i = 0; i < results.length; i++) {
            // Two providers may give their checks one id.
            Map<String, Integer> seen = new HashMap<>();
            for (CheckResult check : results[i].checks()) {
                List<Object> key = List.of(check.id(), seen.merge(check.id(), 1, Integer::sum));
                CheckResult before = worst.get(key);
                if (before == null || check.isWorseThan(before)) {
                    worst.put(key, check.inCase(names.get(i)));
                }
            }
        }
        return List.copyOf(worst.values());
    }

    /** A problem that several cases have is told once, for the first of them. */
    private List<Problem> problems(PartResult[] results) {
        List<Problem> all = new ArrayList<>(0);
        Set<List<Object>> earlier = new HashSet<>();
        for (int i = 0; i < results.length; i++) {
            for (Problem problem : results[i].problems()) {
                if (!earlier.contains(key(problem))) {
                    all.add(problem.inCase(names.get(i)));
                }
            }
            results[i].problems().forEach(problem -> earlier.add(key(problem)));
        }
        return List.copyOf(all);
    }

    /** A gap or a warning is the same one even if its numbers differ. */
    private static List<Object> key(Problem problem) {
        if (problem.isGap()) {
            return List.of(problem.path(), problem.gap(), problem.subject());
        }
        return List.of(
                problem.kind(),
                problem.path(),
                problem.input(),
                problem.cause().template(),
                problem.isError()
                        ? problem.message()
                        : problem.cause().arguments().stream()
                                .filter(String.class::isInstance)
                                .limit(2)
                                .toList());
    }
}
