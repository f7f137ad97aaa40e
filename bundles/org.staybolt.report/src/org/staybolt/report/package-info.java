/** Results as text, JSON, CSV and JUnit XML. */
@NonNullByDefault
package org.staybolt.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
