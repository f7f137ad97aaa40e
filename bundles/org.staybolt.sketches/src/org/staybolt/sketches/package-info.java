/** Collects what providers draw, as data that no toolkit is needed for. */
@NonNullByDefault
package org.staybolt.sketches;

import org.eclipse.jdt.annotation.NonNullByDefault;
