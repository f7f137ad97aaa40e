/** Keeps machine files in an Eclipse workspace: it has the projects, the builder and its markers, saving and recovery. */
@NonNullByDefault
package org.staybolt.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
