/** Reads plane shapes from DXF drawings. */
@NonNullByDefault
package org.staybolt.readers.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
