/** This package applies the rules by which old boilers are rated in the United States today. */
@NonNullByDefault
package org.staybolt.rules.internal.heritage;

import org.eclipse.jdt.annotation.NonNullByDefault;
