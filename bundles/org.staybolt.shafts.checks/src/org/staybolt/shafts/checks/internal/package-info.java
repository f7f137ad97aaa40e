/** Checks for journals, pins and axles. */
@NonNullByDefault
package org.staybolt.shafts.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
