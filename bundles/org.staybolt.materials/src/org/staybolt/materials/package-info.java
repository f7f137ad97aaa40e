/** Lets a bundle add materials to the library. */
@NonNullByDefault
package org.staybolt.materials;

import org.eclipse.jdt.annotation.NonNullByDefault;
