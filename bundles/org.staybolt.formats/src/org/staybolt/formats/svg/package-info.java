/** Drawings as SVG. */
@NonNullByDefault
package org.staybolt.formats.svg;

import org.eclipse.jdt.annotation.NonNullByDefault;
