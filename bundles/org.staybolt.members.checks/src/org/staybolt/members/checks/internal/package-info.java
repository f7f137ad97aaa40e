/** Checks ties, columns, beams and curved bars. */
@NonNullByDefault
package org.staybolt.members.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
