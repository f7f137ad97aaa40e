package org.staybolt.ui.editor.state;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Tree;

/** Finds the element around another that the editor shows in its stead. */
public final class Ancestors {
    private Ancestors() {}

    /** Returns the part, or the machine, whose results list the figures of an element. */
    public static EObject partOf(EObject element) {
        return element instanceof Part || element.eContainer() == null ? element : partOf(element.eContainer());
    }

    /** Parts, materials and load cases have rows in the tree. Smaller children are edited in their owner's form. */
    public static boolean hasRows(EReference kind) {
        return kind == ModelPackage.Literals.GROUP__PARTS
                || kind == ModelPackage.Literals.MACHINE__MATERIALS
                || kind == ModelPackage.Literals.MACHINE__CASES;
    }

    /** Returns the element itself if it has a row in the tree, and else the nearest ancestor that has one. */
    public static EObject rowOf(EObject element) {
        return element.eContainer() == null || hasRows(element.eContainmentFeature())
                ? element
                : rowOf(element.eContainer());
    }

    /** Returns the element at a path or, if there is none, at the longest beginning of the path that has one. */
    public static EObject nearest(Machine machine, String path) {
        return path.isEmpty()
                ? machine
                : Tree.find(machine, path)
                        .orElseGet(() -> nearest(machine, path.substring(0, Math.max(0, path.lastIndexOf('.')))));
    }
}
