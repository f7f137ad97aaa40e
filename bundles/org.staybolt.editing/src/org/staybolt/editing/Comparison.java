package org.staybolt.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Lists what differs between two versions of a machine: first the results, and then the inputs. */
public final class Comparison {
    /**
     * Describes one input or result that differs.
     *
     * @param what the label of an input, or {@link #RESULT}
     */
    public record Difference(String path, String what, String then, String now) {}

    public static final String RESULT = "Result";

    private final List<Difference> differences = new ArrayList<>();

    private Comparison() {}

    public static List<Difference> of(MachineFile then, MachineFile now, Checker checker) {
        Comparison comparison = new Comparison();
        comparison.results(checker.check(then), checker.check(now));
        comparison.inputs(then.machine(), now.machine());
        return comparison.differences;
    }

    private void add(String path, String what, String then, String now) {
        if (!then.equals(now)) {
            differences.add(new Difference(path, what, then, now));
        }
    }

    private void results(MachineResult then, MachineResult now) {
        add("", RESULT, whole(then.root()), whole(now.root()));
        Map<String, PartResult> before = new HashMap<>();
        then.parts().forEach(part -> before.put(part.path(), part));
        for (PartResult part : now.parts()) {
            PartResult old = before.get(part.path());
            if (old != null) {
                add(part.path(), RESULT, own(old), own(part));
            }
        }
    }

    private static String whole(PartResult machine) {
        return machine.isIdle()
                ? "nothing to check"
                : word(machine.verdict()) + machine.standing().withGaps();
    }

    private static String own(PartResult part) {
        return part.ownVerdict() == Verdict.INVALID
                ? word(Verdict.INVALID)
                : part.governing()
                        .map(check -> word(part.ownVerdict()) + " at " + check.percent())
                        .orElse("nothing to check");
    }

    private static String word(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "passes";
            case INCOMPLETE -> "incomplete";
            case FAIL -> "fails";
            case INVALID -> "not checked";
        };
    }

    private void inputs(EObject then, EObject now) {
        add(Tree.path(now), "Type", Types.label(then.eClass()), Types.label(now.eClass()));
        for (Input input : Types.inputs(now.eClass())) {
            EAttribute old = Types.attribute(then.eClass(), input.name());
            String before = old == null ? null : (String) then.eGet(old);
            if (!Objects.equals(before, input.textOf(now))) {
                add(
                        Tree.path(now),
                        input.label(),
                        Objects.toString(before, "(left out)"),
                        Objects.toString(input.textOf(now), "(left out)"));
            }
        }
        Map<List<Object>, EObject> gone = children(then);
        children(now).forEach((key, child) -> {
            EObject old = gone.remove(key);
            if (old == null) {
                add(Tree.path(child), Types.label(child.eClass()), "(not there)", "added");
            } else {
                inputs(old, child);
            }
        });
        gone.values().forEach(old -> add(Tree.path(old), Types.label(old.eClass()), "there", "(deleted)"));
    }

    /** Keys the children by kind and name, and those of the same name also by their order. */
    private static Map<List<Object>, EObject> children(EObject parent) {
        Map<List<Object>, EObject> children = new LinkedHashMap<>();
        for (EObject child : parent.eContents()) {
            int twin = 0;
            while (children.putIfAbsent(List.of(child.eContainmentFeature().getName(), Tree.name(child), twin), child)
                    != null) {
                twin++;
            }
        }
        return children;
    }
}
