/** The entry for commands and editors: from a machine to its results. */
@NonNullByDefault
package org.staybolt.checks.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
