/** Holds plane figures bounded by lines and elliptical arcs, with x to the right and y upward. */
@NonNullByDefault
package org.staybolt.mechanics.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
