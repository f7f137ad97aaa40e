/** Writes the solids of a machine as a STEP assembly. */
@NonNullByDefault
package org.staybolt.formats.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
