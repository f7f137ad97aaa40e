/** Checks springs, and the running over rail joints. */
@NonNullByDefault
package org.staybolt.springs.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
