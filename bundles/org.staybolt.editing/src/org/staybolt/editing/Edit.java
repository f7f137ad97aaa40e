package org.staybolt.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Session;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Tree;

/** An edit is the smallest change to a document. */
public sealed interface Edit {
    Edit inverse();

    /** Passes the changes of the tree and of names on to a session, and tells whether it could follow them. */
    static boolean restructure(Session session, List<Edit> edits) {
        List<Map.Entry<EObject, EObject>> changes = new ArrayList<>();
        for (Edit edit : edits) {
            if (edit instanceof Splice splice) {
                changes.add(Map.entry(splice.parent(), splice.child()));
            } else if (!(edit instanceof Retype retype)
                    || retype.isStructural() && retype.element() instanceof Machine) {
                return false;
            } else if (retype.isStructural() && retype.element().eContainer() != null) {
                changes.add(Map.entry(retype.element().eContainer(), retype.element()));
            }
        }
        return session.restructure(changes);
    }

    /** Tells whether the tree or a name changes, and not just the text of an input. */
    default boolean isStructural() {
        return true;
    }

    /** Changes the text of an input. A text is null where the input is left out. */
    record Retype(
            EObject element,
            EAttribute attribute,
            @Nullable String before,
            @Nullable String after) implements Edit {
        @Override
        public Edit inverse() {
            return new Retype(element, attribute, after, before);
        }

        @Override
        public boolean isStructural() {
            return attribute == ModelPackage.Literals.ELEMENT__NAME;
        }
    }

    /** Puts a child in, or takes it out. */
    record Splice(EObject parent, EReference kind, int index, EObject child, boolean in) implements Edit {
        @Override
        public Edit inverse() {
            return new Splice(parent, kind, index, child, !in);
        }

        void apply() {
            if (in) {
                Tree.add(parent, kind, child);
                if (parent.eGet(kind) instanceof EList<?> many) {
                    many.move(index, many.size() - 1);
                }
            } else {
                EcoreUtil.remove(child);
            }
        }
    }

    record Replace(DocumentContent before, DocumentContent after) implements Edit {
        @Override
        public Edit inverse() {
            return new Replace(after, before);
        }
    }
}
