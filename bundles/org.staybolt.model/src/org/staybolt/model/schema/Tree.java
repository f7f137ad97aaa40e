package org.staybolt.model.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.staybolt.model.Element;

/** Names and paths in the tree of a machine. */
public final class Tree {
    private Tree() {}

    public static List<EObject> children(EObject parent, EReference kind) {
        Object held = parent.eGet(kind);
        if (held instanceof List<?> many) {
            return many.isEmpty() ? List.of() : List.of(many.toArray(new EObject[0]));
        }
        return held instanceof EObject one ? List.of(one) : List.of();
    }

    /** Adds a last child, which the parent does not hold yet, or sets the only one. */
    @SuppressWarnings("unchecked")
    public static void add(EObject parent, EReference kind, EObject child) {
        if (kind.isMany()) {

            ((InternalEList<EObject>) parent.eGet(kind)).addUnique(child);
        } else {
            parent.eSet(kind, child);
        }
    }

    /** The name that was typed, if any. */
    public static Optional<String> givenName(EObject element) {
        String name = element instanceof Element named ? named.getName() : null;
        return name == null || name.isBlank() ? Optional.empty() : Optional.of(name.strip());
    }

    /** The step that leads to an element. One without a name goes by its tag and place: {@code leaf3}. */
    public static String name(EObject element) {
        EReference kind = element.eContainmentFeature();
        boolean counted = kind != null && kind.isMany() && givenName(element).isEmpty();
        return name(element, counted ? ((List<?>) element.eContainer().eGet(kind)).indexOf(element) + 1 : 1);
    }

    /** The same, where its place among its kind is known. */
    public static String name(EObject element, int place) {
        EReference kind = element.eContainmentFeature();
        return givenName(element)
                .orElseGet(() -> kind == null ? "" : kind.isMany() ? Types.tag(kind) + place : Types.tag(kind));
    }

    /** The names from the machine down, joined by dots. The machine's own path is empty. */
    public static String path(EObject element) {
        EObject parent = element.eContainer();
        return parent == null ? "" : join(path(parent), name(element));
    }

    public static String join(String path, String name) {
        return path.isEmpty() ? name : name.isEmpty() ? path : path + "." + name;
    }

    /** The element at a path, whose steps may be quoted as in an expression. A part hides a material of its name. */
    public static Optional<EObject> find(EObject from, String path) {
        for (EObject child : from.eContents()) {
            String name = name(child);
            for (String step : List.of(name, "'" + name.replace("'", "''") + "'")) {
                if (path.equals(step)) {
                    return Optional.of(child);
                }
                Optional<EObject> deeper =
                        path.startsWith(step + ".") ? find(child, path.substring(step.length() + 1)) : Optional.empty();
                if (deeper.isPresent()) {
                    return deeper;
                }
            }
        }
        return Optional.empty();
    }

    /** The paths of everything inside an element. */
    public static List<String> paths(EObject from) {
        List<String> paths = new ArrayList<>();
        from.eAllContents().forEachRemaining(element -> paths.add(path(element)));
        return paths;
    }
}
