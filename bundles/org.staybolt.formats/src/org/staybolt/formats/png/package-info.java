/** Writes a picture of a machine. */
@NonNullByDefault
package org.staybolt.formats.png;

import org.eclipse.jdt.annotation.NonNullByDefault;
