/** The machine editor. It works from the Ecore models and their annotations, and knows no part type. */
@NonNullByDefault
package org.staybolt.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
