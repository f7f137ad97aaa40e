/** Puts the pages together as the machine editor, and keeps the editor in step with its file. It knows no part type. */
@NonNullByDefault
package org.staybolt.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
