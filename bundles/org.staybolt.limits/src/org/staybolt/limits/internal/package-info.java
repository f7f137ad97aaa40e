/** Sets the stresses that metals are allowed. */
@NonNullByDefault
package org.staybolt.limits.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
