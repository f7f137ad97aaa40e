/** Builds the form of the selected element from its Ecore type and annotations. */
@NonNullByDefault
package org.staybolt.ui.editor.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
