/** Varies one input of a machine, to size it, to sweep it, or to find what would fix a failing check. */
@NonNullByDefault
package org.staybolt.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
