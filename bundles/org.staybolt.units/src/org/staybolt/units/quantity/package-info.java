/** Dimensions, units, unit systems, and numbers as people read them. */
@NonNullByDefault
package org.staybolt.units.quantity;

import org.eclipse.jdt.annotation.NonNullByDefault;
