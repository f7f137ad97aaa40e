/** Turns a machine into a parts list, and a parts list into a machine. */
@NonNullByDefault
package org.staybolt.formats.spreadsheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
