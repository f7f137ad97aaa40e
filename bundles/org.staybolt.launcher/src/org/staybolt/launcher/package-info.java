/** Starts Equinox for one command or for the workbench. It runs on the class path, and not as a bundle. */
@NonNullByDefault
package org.staybolt.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
