/** Collects what providers draw, as data that no toolkit is needed for. */
@NonNullByDefault
package org.staybolt.evaluation.sketches;

import org.eclipse.jdt.annotation.NonNullByDefault;
