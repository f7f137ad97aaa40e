@NonNullByDefault
package org.staybolt.formats.spreadsheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
