package org.staybolt.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;

/** One input of one element. */
record Field(EObject element, Input input) {

    /** As its part lists it: {@code section.width}. */
    String nameInPart() {
        String part = Tree.path(EditorState.partOf(element));
        return Tree.join(Tree.path(element), input.name()).substring(part.isEmpty() ? 0 : part.length() + 1);
    }
}
