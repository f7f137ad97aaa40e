/** The entry for commands and editors: from a machine to its results. */
@NonNullByDefault
package org.staybolt.evaluation;

import org.eclipse.jdt.annotation.NonNullByDefault;
