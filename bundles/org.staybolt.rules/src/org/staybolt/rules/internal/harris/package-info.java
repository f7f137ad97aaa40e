/** The rules by which copper model boilers are built. */
@NonNullByDefault
package org.staybolt.rules.internal.harris;

import org.eclipse.jdt.annotation.NonNullByDefault;
