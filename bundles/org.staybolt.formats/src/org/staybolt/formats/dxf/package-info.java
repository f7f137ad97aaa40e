/** Writes drawings as DXF. */
@NonNullByDefault
package org.staybolt.formats.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
