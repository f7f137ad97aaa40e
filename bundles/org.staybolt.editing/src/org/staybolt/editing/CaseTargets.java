package org.staybolt.editing;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.Change;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Parameter;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Finds the inputs that a load case's changes name. */
public final class CaseTargets {
    private CaseTargets() {}

    /** Returns the input that a change sets, or nothing if its path leads nowhere. */
    public static Optional<Assignment.Target> of(Change change) {
        String path = change.getPath();
        try {
            return path == null
                    ? Optional.empty()
                    : Optional.of(new Assignment(path.strip(), "").target(EcoreUtil.getRootContainer(change)));
        } catch (EditRefused unknown) {
            return Optional.empty();
        }
    }

    /** Returns the path by which a change names this input. */
    static String path(Assignment.Target target) {
        String owner = Tree.path(target.element());
        return target.element() instanceof Parameter
                ? owner
                : Tree.join(owner, target.attribute().getName());
    }

    /** Lists the paths that a change may have, each with its label. The parameters come before the inputs. */
    static Map<String, String> paths(EObject machine, String wanted, int most) {
        Map<String, String> parameters = new LinkedHashMap<>();
        Map<String, String> inputs = new LinkedHashMap<>();
        TreeIterator<EObject> all = machine.eAllContents();
        while (all.hasNext() && inputs.size() < most) {
            EObject element = all.next();
            if (element instanceof LoadCase) {
                all.prune();
            } else if (element instanceof Parameter) {
                parameters.put(Tree.path(element), Types.label(element.eClass()));
            } else {
                String owner = Tree.path(element);
                Types.inputs(element.eClass()).stream()
                        .filter(input ->
                                input.kind() != Input.Kind.TEXT && holds(Tree.join(owner, input.name()), wanted))
                        .forEach(input -> inputs.put(Tree.join(owner, input.name()), input.label()));
            }
        }
        parameters.keySet().removeIf(path -> !holds(path, wanted));
        parameters.putAll(inputs);
        return parameters;
    }

    private static boolean holds(String path, String wanted) {
        return path.toLowerCase(Locale.ROOT).contains(wanted.strip().toLowerCase(Locale.ROOT));
    }
}
