/** Results as text, JSON, CSV and JUnit XML. */
@NonNullByDefault
package org.staybolt.formats.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
