/** Paints the solids of a machine into a picture, with no graphics card and no toolkit. */
@NonNullByDefault
package org.staybolt.documents.rendering;

import org.eclipse.jdt.annotation.NonNullByDefault;
