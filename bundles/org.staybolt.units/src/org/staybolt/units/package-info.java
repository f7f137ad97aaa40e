/** The kinds of quantity that inputs and values can be. */
@NonNullByDefault
package org.staybolt.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
