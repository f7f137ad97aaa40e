/** The built-in materials. */
@NonNullByDefault
package org.staybolt.materials.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
