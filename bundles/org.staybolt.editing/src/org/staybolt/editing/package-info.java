/** Edits a machine without any toolkit: it has edits with undo, renaming, completion and safe saving. */
@NonNullByDefault
package org.staybolt.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
