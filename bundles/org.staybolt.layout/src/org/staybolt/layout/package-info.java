/** Lays out sketches, formulas and pages of results on a surface of any toolkit. */
@NonNullByDefault
package org.staybolt.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
