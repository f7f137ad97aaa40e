/** The workbench's views, wizards and file commands. */
@NonNullByDefault
package org.staybolt.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
