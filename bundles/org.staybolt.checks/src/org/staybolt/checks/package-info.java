/** The API by which a bundle gives a type its values and checks. Start at {@link org.staybolt.checks.CheckProvider}. */
@NonNullByDefault
package org.staybolt.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
