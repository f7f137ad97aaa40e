/** What solids are made of: their exact volumes, their triangles and their shadows. */
@NonNullByDefault
package org.staybolt.solids.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
