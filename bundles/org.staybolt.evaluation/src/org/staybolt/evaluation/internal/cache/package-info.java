/** Remembers what has been worked out: the real figures, those of trials, and the solutions of slow work. */
@NonNullByDefault
package org.staybolt.evaluation.internal.cache;

import org.eclipse.jdt.annotation.NonNullByDefault;
