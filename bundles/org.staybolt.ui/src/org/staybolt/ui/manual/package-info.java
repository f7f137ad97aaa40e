/** Shows the manual in a window, with no browser and no network. */
@NonNullByDefault
package org.staybolt.ui.manual;

import org.eclipse.jdt.annotation.NonNullByDefault;
