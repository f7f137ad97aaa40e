package org.staybolt.templates.internal;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Writes the inputs and children of one element. A number that is set is a length, and becomes a trade size. */
final class ElementWriter {
    static final String ASSUMED = "Assumed.";

    final EObject element;
    private final SizingLoop loop;

    ElementWriter(EObject element, SizingLoop loop) {
        this.element = element;
        this.loop = loop;
    }

    String path() {
        return Tree.path(element);
    }

    ElementWriter set(String input, String text) {
        element.eSet(Objects.requireNonNull(Types.attribute(element.eClass(), input), input), text);
        return this;
    }

    ElementWriter set(String input, double metres) {
        return set(input, loop.sizes.text(metres));
    }

    ElementWriter count(String input, long count) {
        return set(input, Long.toString(count));
    }

    /** Adds a part, and marks it as assumed. */
    ElementWriter part(String type, String name) {
        return child(type).set("name", name).set("notes", ASSUMED);
    }

    ElementWriter inner(String path) {
        return new ElementWriter(Tree.find(element, path).orElseThrow(), loop);
    }

    ElementWriter child(String type) {
        EObject child = EcoreUtil.create(loop.checker.types().named(type).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the type " + type + " is not installed")));
        Tree.add(
                element,
                element.eClass().getEAllContainments().stream()
                        .filter(kind -> kind.getEReferenceType().isInstance(child))
                        .findFirst()
                        .orElseThrow(),
                child);
        return new ElementWriter(child, loop);
    }

    ElementWriter parameter(String name, String value, String notes) {
        child("sb:Parameter").set("name", name).set("value", value).set("notes", notes);
        return this;
    }

    ElementWriter parameter(String name, double metres, String meaning) {
        return parameter(name, loop.sizes.text(metres), "Assumed: " + meaning + ".");
    }

    ElementWriter rectangle(double width, double height) {
        child("sb:Rectangle").set("width", width).set("height", height);
        return this;
    }

    ElementWriter accept(String gap, String reason) {
        child("sb:AcceptedGap").set("gap", gap).set("reason", reason);
        return this;
    }

    ElementWriter change(String path, String value) {
        child("sb:Change").set("path", path).set("value", value);
        return this;
    }

    /**
     * Names the size to enlarge for those of this part's checks that match a pattern. An earlier match takes
     * precedence.
     */
    ElementWriter sizedBy(String size, String checks) {
        loop.link(path(), checks, size);
        return this;
    }

    ElementWriter sizedBy(String size) {
        return sizedBy(size, ".*");
    }
}
