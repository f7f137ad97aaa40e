/** Checks shafts, journals, pins, axles and wheels. */
@NonNullByDefault
package org.staybolt.shafts.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
