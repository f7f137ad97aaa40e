/** Works out solids, places and masses. */
@NonNullByDefault
package org.staybolt.evaluation.internal.shapes;

import org.eclipse.jdt.annotation.NonNullByDefault;
