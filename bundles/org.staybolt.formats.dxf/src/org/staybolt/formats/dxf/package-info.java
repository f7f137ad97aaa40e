/** Reads the section that a DXF drawing shows. */
@NonNullByDefault
package org.staybolt.formats.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
