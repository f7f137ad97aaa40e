package org.staybolt.templates.internal;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** An element of the machine that is being written. A number that is set is a length, and becomes a trade size. */
final class Piece {
    static final String ASSUMED = "Assumed.";

    final EObject element;
    private final Draft draft;

    Piece(EObject element, Draft draft) {
        this.element = element;
        this.draft = draft;
    }

    String path() {
        return Tree.path(element);
    }

    Piece set(String input, String text) {
        element.eSet(Objects.requireNonNull(Types.attribute(element.eClass(), input), input), text);
        return this;
    }

    Piece set(String input, double metres) {
        return set(input, draft.sizes.text(metres));
    }

    Piece count(String input, long count) {
        return set(input, Long.toString(count));
    }

    /** A part, marked as assumed. */
    Piece part(String type, String name) {
        return child(type).set("name", name).set("notes", ASSUMED);
    }

    Piece inner(String path) {
        return new Piece(Tree.find(element, path).orElseThrow(), draft);
    }

    Piece child(String type) {
        EObject child = EcoreUtil.create(draft.checker.types().named(type).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the type " + type + " is not installed")));
        Tree.add(
                element,
                element.eClass().getEAllContainments().stream()
                        .filter(kind -> kind.getEReferenceType().isInstance(child))
                        .findFirst()
                        .orElseThrow(),
                child);
        return new Piece(child, draft);
    }

    Piece parameter(String name, String value, String notes) {
        child("sb:Parameter").set("name", name).set("value", value).set("notes", notes);
        return this;
    }

    Piece parameter(String name, double metres, String meaning) {
        return parameter(name, draft.sizes.text(metres), "Assumed: " + meaning + ".");
    }

    Piece rectangle(double width, double height) {
        child("sb:Rectangle").set("width", width).set("height", height);
        return this;
    }

    Piece accept(String gap, String reason) {
        child("sb:AcceptedGap").set("gap", gap).set("reason", reason);
        return this;
    }

    Piece change(String path, String value) {
        child("sb:Change").set("path", path).set("value", value);
        return this;
    }

    /** Says which size answers for those of its checks that match, unless an earlier one does. */
    Piece sizedBy(String size, String checks) {
        draft.answers(path(), checks, size);
        return this;
    }

    Piece sizedBy(String size) {
        return sizedBy(size, ".*");
    }
}
