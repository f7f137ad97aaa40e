/** Messages as a stable code with its values, put into words only when they are shown. */
@NonNullByDefault
package org.staybolt.messages;

import org.eclipse.jdt.annotation.NonNullByDefault;
