/** Sets inputs from text such as {@code boiler.pressure=6 at}. */
@NonNullByDefault
package org.staybolt.model.assignment;

import org.eclipse.jdt.annotation.NonNullByDefault;
