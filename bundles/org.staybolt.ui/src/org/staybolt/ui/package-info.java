/** Holds the views, the wizards, the welcome page and the commands that need no open machine. */
@NonNullByDefault
package org.staybolt.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
