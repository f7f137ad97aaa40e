/** The loads that a locomotive puts on its springs, axles and cranks. */
@NonNullByDefault
package org.staybolt.locomotive.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
