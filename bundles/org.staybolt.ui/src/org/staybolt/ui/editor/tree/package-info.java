/** Shows the tree of parts, and adds, moves and deletes parts in it. */
@NonNullByDefault
package org.staybolt.ui.editor.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
