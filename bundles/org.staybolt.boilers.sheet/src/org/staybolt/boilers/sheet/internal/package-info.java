/** The few pages on a boiler that an inspector reads. */
@NonNullByDefault
package org.staybolt.boilers.sheet.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
