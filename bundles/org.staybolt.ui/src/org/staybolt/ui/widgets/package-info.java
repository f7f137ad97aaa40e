/** Holds the colours, icons, prompts and painted widgets that the editor and the views share. */
@NonNullByDefault
package org.staybolt.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
