/** Messages as a stable code with its values, put into words only when they are shown. */
@NonNullByDefault
package org.staybolt.units.messages;

import org.eclipse.jdt.annotation.NonNullByDefault;
