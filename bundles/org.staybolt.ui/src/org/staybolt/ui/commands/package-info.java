/** Handles the commands that act on the open machine, and fills the menus that depend on it. */
@NonNullByDefault
package org.staybolt.ui.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
