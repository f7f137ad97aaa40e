/** Shows results: the sketch and the calculation of the selected part, and the page of all checks. */
@NonNullByDefault
package org.staybolt.ui.editor.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
