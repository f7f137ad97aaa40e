/** What an editor does to a machine, without any toolkit: edits with undo, renaming, completion and safe saving. */
@NonNullByDefault
package org.staybolt.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
