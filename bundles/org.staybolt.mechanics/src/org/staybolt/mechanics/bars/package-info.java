/** Solves slender bars that bend: straight beams on any supports, and curved bars. */
@NonNullByDefault
package org.staybolt.mechanics.bars;

import org.eclipse.jdt.annotation.NonNullByDefault;
