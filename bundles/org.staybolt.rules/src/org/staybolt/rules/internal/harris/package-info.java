/** This package applies the rules by which copper model boilers are built. */
@NonNullByDefault
package org.staybolt.rules.internal.harris;

import org.eclipse.jdt.annotation.NonNullByDefault;
