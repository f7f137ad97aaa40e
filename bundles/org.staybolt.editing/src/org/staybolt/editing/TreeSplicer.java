package org.staybolt.editing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.Element;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Puts elements into a document's tree under free names, and takes them out. Use it only within a step of that document. */
final class TreeSplicer {
    private final Document document;

    TreeSplicer(Document document) {
        this.document = document;
    }

    Machine machine() {
        return document.machine().orElseThrow(() -> new EditRefused("The source must be corrected first."));
    }

    void remove(EObject element) {
        EReference kind = element.eContainmentFeature();
        int index = Tree.children(element.eContainer(), kind).indexOf(element);
        document.apply(new Edit.Splice(element.eContainer(), kind, index, element, false));
    }

    void insertNamed(EObject element, TreeEdits.Place place) {
        EObject parent = element instanceof Material || element instanceof LoadCase ? machine() : place.parent();
        EReference kind = kindFor(parent, element);
        List<EObject> siblings = Tree.children(parent, kind);
        if (!kind.isMany() && !siblings.isEmpty()) {
            throw new EditRefused(Types.label(parent.eClass()) + " has its " + Types.tag(kind) + " already.");
        }
        int after = siblings.isEmpty() ? -1 : indexOf(siblings, place.after());
        int before = siblings.isEmpty() ? -1 : indexOf(siblings, place.before());
        if (element instanceof Element) {
            document.retype(element, ModelPackage.Literals.ELEMENT__NAME, freeName(parent, element));
        }
        document.apply(new Edit.Splice(
                parent, kind, after >= 0 ? after + 1 : before >= 0 ? before : siblings.size(), element, true));
    }

    private static int indexOf(List<EObject> siblings, @Nullable EObject sibling) {
        return sibling == null ? -1 : siblings.indexOf(sibling);
    }

    static EReference kindFor(EObject parent, EObject child) {
        return parent.eClass().getEAllContainments().stream()
                .filter(kind -> kind.getEReferenceType().isInstance(child))
                .findFirst()
                .orElseThrow(() -> new EditRefused(Types.label(parent.eClass()) + " cannot hold a "
                        + Types.label(child.eClass()).toLowerCase(Locale.ROOT) + "."));
    }

    /** Returns the names of an element's siblings. A material may share its name with a part. */
    static Set<String> takenNames(EObject parent, EObject element) {
        return parent.eContents().stream()
                .filter(other -> other != element && other instanceof Material == element instanceof Material)
                .map(Tree::name)
                .collect(Collectors.toSet());
    }

    private static String freeName(EObject parent, EObject element) {
        String type = element.eClass().getName();
        String usual = Character.toLowerCase(type.charAt(0)) + type.substring(1);
        String name = Tree.givenName(element).orElse(element instanceof Part ? usual : usual + 1);
        Set<String> taken = takenNames(parent, element);
        String stem = name.replaceFirst("\\d+$", "");
        for (int number = 2; taken.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }
}
