package org.staybolt.model.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.staybolt.model.Element;
import org.staybolt.model.Material;

/** Names and paths in the tree of a machine. */
public final class Tree {
    private static final Pattern STEP = Pattern.compile("\\G(?:\\s*+'((?:[^']++|'')*+)'\\s*+|([^.]*+))(\\.|\\z)");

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

    /** Gives the name that was typed, if any. */
    public static Optional<String> givenName(EObject element) {
        String name = element instanceof Element named ? named.getName() : null;
        return name == null || name.isBlank() ? Optional.empty() : Optional.of(name.strip());
    }

    /** Gives the step that leads to an element. One without a name goes by its tag and place: {@code leaf3}. */
    public static String name(EObject element) {
        EReference kind = element.eContainmentFeature();
        boolean counted = kind != null && kind.isMany() && givenName(element).isEmpty();
        return name(element, counted ? ((List<?>) element.eContainer().eGet(kind)).indexOf(element) + 1 : 1);
    }

    /** Gives that step where the element's place among its kind is known. */
    public static String name(EObject element, int place) {
        EReference kind = element.eContainmentFeature();
        return givenName(element)
                .orElseGet(() -> kind == null ? "" : kind.isMany() ? Types.tag(kind) + place : Types.tag(kind));
    }

    /** Gives the names from the machine down, joined by dots. The machine's own path is empty. */
    public static String path(EObject element) {
        EObject parent = element.eContainer();
        return parent == null
                ? ""
                : join(
                        path(parent),
                        step(name(element), first -> childNames(parent).contains(first)));
    }

    /** Materials are left out, since they have names of their own. */
    public static Set<String> childNames(EObject parent) {
        return parent.eContents().stream()
                .filter(child -> !(child instanceof Material))
                .map(Tree::name)
                .collect(Collectors.toSet());
    }

    /**
     * Gives a name as a step of a path. It stands in apostrophes where the path could otherwise lead elsewhere, as that of a
     * part {@code a.b} could beside an assembly {@code a}.
     */
    public static String step(String name, Predicate<String> isSibling) {
        boolean confusable = name.startsWith("'");
        for (int dot = name.indexOf('.'); dot >= 0 && !confusable; dot = name.indexOf('.', dot + 1)) {
            confusable = isSibling.test(name.substring(0, dot));
        }
        return confusable ? quoted(name) : name;
    }

    /** Gives a name in apostrophes, as a path spells it. */
    public static String quoted(String name) {
        return "'" + name.replace("'", "''") + "'";
    }

    public static String join(String path, String name) {
        return path.isEmpty() ? name : name.isEmpty() ? path : path + "." + name;
    }

    /**
     * Gives the element at a path, whose steps may be quoted as in an expression. A part hides a material of its name, and a
     * dot is taken as part of a name only if the path leads nowhere otherwise.
     */
    public static Optional<EObject> find(EObject from, String path) {
        List<Map.Entry<String, EObject>> steps = new ArrayList<>();
        for (EObject child : from.eContents()) {
            String name = name(child);
            Stream.of(name, quoted(name))
                    .filter(step -> isWithin(path, step))
                    .forEach(step -> steps.add(Map.entry(step, child)));
        }
        return steps.stream()
                .sorted(Comparator.<Map.Entry<String, EObject>, Boolean>comparing(
                                step -> step.getValue() instanceof Material)
                        .thenComparingInt(step -> name(step.getValue()).length()))
                .flatMap(step -> path.equals(step.getKey())
                        ? Stream.of(step.getValue())
                        : find(step.getValue(), path.substring(step.getKey().length() + 1)).stream())
                .findFirst();
    }

    /** Lists the names in a path, without their apostrophes. A name with a space in it needs none here. */
    public static List<String> steps(String path) {
        List<String> steps = new ArrayList<>();
        Matcher step = STEP.matcher(path);
        boolean more = true;
        while (more && step.find()) {
            String quoted = step.group(1);
            steps.add(quoted == null ? step.group(2).strip() : quoted.replace("''", "'"));
            more = !step.group(3).isEmpty();
        }
        return steps;
    }

    /** Lists the paths of everything inside an element. */
    public static List<String> paths(EObject from) {
        List<String> paths = new ArrayList<>();
        from.eAllContents().forEachRemaining(element -> paths.add(path(element)));
        return paths;
    }

    /** Tells whether a path is that of an element, or of something in it. */
    public static boolean isWithin(String path, String element) {
        return path.equals(element) || path.startsWith(element + ".");
    }
}
