/** Turns bytes into text. */
@NonNullByDefault
package org.staybolt.readers.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
