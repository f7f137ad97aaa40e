/** Holds the providers' sheets as they are declared, and verifies their names. Nothing is worked out here. */
@NonNullByDefault
package org.staybolt.evaluation.internal.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
