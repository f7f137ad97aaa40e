/** Works out the loads that a locomotive puts on its springs, axles and cranks, and checks its rods and frames. */
@NonNullByDefault
package org.staybolt.locomotive.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
