/** The contract between the evaluation and the provider that sets the limits on stresses. */
@NonNullByDefault
package org.staybolt.materials.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
