/** Shows the page of load cases, and the switch that selects one case. */
@NonNullByDefault
package org.staybolt.ui.editor.cases;

import org.eclipse.jdt.annotation.NonNullByDefault;
