/** Finds what bundles contribute, with OSGi or on a plain class path, and installs the drop-ins. */
@NonNullByDefault
package org.staybolt.evaluation.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
