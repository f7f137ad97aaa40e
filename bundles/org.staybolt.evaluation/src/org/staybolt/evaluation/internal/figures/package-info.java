/** Works out inputs, values and limits, and shows parts to their providers. */
@NonNullByDefault
package org.staybolt.evaluation.internal.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
