/** Lays out sketches, formulas and pages of results on a surface of any toolkit. */
@NonNullByDefault
package org.staybolt.documents.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
