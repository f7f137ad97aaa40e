/** The expression language of inputs and of the providers' formulas. */
@NonNullByDefault
package org.staybolt.units.expression;

import org.eclipse.jdt.annotation.NonNullByDefault;
