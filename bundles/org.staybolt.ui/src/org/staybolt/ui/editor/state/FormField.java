package org.staybolt.ui.editor.state;

import org.eclipse.emf.ecore.EObject;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;

/** Names one input of one element. */
public record FormField(EObject element, Input input) {

    /** Returns the name under which its part lists it, such as {@code section.width}. */
    public String nameInPart() {
        String part = Tree.path(Ancestors.partOf(element));
        return Tree.join(Tree.path(element), input.name()).substring(part.isEmpty() ? 0 : part.length() + 1);
    }
}
