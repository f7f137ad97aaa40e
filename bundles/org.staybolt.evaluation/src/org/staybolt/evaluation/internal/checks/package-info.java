/** Makes the checks of an element, and gathers its errors, warnings and gaps. */
@NonNullByDefault
package org.staybolt.evaluation.internal.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
