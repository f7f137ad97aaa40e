/** The report as one HTML file. */
@NonNullByDefault
package org.staybolt.formats.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
