/** The API in which providers describe the solids of their parts. Lengths are in metres, and angles in radians. */
@NonNullByDefault
package org.staybolt.solids;

import org.eclipse.jdt.annotation.NonNullByDefault;
