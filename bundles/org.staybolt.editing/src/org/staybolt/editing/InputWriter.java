package org.staybolt.editing;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Writes the text of an input. */
interface InputWriter {
    void retype(EObject element, EAttribute attribute, String text);
}
