/** Shows the page with the machine as seen from the side, from above or from the front. */
@NonNullByDefault
package org.staybolt.ui.editor.elevation;

import org.eclipse.jdt.annotation.NonNullByDefault;
