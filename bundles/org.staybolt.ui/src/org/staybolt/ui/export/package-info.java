/** Writes the reports, drawings and parts lists of the open machine. */
@NonNullByDefault
package org.staybolt.ui.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
