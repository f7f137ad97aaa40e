/** The report as a PDF file. */
@NonNullByDefault
package org.staybolt.formats.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
