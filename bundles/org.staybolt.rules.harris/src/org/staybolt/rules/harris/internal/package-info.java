/** The rules by which copper model boilers are built. */
@NonNullByDefault
package org.staybolt.rules.harris.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
