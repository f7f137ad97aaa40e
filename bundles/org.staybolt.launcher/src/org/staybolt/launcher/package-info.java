/** Starts Equinox for one command. It runs on the class path, beside the framework, and not as a bundle. */
@NonNullByDefault
package org.staybolt.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
