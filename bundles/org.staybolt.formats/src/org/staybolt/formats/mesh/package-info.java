/** Writes the solids of a machine as triangles. */
@NonNullByDefault
package org.staybolt.formats.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
